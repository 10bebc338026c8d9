"""Report which conditions a value meets, and point at the place where each other one fails."""

from typing import Any

import attrs

from dyckmatrix.bijection.kinds import AMENDMENTS, CONDITIONS, Kind, conditions_of, first_violations
from dyckmatrix.definitions.coercion import as_cycles, as_rows
from dyckmatrix.definitions.errors import InvariantError, joined
from dyckmatrix.formats.echo import advice_on_exchange
from dyckmatrix.formats.writing import cycle_text, row_text
from dyckmatrix.reporting.data import json_report
from dyckmatrix.reporting.text import paragraph, shortened

_NAMES = {"word": "Dyck word", "matrix": "Dyck matrix", "digraph": "ordered Eulerian digraph"}
_CONTEXT = 14  # So many columns are shown on either side of the caret.


@attrs.frozen
class ConditionReport:
    """The first violation of each condition by one value, which `check` prints."""

    kind: Kind
    data: Any
    violations: dict[str, InvariantError]

    @classmethod
    def of(cls, kind: Kind, data: Any) -> "ConditionReport":
        """Check the data. Raises MalformedError if it is so malformed that no condition applies."""
        if kind != "word":
            data = as_rows(data) if kind == "matrix" else as_cycles(data)
        violations = first_violations(kind, data)
        if "W1" in violations:
            violations["W1"].with_advice(*advice_on_exchange(kind, data))
        return cls(kind, data, violations)

    def fails(self) -> bool:
        """Tell whether the value breaks a condition or an amendment."""
        return bool(self.violations)

    @property
    def meets_definition(self) -> bool:
        return self.violations.keys() <= {AMENDMENTS[self.kind]}

    def verdict(self, condition: str) -> str:
        """Say whether a condition holds. The clauses of M2 mean nothing where M2 itself fails."""
        if condition in self.violations:
            return "fails"
        return "undecided" if condition.startswith("M2.") and "M2" in self.violations else "holds"

    def _headline(self) -> str:
        name = ("an " if self.kind == "digraph" else "a ") + _NAMES[self.kind]
        if not self.violations:
            return f"This is {name}, and it lies in the bijection."
        if self.meets_definition:
            return (
                f"This is {name} as the paper defines it, but it lies outside the bijection: "
                f"it breaks the amendment {AMENDMENTS[self.kind]}."
            )
        return f"This is not {name}: it breaks {', '.join(self.violations)}."

    def text(self) -> str:
        lines = [paragraph(self._headline()), ""]
        for condition in conditions_of(self.kind):
            amendment = " (amendment)" if condition in AMENDMENTS.values() else ""
            verdict = self.verdict(condition).replace("fails", "FAILS")
            lines.append(f"{condition:6}{verdict:11}{CONDITIONS[condition]}{amendment}")
        if self.verdict(conditions_of(self.kind)[-2]) == "undecided":
            lines += ["", "A clause of M2 is undecided where a, b and c are not as M2 asks."]
        for violation in self.violations.values():
            lines += ["", paragraph(str(violation)), *self._pointed_at(violation.place)]
        return "\n".join(lines)

    def json(self) -> str:
        conditions = [
            {
                "condition": condition,
                "statement": CONDITIONS[condition],
                "amendment": condition in AMENDMENTS.values(),
                "verdict": self.verdict(condition),
                "place": found.place if (found := self.violations.get(condition)) else None,
                "reason": joined(found.reason, found.advice) if found else None,
            }
            for condition in conditions_of(self.kind)
        ]
        return json_report(
            kind=self.kind,
            meets_definition=self.meets_definition,
            in_bijection=not self.violations,
            conditions=conditions,
        )

    def _pointed_at(self, place: dict[str, int]) -> list[str]:
        """Show the cycles, letters or rows in which a violation lies."""
        if "cycle" in place:
            cycles = [(i, cycle_text(self.data[i - 1])) for i in sorted(place.values())]
            return [f"  cycle {i}: {shortened(text, 60)}" for i, text in cycles]
        if "letter" in place:
            return _with_caret([("", self.data)], place["letter"], spacing=1)
        if "column" not in place:
            return []
        last = place.get("row", len(self.data))
        numbers = range(max(last - 1, 1), last + 1)
        rows = [(f"row {i}: ", row_text(self.data[i - 1], "")) for i in numbers]
        return _with_caret(rows, place["column"], spacing=2)


def _with_caret(lines: list[tuple[str, str]], position: int, spacing: int) -> list[str]:
    """Show each labelled line around a position, with a caret under that position."""
    start, end = max(position - 1 - _CONTEXT, 0), position + _CONTEXT
    width, gap = len(lines[-1][0]) + 2, " " * (spacing - 1)
    before = "... " if start > 0 else ""
    shown = []
    for label, text in lines:
        after = " ..." if end < len(text) else ""
        shown.append(label.rjust(width) + before + gap.join(text[start:end]) + after)
    return [*shown, " " * (width + len(before) + (position - 1 - start) * spacing) + "^"]
