"""Sum up `check --many`: name the items that fail, and count the items with each verdict."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

import attrs

from dyckmatrix.definitions.errors import InputError
from dyckmatrix.formats.reader import ListItem
from dyckmatrix.reporting.data import json_report
from dyckmatrix.reporting.text import counted, printable
from dyckmatrix.views.checking import ConditionReport

_VERDICTS = {
    "in_bijection": "in the bijection",
    "outside_bijection": "outside it",
    "invalid": "invalid",
    "unread": "not read",
}


@attrs.define
class ListSummary:
    """The verdicts so far. Only the failures are kept, so a long list takes little memory."""

    counts: Counter[str] = attrs.Factory(Counter)
    failures: list[dict[str, Any]] = attrs.Factory(list)

    def add(self, item: ListItem, outcome: ConditionReport | InputError) -> None:
        if isinstance(outcome, InputError):
            verdict, broken, reason = "unread", [], outcome.command_line_message()
        elif outcome.violations:
            verdict = "outside_bijection" if outcome.meets_definition else "invalid"
            broken, reason = list(outcome.violations), str(next(iter(outcome.violations.values())))
        else:
            self.counts["in_bijection"] += 1
            return
        self.counts[verdict] += 1
        place = {"item": item.number, "line": item.line}
        self.failures.append({**place, "verdict": verdict, "conditions": broken, "reason": reason})

    def text(self, most_failures: int | None = None) -> Iterator[str]:
        """Name the failures and sum up. `most_failures` is for a copy of a report in a file."""
        shown = self.failures[:most_failures]
        for failure in shown:
            yield printable("item {item} on line {line}: {reason}".format_map(failure))
        if rest := len(self.failures) - len(shown):
            yield f"The output file has the rest: {counted(rest, 'more failure')}."
        parts = ", ".join(f"{self.counts[key]:,} {phrase}" for key, phrase in _VERDICTS.items())
        yield f"{counted(self.counts.total(), 'item')}: {parts}."

    def json(self) -> Iterator[str]:
        counts = {key: self.counts[key] for key in _VERDICTS}
        yield json_report(items=self.counts.total(), counts=counts, failures=self.failures)
