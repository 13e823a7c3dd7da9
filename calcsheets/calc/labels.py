"""This module defines the label, which holds the id and the title of a step, a decision or a check."""

import re
from dataclasses import dataclass, replace

Fields = tuple[tuple[str, object], ...]


@dataclass(frozen=True)
class Label:
    """Anchors, teaching notes and `diff` depend on the id, so a released id never changes, but a title may.

    Both may hold fields such as `{axis}`, which `format` supplies, and the title may hold a code's terms, such as
    `{ties}`. The calculation's wording fills in the title when the step is recorded. `$…$` marks a symbol.
    """

    id: str
    title: str
    filled_id: str = ""  # the id with its fields filled in, if it has any
    fields: Fields = ()
    qualifier: "Label | None" = None
    is_final: bool = False  # whether the title is printed as it stands

    def format(self, **fields: object) -> "Label":
        """Supply the fields. Pass words that could be reworded as a `Label`, so that only the title has them."""
        ids = {name: each.name if isinstance(each, Label) else each for name, each in fields.items()}
        return Label(self.id, self.title, self.id.format(**ids), tuple(fields.items()))

    def followed_by(self, qualifier: "Label") -> "Label":
        """Return the same kind of step with a qualifier, as in "Moment about x, top"."""
        return replace(self, filled_id=f"{self.filled_id or self.id}-{qualifier.id}", qualifier=qualifier)

    @property
    def name(self) -> str:
        """Return the name that distinguishes the steps of one calculation, such as `stability-about-x`."""
        return slug(self.filled_id or self.id)

    @property
    def anchor(self) -> str:
        """Return the name without digits or anything after a colon, so that a link survives an edit to the sheet."""
        return slug(re.sub(r"\d|:.*", "", self.filled_id or self.id))

    @classmethod
    def of_users_text(cls, text: str) -> "Label":
        """Return a label for a user's own comparison, whose text serves as both its id and its title."""
        return cls(text, text, is_final=True)


def slug(text: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", text.lower()).strip("-")
