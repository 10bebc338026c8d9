"""Which cases there are. A deeper suite holds the cases of a shallower one, under the same ids."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from fnmatch import fnmatchcase
from itertools import count

from dyckmatrix.bijection.kinds import KINDS, Kind
from dyckmatrix.conformance.basic import BASIC
from dyckmatrix.conformance.cases import UNKNOWN_OP, Case, expected_of, matcher
from dyckmatrix.conformance.derived import DERIVED, composed_entries
from dyckmatrix.conformance.forms import as_text, form
from dyckmatrix.conformance.ops import OPS
from dyckmatrix.conformance.plans import Entry, Plan

_ROUND = 200  # Fresh inputs of each kind, between two looks at the clock.


def suite(
    ops: Collection[str], plan: Plan, seed: int, patterns: Collection[str] = ()
) -> list[Case]:
    """The cases of these ops, or of all and the unknown one, that match some pattern, if any."""
    builder = _Builder(ops or OPS, plan, matcher(patterns or ["*"]))
    for family, entries in (BASIC | DERIVED).items():
        for kind in KINDS:
            if any(_may_match(patterns, op, family) for op in builder.ops[kind]):
                builder.add(kind, family, entries(kind, plan, seed))
    for pattern in patterns:  # The id of a composed case is enough to make it, whatever the plan.
        if named := re.fullmatch(r".*/composed/.*\.seed(-?\d{1,99})\.(\d{1,99})", pattern):
            for kind in filter(builder.ops.get, KINDS):
                builder.add(
                    kind, "composed", composed_entries(kind, int(named[1]), [int(named[2])])
                )
    return builder.cases() + [UNKNOWN_OP] * (not ops and builder.is_chosen(UNKNOWN_OP.id))


def chosen(
    ops: Collection[str], plan: Plan, seed: int, patterns: Collection[str], valid_only: bool
) -> list[Case]:
    """As `suite`, for a user's choice. It is a ValueError if a pattern would check nothing."""
    cases = [case for case in suite(ops, plan, seed, patterns) if case.expected or not valid_only]
    for pattern in set(patterns).difference(case.id for case in cases):
        if not any(fnmatchcase(case.id, pattern) for case in cases):
            raise ValueError(
                f"no {'valid ' * valid_only}case matches {pattern!r} at this depth and seed; "
                "an id reads like word_to_matrix/small/xD"
            )
    return cases


def fresh(ops: Collection[str], plan: Plan, seed: int, valid_only: bool) -> Iterator[list[Case]]:
    """Round after round of the composed cases that come after those of the plan."""
    for start in count(plan.composed + 1, _ROUND):
        builder = _Builder(ops, plan, lambda id: True)
        for kind in filter(builder.ops.get, KINDS):
            builder.add(
                kind, "composed", composed_entries(kind, seed, range(start, start + _ROUND))
            )
        yield [case for case in builder.cases() if case.expected or not valid_only]


def _may_match(patterns: Collection[str], op: str, family: str) -> bool:
    """An id has two slashes. Where a pattern has both, it shows which families need no building."""
    heads = {each.rpartition("/")[0] if each.count("/") == 2 else "*" for each in patterns or "*"}
    return any("[" in head or fnmatchcase(f"{op}/{family}", head) for head in heads)


class _Builder:
    """Makes cases of entries. What two ops share is worked out, and kept, only once."""

    def __init__(self, ops: Collection[str], plan: Plan, is_chosen: Callable[[str], bool]) -> None:
        self.ops = {kind: [op for op in ops if OPS[op].source == kind] for kind in KINDS}
        self.is_chosen, self._plan = is_chosen, plan
        self._by_op: dict[str, dict[str, Case]] = {op: {} for op in ops}
        self._texts: dict[str, dict[Kind, str]] = {}
        self._kinds = {kind for op in ops for kind in OPS[op][:2] if kind}

    def _text(self, kind: Kind, letters: str) -> str:
        if kind == "word":
            return f'"{letters}"'
        if letters not in self._texts:  # Together, since the digraph is made from the matrix.
            self._texts[letters] = {k: as_text(k, form(k, letters)) for k in self._kinds}
        return self._texts[letters][kind]

    def add(self, kind: Kind, family: str, entries: Iterable[Entry]) -> None:
        for name, purpose, word, build, refused, only in entries:
            text, value = "", None
            for op in self.ops[kind]:
                target, id = OPS[op].target, f"{op}/{family}/{name}"
                suits = op == only if only else target or len(word) <= 2 * self._plan.stirling
                if not (suits and self.is_chosen(id)):
                    continue
                if not text:
                    value = build() if build else word
                    text = as_text(kind, value) if build else self._text(kind, word)
                expected: str | None
                if word and target:
                    expected = self._text(target, word)
                else:
                    expected = None if refused else expected_of(op, value)
                self._by_op[op][id] = Case(id, op, purpose, text, expected)

    def cases(self) -> list[Case]:
        return [case for of_op in self._by_op.values() for case in of_op.values()]
