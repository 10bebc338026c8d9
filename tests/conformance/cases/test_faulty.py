"""The default cases catch each of these implementations, which have one plain fault each."""

import re

import pytest

import programs
from dyckmatrix.conformance import assert_conforms

pytestmark = pytest.mark.xdist_group("cases")  # So that the default cases are built once.

WRONG, LAX, STRICT = "wrong-answer", "accepted-invalid", "refused-valid"
FAULTS = {
    "word_to_matrix": {
        "the paper's prec": (WRONG, '            prev = "x"', '            prec = "x"'),
        "R1 keeps columns, not 1's": (WRONG, "int(j in kept)", "row[j] * (j < k)"),
        "rows not filled": (WRONG, "each + [0] * (len(row) - len(each))", "each"),
        "true for 1": (WRONG, "[1] * (X - k)", "[True] * (X - k)"),
        "rows as 64-bit masks": (WRONG, "int(j in kept)", "int(j in kept and j < 64)"),
        "an 8-bit counter": (WRONG, "X = X + 1", "X = (X + 1) % 256"),
        "no W1": (LAX, "require(height >= 0)", "pass"),
        "no W2": (LAX, "require(height == 0)", "pass"),
        "no W3": (LAX, "require(len(word) > 0)", "pass"),
        "any letter is a D": (LAX, 'require(set(word) <= {"x", "D"})', "pass"),
        "strict W1": (STRICT, "height == 0)", "height == 0 and not word.startswith('xDx'))"),
        "a fixed array": (STRICT, "len(word) > 0", "0 < len(word) <= 4096"),
    },
    "matrix_to_word": {
        "no final row of 0's": (WRONG, "[zeros, *rows, zeros]", "[zeros, *rows]"),
        "only 32 columns": (WRONG, "[0] * len(rows[0])", "[0] * min(len(rows[0]), 32)"),
        "M1 half checked": (LAX, " and rows[0] == sorted(rows[0], reverse=True)", ""),
        "no M2.1": (LAX, "require(lower[:a] == upper[:a])", "pass"),
        "no M2.2": (LAX, "require(not any(lower[a : b + 1]))", "pass"),
        "no M2.3": (LAX, "require(all(lower[b + 1 : c + 1]))", "pass"),
        "no M3, as in the paper": (LAX, "require(rows[-1][-1])", "pass"),
        "only 64 rows checked": (LAX, "pairwise(rows)", "pairwise(rows[:64])"),
        "ragged rows": (LAX, "require(all(len(row) == len(rows[0]) for row in rows))", "pass"),
        "short rows filled": (
            LAX,
            "len(row) == len(rows[0])",
            "not row.extend([0] * (len(rows[0]) - len(row))) and len(row) == len(rows[0])",
        ),
        "2 counts as true": (LAX, "entry in (0, 1)", "entry >= 0"),
        "no test for no rows": ("crash", "require(rows and rows[0])", "require(rows[0])"),
    },
    "matrix_to_digraph": {
        "vertices from 0": (WRONG, "enumerate(row, 1)", "enumerate(row)"),
    },
    "digraph_to_matrix": {
        "columns sorted": (WRONG, "list(dict.fromkeys(", "sorted(set("),
        "32-bit vertices": (STRICT, "len(set(cycle))", "len({v % 2**32 for v in cycle})"),
        "E1 one way": (LAX, "k < len(earlier) and ", ""),
        "E2 in any order": (LAX, "earlier[:k] == later[:k]", "set(earlier[:k]) == set(later[:k])"),
        "E2 by the top of the stack": (
            LAX,
            "earlier[:k] == later[:k]",
            "earlier[k - 1 : k] == later[k - 1 : k]",
        ),
        "repeats sought in cycle 1": (
            LAX,
            "== len(cycle) for cycle in cycles",
            "== len(cycle) for cycle in cycles[:1]",
        ),
        "no E3, as in the paper": (LAX, "cycles[: i - 1]", "[]"),
        "E3 one cycle back": (LAX, "cycles[: i - 1]", "cycles[max(i - 2, 0) : i - 1]"),
    },
    "stirling": {
        "doubles": (WRONG, "str(number)", "str(int(float(min(number, 10**300))))"),
        "64-bit integers": (WRONG, "str(number)", "str(number % 2**64)"),
        "numbers, not strings": (WRONG, "str(number)", "number"),
    },
}


@pytest.mark.parametrize(("op", "name"), [(op, name) for op in FAULTS for name in FAULTS[op]])
def test_the_fault_is_caught_for_what_it_is(op, name):
    outcome, *fault = FAULTS[op][name]
    assert outcome in programs.outcomes(f"{op}/*", *fault)


@pytest.mark.parametrize(
    ("op", "name", "cases", "smallest"),
    [
        ("word_to_matrix", "the paper's prec", "small/??????", '"xDxxDD"'),
        ("matrix_to_word", "no M3, as in the paper", "near-miss/*", "[[1,0]]"),
        ("matrix_to_word", "only 32 columns", "large/run-*", f"[[1{',1' * 32}]]"),
        ("digraph_to_matrix", "no E3, as in the paper", "near-miss/*", "[[1,2],[3],[1,4]]"),
    ],
    ids=lambda value: value[:24],
)
def test_the_failure_shown_is_a_smallest_one(op, name, cases, smallest):
    program = programs.loaded(*FAULTS[op][name][1:])
    with pytest.raises(AssertionError) as failure:
        assert_conforms(cases=f"*/{cases}", refusal=program["Refusal"], **{op: program[op]})
    assert re.search(
        f"Input{re.escape(smallest)}(Size|Expected)", "".join(str(failure.value).split())
    )
