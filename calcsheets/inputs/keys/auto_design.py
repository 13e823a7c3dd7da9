"""The readers of the keys `limits` and `chart`."""

from calcsheets.inputs.notation.bar_sizes import bar_size
from calcsheets.inputs.text import quantities
from calcsheets.inputs.text.nodes import Node, read_each
from calcsheets.inputs.text.numbers import number
from calcsheets.inputs.text.reading import example
from calcsheets.model.design_brief import Limits


def _steel_ratio(text: str) -> float:
    return number(text[:-1], 0.1, 8) / 100 if text.endswith("%") else number(text, 0.001, 0.08)


def read_limits(node: Node) -> Limits:
    keys = ["sizes", "faces", "greatest_ratio", "trial_ratio", "shape", "b", "h"]
    fields = node.fields(f"{{sizes: [{example('bar')}], greatest_ratio: 3%}}", optional=keys)
    if "b" in fields and "h" in fields:
        raise node.error("The limits can fix only one of b and h. To fix both, give the 'section'.")
    if "shape" in fields and fields.keys() & {"b", "h"}:
        raise node.error("A fixed b or h makes the section a rectangle, so it takes no 'shape'.")
    size = quantities.SECTION_SIZE
    bar_sizes = [each.read(bar_size) for each in fields["sizes"].items()] if "sizes" in fields else []
    return Limits(
        sizes=tuple(dict.fromkeys(bar_sizes)),
        faces=read_faces(fields["faces"]) if "faces" in fields else None,
        shape=fields["shape"].word("square", "round") if "shape" in fields else None,
        **read_each(fields, {"greatest_ratio": _steel_ratio, "trial_ratio": _steel_ratio, "b": size, "h": size}),
    )


def read_faces(node: Node, *others: str) -> str:
    return {"2": "two", "4": "four"}.get(node.text()) or node.word("two", "four", *others)


def read_chart(node: Node) -> str | bool:
    """Return the name of a form of chart, or else whether the code's usual one is wanted."""
    return node.flag() if node.text().casefold() in ("true", "false", "yes", "no") else node.text()
