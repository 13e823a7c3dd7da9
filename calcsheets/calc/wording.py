"""This module turns the labels and sentences of a calculation into the words of one design code."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from calcsheets.calc.labels import Fields, Label

_AXIS_FIELDS = ("axis", "direction")
# A field, a symbol and a quoted key are matched whole, so that their spelling is left alone.
_WORD = re.compile(r"\{[^}]*\}|\$[^$]*\$|(?<!\w)'[^']*'|[A-Za-z]+")


@dataclass(frozen=True)
class Sentence:
    """A sentence is an assumption, a warning, a note, a caption or the reason for a failure.

    The text states the engineering fact, and is printed in the issued document. The advice tells the sheet's author
    what to do, and appears only in the terminal, the JSON and the preview. Both may hold the code's terms, such as
    `{ties}` or `{Ties}`, and fields that `format` supplies.
    """

    text: str
    advice: str = ""
    fields: Fields = ()

    def format(self, **fields: object) -> "Sentence":
        return Sentence(self.text, self.advice, (*self.fields, *fields.items()))


class Statement(str):
    """A statement is a sentence in its final words, which also carries any advice to the sheet's author."""

    advice: str = ""

    @classmethod
    def of(cls, text: str, advice: str = "") -> "Statement":
        statement = cls(text)
        statement.advice = advice
        return statement


def advice_of(text: str) -> str:
    return text.advice if isinstance(text, Statement) else ""


def with_advice(text: str) -> str:
    """Return the text followed by its advice. Like the reason for a failure, it may lack its final full stop."""
    advice = advice_of(text)
    if not advice:
        return str(text)
    if text.endswith("."):
        return f"{text} {advice}"
    return f"{text}. {advice.removesuffix('.')}"


@dataclass(frozen=True)
class Callouts:
    """These patterns call out reinforcement as the drawings of one country do.

    A numbered bar has a `{name}`, such as #8. A metric bar has a `{diameter}` and a `{spacing_mm}`, without units.
    """

    numbered_bars: str = "{count} {name}"
    metric_bars: str = "{count} × {diameter} mm"
    numbered_ties: str = "{name} @ {spacing}"
    metric_ties: str = "{diameter} mm @ {spacing}"


@dataclass(frozen=True, eq=False)
class Wording:
    terms: Mapping[str, str] = field(default_factory=dict)
    titles: Mapping[str, str] = field(default_factory=dict)  # by the id of a shared label
    sentences: Mapping[Sentence, Sentence] = field(default_factory=dict)  # in place of shared sentences
    headings: Mapping[str, str] = field(default_factory=dict)  # by a topic of `not_checked` or of the description
    symbols: Mapping[str, str] = field(default_factory=dict)  # in place of those of the shared steps
    axes: Mapping[str, str] = field(default_factory=dict)  # the code's names for the input's x and y
    spelling: Mapping[str, str] = field(default_factory=dict)  # by the British spelling, in lower case
    callouts: Callouts = Callouts()
    _worded: dict[Label, Label] = field(default_factory=dict, init=False, repr=False)
    _spelt: dict[str, str] = field(default_factory=dict, init=False, repr=False)

    def extended(self, own: "Wording") -> "Wording":
        """Return the code's own wording, with these terms and headings for any that it does not give."""
        return replace(own, terms={**self.terms, **own.terms}, headings={**self.headings, **own.headings})

    def axis(self, axis: str) -> str:
        return self.axes.get(axis, axis)

    def label(self, label: Label) -> Label:
        """Return the label with its final title."""
        if label.is_final:
            return label
        if label not in self._worded:
            self._worded[label] = self._word(label)
        return self._worded[label]

    def _word(self, label: Label) -> Label:
        title = self._fill(self.titles.get(label.id, label.title), label.fields)
        if label.qualifier:
            title += f", {self.label(label.qualifier).title}"
        return Label(label.id, title, label.filled_id, is_final=True)

    def say(self, sentence: Sentence | str) -> str:
        """Return a sentence in its final words. A plain string is already final, so it may hold users' text."""
        if isinstance(sentence, str):
            return sentence
        own = self.sentences.get(Sentence(sentence.text, sentence.advice), sentence)
        return Statement.of(self._fill(own.text, sentence.fields), self._fill(own.advice, sentence.fields))

    def heading(self, topic: str) -> str:
        """Return the printed heading of a topic whose name is fixed because programs use it."""
        if topic in self.headings:
            return self._fill(self.headings[topic], ())
        return topic[:1].upper() + topic[1:]

    def term(self, name: str) -> str:
        """Return one of the code's terms. It is capitalised if its name is."""
        if name in ("x", "y"):
            return self.axis(name)
        if name in self.terms:
            return self._spell(self.terms[name])
        term = self._spell(self.terms[name.lower()])
        return term[0].upper() + term[1:]

    def _fill(self, template: str, fields: Fields) -> str:
        template = self._spell(template)
        if "{" not in template:
            return template
        return template.format_map(_Fields(self, dict(fields)))

    def _spell(self, template: str) -> str:
        if not self.spelling:
            return template
        if template not in self._spelt:
            self._spelt[template] = _WORD.sub(lambda found: self._spell_word(found[0]), template)
        return self._spelt[template]

    def _spell_word(self, word: str) -> str:
        spelt = self.spelling.get(word.lower())
        if spelt is None:
            return word
        return spelt.capitalize() if word[0].isupper() else spelt


PLAIN = Wording()  # for a calculation that follows no design code


@dataclass(frozen=True)
class _Fields:
    """This supplies each field of a template, from the given values or else from the code's terms."""

    wording: Wording
    given: Mapping[str, Any]

    def __getitem__(self, name: str) -> Any:
        if name not in self.given:
            return self.wording.term(name)
        value = self.given[name]
        if isinstance(value, Label):
            return self.wording.label(value).title
        if isinstance(value, Sentence):
            return self.wording.say(value)
        if name.endswith(_AXIS_FIELDS):
            return self.wording.axis(value)
        return value
