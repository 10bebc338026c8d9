"""Build the cases of a run from the families. The deep suite holds every default case too."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from fnmatch import fnmatchcase
from itertools import chain, count

from dyckmatrix.bijection.kinds import KINDS, Kind
from dyckmatrix.conformance.cases import examples, seeded, small_inputs
from dyckmatrix.conformance.cases.case import UNKNOWN_OP, Case, expected_text
from dyckmatrix.conformance.cases.forms import as_kind, as_text
from dyckmatrix.conformance.cases.matching import matcher
from dyckmatrix.conformance.cases.named_inputs import NamedInput
from dyckmatrix.conformance.cases.plans import Plan
from dyckmatrix.conformance.cases.sized import sized
from dyckmatrix.conformance.cases.stirling_words import MOVED_TO_DEEP
from dyckmatrix.conformance.cases.stretched import stretched
from dyckmatrix.conformance.protocol import OPS

FIRST_FAMILIES = {
    "small": small_inputs.small,
    "near-miss": examples.near_miss,
    "invalid": small_inputs.invalid,
    "renamed": examples.renamed_digraphs,
    "random": seeded.random_objects,
    "large": examples.large,
}
"""The families of release 1.0. Users' patterns rely on them, so they gain and lose no case."""

FAMILIES = FIRST_FAMILIES | {
    "sized": sized,
    "stretched": stretched,
    "lookalike": examples.lookalike,
    "composed": seeded.composed_objects,
}
"""Each family is a function of a kind, a plan and a seed, which yields inputs of that kind."""

_COMPOSED_ID = re.compile(r".*/composed/.*\.seed(-?\d{1,99})\.(\d{1,99})")
_FRESH_PER_ROUND = 200


def suite(
    ops: Collection[str], plan: Plan, seed: int, patterns: Collection[str] = ()
) -> list[Case]:
    """Build the cases of some ops whose ids match some pattern, op by op.

    No patterns means every case. No ops means every op, and the request for an unknown op too.
    """
    is_wanted = matcher(patterns or ["*"])
    builder = _CaseBuilder(ops or OPS, plan, is_wanted)
    for family, inputs in FAMILIES.items():
        for kind in builder.input_kinds:
            if any(_may_match(patterns, op, family) for op in builder.ops_taking(kind)):
                builder.add(kind, family, inputs(kind, plan, seed))

    # The id of a composed case is enough to build it, even with another seed or beyond the plan.
    named = (_COMPOSED_ID.fullmatch(pattern) for pattern in patterns)
    for its_seed, number in dict.fromkeys((int(m[1]), int(m[2])) for m in named if m):
        if its_seed != seed or not 1 <= number <= plan.composed_cases:
            for kind in builder.input_kinds:
                builder.add(kind, "composed", seeded.composed_by_number(kind, its_seed, [number]))

    cases = builder.cases()
    if not ops and is_wanted(UNKNOWN_OP.id):
        cases.append(UNKNOWN_OP)
    return cases


def selected_cases(
    ops: Collection[str], plan: Plan, seed: int, patterns: Collection[str], valid_only: bool
) -> list[Case]:
    """Build the cases that a user asks for. Raise ValueError if a pattern matches none.

    A pattern that matches nothing else still finds the cases that have moved to the deep suite.
    """
    cases = [case for case in suite(ops, plan, seed, patterns) if case.expected or not valid_only]
    if unmatched := _unmatched(patterns, cases):
        builder = _CaseBuilder(ops or OPS, plan, matcher(unmatched))
        builder.add("word", "sized", MOVED_TO_DEEP)
        cases += builder.cases()
    if unmatched := _unmatched(unmatched, cases):
        what = "valid case" if valid_only else "case"
        raise ValueError(
            f"no {what} matches {unmatched[0]!r} at this depth and seed; "
            "an id reads like word_to_matrix/small/xD"
        )
    return cases


def _unmatched(patterns: Collection[str], cases: list[Case]) -> list[str]:
    ids = {case.id for case in cases}
    return [p for p in patterns if p not in ids and not any(fnmatchcase(id, p) for id in ids)]


def fresh_rounds(
    ops: Collection[str], plan: Plan, seed: int, valid_only: bool
) -> Iterator[list[Case]]:
    """Yield endless lists of composed cases, whose numbers follow those of the plan."""
    for start in count(plan.composed_cases + 1, _FRESH_PER_ROUND):
        builder = _CaseBuilder(ops, plan, lambda id: True)
        numbers = range(start, start + _FRESH_PER_ROUND)
        for kind in builder.input_kinds:
            builder.add(kind, "composed", seeded.composed_by_number(kind, seed, numbers))
        yield [case for case in builder.cases() if case.expected or not valid_only]


def _may_match(patterns: Collection[str], op: str, family: str) -> bool:
    """Tell whether a family may hold a wanted case, so that the others need not be built.

    An id has two slashes. Only a pattern that spells out both can rule a family out.
    """
    heads = {each.rpartition("/")[0] if each.count("/") == 2 else "*" for each in patterns or ["*"]}
    return any("[" in head or fnmatchcase(f"{op}/{family}", head) for head in heads)


class _CaseBuilder:
    """Turns inputs into cases. A text that several ops share is computed and stored only once."""

    def __init__(self, ops: Collection[str], plan: Plan, is_wanted: Callable[[str], bool]) -> None:
        self._plan, self._is_wanted = plan, is_wanted
        self._by_op: dict[str, list[Case]] = {op: [] for op in ops}
        self._texts: dict[str, dict[Kind, str]] = {}
        self._kinds = {kind for op in ops for kind in (OPS[op].source, OPS[op].target) if kind}
        self.input_kinds = [kind for kind in KINDS if self.ops_taking(kind)]

    def ops_taking(self, kind: Kind) -> list[str]:
        return [op for op in self._by_op if OPS[op].source == kind]

    def add(self, kind: Kind, family: str, inputs: Iterable[NamedInput]) -> None:
        """Add a case for each input and each op that takes it, if its id is wanted."""
        ops = self.ops_taking(kind)
        for each in inputs:
            text, value = "", None
            for op in ops:
                id = f"{op}/{family}/{each.name}"
                if not (self._is_for(each, op) and self._is_wanted(id)):
                    continue
                if not text:
                    value = each.build() if each.build else each.word
                    text = as_text(kind, value) if each.build else self._text(kind, each.word)
                expected = self._expected(each, op, value)
                self._by_op[op].append(Case(id, op, each.purpose, text, expected))

    def cases(self) -> list[Case]:
        return list(chain.from_iterable(self._by_op.values()))

    def _is_for(self, each: NamedInput, op: str) -> bool:
        if each.ops is not None:
            return op in each.ops
        return op != "stirling" or len(each.word) <= 2 * self._plan.stirling_semilength

    def _expected(self, each: NamedInput, op: str, value: object) -> str | None:
        if each.refused:
            return None
        target = OPS[op].target
        return self._text(target, each.word) if each.word and target else expected_text(op, value)

    def _text(self, kind: Kind, letters: str) -> str:
        """Return the JSON text of a word, its matrix or its digraph."""
        if kind == "word":
            return f'"{letters}"'
        if letters not in self._texts:  # Make them together, as the digraph comes from the matrix.
            self._texts[letters] = {k: as_text(k, as_kind(k, letters)) for k in self._kinds}
        return self._texts[letters][kind]
