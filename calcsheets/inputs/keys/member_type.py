"""What a composite column, a pedestal or plain concrete requires of the other keys, and the values that it implies."""

from dataclasses import dataclass
from typing import Any

from calcsheets.errors import Place
from calcsheets.inputs.defaults import KeyLayer
from calcsheets.inputs.keys.geometry import AUTO
from calcsheets.inputs.text.nodes import Report
from calcsheets.model.bars import NO_BARS
from calcsheets.model.column import Pedestal, Topic
from calcsheets.model.composite import Composite, EncasedShape, Tube
from calcsheets.model.materials import Steel

_NO_BARS = "there are no bars"


@dataclass(frozen=True)
class MemberType:
    composite: Composite | None
    pedestal: Pedestal | None  # as the sheet gives it
    has_bars: bool

    @property
    def is_plain_concrete(self) -> bool:
        return not self.has_bars and self.composite is None


def member_type_of(keys: KeyLayer) -> MemberType:
    # These two are False where the sheet cancels an inherited value.
    composite = keys.value("composite") or None
    pedestal = keys.value("pedestal") or None
    if composite is None:
        return MemberType(None, pedestal, has_bars=keys.value("bars") != NO_BARS)
    return MemberType(composite, pedestal, has_bars=not isinstance(composite, Tube))


def implied_values(member: MemberType, keys: KeyLayer) -> dict[str, Any]:
    """Return the values that this type of member has in place of the sheet's own."""
    implied: dict[str, Any] = {"composite": member.composite, "pedestal": member.pedestal}
    if member.is_plain_concrete:
        implied |= {"bars": NO_BARS, "steel": Steel(0.0), "pedestal": member.pedestal or Pedestal()}
    elif isinstance(member.composite, Tube):
        implied |= {"bars": NO_BARS, "steel": Steel(member.composite.Fy), "pedestal": None}
    # A reinforced pedestal's slenderness is checked only if the sheet gives its frame.
    if implied["pedestal"] and (member.is_plain_concrete or "frame" not in keys.settings):
        implied["skip"] = (keys.value("skip") or frozenset()) | {Topic.SLENDERNESS}
    return implied


def check_member_type(member: MemberType, keys: KeyLayer, sheet: Place, report: Report) -> None:
    """Report the keys that conflict with this type of member, and mark as unused those that it ignores."""

    def refuse(key: str, message: str) -> None:
        report.add(keys.settings[key].node.problem(message))

    def ignore(key: str, why: str) -> None:
        """Mark the key as unused, which is an error unless it is inherited or switched off."""
        if keys.settings[key].node.place.file == sheet.file and keys.value(key) is not False:
            refuse(key, f"This key would be ignored, as {why}. Remove it.")
        keys.mark_unused(key, why)

    is_tube = isinstance(member.composite, Tube)
    is_encased = isinstance(member.composite, EncasedShape)
    bars = keys.value("bars")
    stiffness = keys.value("stiffness")

    if member.composite and member.pedestal:
        refuse("pedestal", "A pedestal cannot be composite too. Remove one of the two keys.")
    if is_tube and bars not in (None, NO_BARS):
        ignore("bars", "bars inside a tube are not covered")
    # The formula for an encased shape already counts the bars.
    if stiffness is not None and (is_tube or (is_encased and stiffness != "bars")):
        ignore("stiffness", "a composite column has its own formula")
    if is_encased and bars == NO_BARS:
        refuse("bars", "An encased shape needs longitudinal bars around it.")
    if keys.value("section") == AUTO and (member.composite or member.pedestal or not member.has_bars):
        refuse("section", "'auto' sizes only ordinary reinforced columns. Give the section.")
    if member.is_plain_concrete and keys.value("pedestal") is False:
        refuse("pedestal", "Only a pedestal may be of plain concrete. Give bars, or say 'pedestal: true'.")
    if not member.has_bars:
        for key in keys.given("ties", "spiral", "laps", "chart"):
            ignore(key, _NO_BARS)
        for key in keys.given("steel", "cover"):
            keys.mark_unused(key, _NO_BARS)
