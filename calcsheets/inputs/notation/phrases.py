"""This module prepares a callout for parsing."""

import re

from calcsheets.inputs.text.numbers import plain

DIAMETER_SIGN = "[Øφϕ⌀∅]|%%c"  # The last is how AutoCAD spells it.


def phrase(text: str) -> str:
    """Return the text in ordinary characters, without the curly quotes that a word processor puts around it."""
    quoted = re.fullmatch(r"[“‘](.*)[”’]", text.strip())
    return plain(quoted[1] if quoted else text).replace("—", "-")


def without_words(text: str, words: str) -> str:
    """Remove the filler words that match this pattern, with any brackets or punctuation that they leave empty."""
    text = re.sub(rf"(?<![a-z])(?:{words})(?![a-z])\.?", " ", text, flags=re.IGNORECASE)
    text = re.sub(r"\( *\)", " ", text)
    return " ".join(text.split()).rstrip(" ,")


def match(pattern: str, text: str) -> re.Match[str] | None:
    """Match the whole text, in any letter case."""
    return re.fullmatch(pattern, text, re.IGNORECASE)
