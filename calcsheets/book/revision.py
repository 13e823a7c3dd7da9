"""What has changed in a book since an earlier revision."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcsheets.book.page import Page
from calcsheets.results.changes import Change


@dataclass(frozen=True)
class Revision:
    since: str
    until: str
    changes: Sequence[Change]
    unchanged: int
    earlier: Mapping[tuple[str, str, str], Page]  # each changed sheet as it was, by its change's key
    not_compared: int  # of the unchanged: bad on both sides, so their inputs may differ

    @property
    def totals(self) -> str:
        counts = Counter(each.change for each in self.changes)
        verdicts = sum(all(each.verdict) and len(set(each.verdict)) > 1 for each in self.changes)
        words = [f"{counts[kind]} {kind}" for kind in ("changed", "added", "removed", "renamed") if counts[kind]]
        sentences = []
        if verdicts:
            sentences.append("1 verdict differs." if verdicts == 1 else f"{verdicts} verdicts differ.")
        sentences.append(f"Sheets: {', '.join([*words, f'{self.unchanged} unchanged'])}.")
        if self.not_compared:
            sentences.append(
                f"Of those, {self.not_compared} could not be compared, because both revisions have errors."
            )
        return " ".join(sentences)
