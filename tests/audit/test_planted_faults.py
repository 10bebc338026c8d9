"""The audit notices a fault that is planted in a copy of an algorithm or a definition."""

import json
import os
import shutil
from pathlib import Path

import pytest

import dyckmatrix
from helpers import replaced, run

WORD, MATRIX = "definitions/word.py", "definitions/matrix.py"
DIGRAPH, AMENDMENTS = "definitions/digraph.py", "definitions/amendments.py"
GET_MATRIX, GET_WORD = "algorithms/get_matrix.py", "algorithms/get_dyck_word.py"
FAULTS = {
    "no W1": (WORD, "yield dip(position)", "pass"),
    "no W2": (WORD, "    if height:\n        yield", "    if False:\n        yield"),
    "no M1": (MATRIX, "if h == 0 or not all(row[:h]):", "if h == 0:"),
    "M2 wants two new vertices": (MATRIX, "if not b < c:", "if not b < c - 1:"),
    "no M2.1": (MATRIX, "if lower[: a - 1] != upper[: a - 1]:", "if False:"),
    "no M2.2": (MATRIX, "if any(lower[a - 1 : b]):", "if False:"),
    "no M2.3": (MATRIX, "if not all(lower[b:c]):", "if False:"),
    "M2.4 too strict": (MATRIX, "if any(lower[c:]):", "if c < len(lower):"),
    "E1 spares equal sets": (DIGRAPH, "]) <= set(", "]) < set("),
    "E2 ignores order": (DIGRAPH, "earlier[:k] != later[:k]", "set(earlier[:k]) != set(later[:k])"),
    "no W3": (AMENDMENTS, "if not letters:", "if False:"),
    "no M3": (AMENDMENTS, "if not any(row[-1] for row in rows):", "if False:"),
    "no E3": (AMENDMENTS, "if later != i + 1:", "if False:"),
    "prec": (GET_MATRIX, 'prev, shared = "x", height', 'prec, shared = "x", height'),
    "R1 keeps a prefix": (GET_MATRIX, "end = row.index(1, end) + 1", "end += 1"),
    "R2 adds too few": (GET_MATRIX, "(1,) * new", "(1,) * min(new, 3)"),
    "a dip passes": (GET_MATRIX, "if height < descents:", "if False:"),
    "window slips": (GET_WORD, "if above == 1 and below == 0:", "if above == 1:"),
    "no last row": (GET_WORD, "chain([zeros], rows, [zeros])", "chain([zeros], rows)"),
    "columns reversed": ("algorithms/cycles.py", "= digraph.vertices", "= digraph.vertices[::-1]"),
    "vertices shifted": ("algorithms/cycles.py", "(ones(row) for", "(ones((0, *row)) for"),
    "Stirling sign": ("combinatorics/stirling.py", "(j - height)", "(j + height)"),
    "a cycle at each D": ("algorithms/forest.py", "stack[-1] == vertex", "stack[0] <= vertex"),
    "quotients lost": ("combinatorics/quotients.py", "must_be_new else 1", "must_be_new else used"),
}
# A few claims are enough to notice them all, and are quicker than the whole audit.
SENSITIVE_CLAIMS = [
    "lattice-paths",
    "stirling-identity",
    "cycle-digraph-inverts",
    "closing-question",
    "short-way",
    "rejects-non-dyck.amended",
    "matrix-round-trip.amended",
    "exactly-W3",
]


# Each of these faults breaks one part of a claim's statement that is easy to leave untested.
SUBTLE_FAULTS = {
    "other digraphs are listed": (
        ("combinatorics/quotients.py", "[image[v] for v in cycle]", "[-image[v] for v in cycle]"),
        ["closing-question"],
    ),
    "other digraphs are counted": (
        (
            "combinatorics/enumeration.py",
            "yield OrderedEulerianDigraph(cycles)",
            "yield OrderedEulerianDigraph((*cycles[:-1], (*cycles[-1], 0)))",
        ),
        ["narayana-digraphs"],
    ),
    "all input is read first": (
        (GET_MATRIX, "enumerate(letters, 1)", "enumerate(list(letters), 1)"),
        ["row-at-each-valley"],
    ),
    "line 9 is never seen": ((GET_MATRIX, "ran(9)", "pass"), ["x-minus-k.amended"]),
    "no row is written at a valley": (
        (GET_MATRIX, "            yield row  ", "            pass  "),
        ["rule-r1"],
    ),
    "the kept 1's move left": (
        (GET_MATRIX, "widen(row[:end], len(row))", "widen((1,) * shared, len(row))"),
        ["rule-r2"],
    ),
    "rows are not filled": (
        (GET_MATRIX, "widen(row, len(rows[-1]))", "row"),
        ["rows-of-one-length"],
    ),
    "the outer loop runs upward": (
        (GET_WORD, "chain([zeros], rows, [zeros])", "chain([zeros], rows[::-1], [zeros])"),
        ["window-rule", "first-scan", "each-scan", "before-last-row"],
    ),
    "the last scan is left out": (FAULTS["no last row"], ["last-scan"]),
    "E3 skips the vertex 0": (
        (AMENDMENTS, "if later != i + 1:", "if vertex != 0 and later != i + 1:"),
        ["names-do-not-matter"],
    ),
    "E2 takes 0 for '0'": (
        (DIGRAPH, "set(earlier).intersection(later)", "{*map(str, earlier)} & {*map(str, later)}"),
        ["names-do-not-matter"],
    ),
}


def audit_with(fault, directory, *arguments):
    """Audit a copy of the package in which one text of one file is replaced."""
    package = shutil.copytree(Path(dyckmatrix.__file__).parent, directory / "dyckmatrix")
    file, old, new = fault
    (package / file).write_text(replaced((package / file).read_text(), old, new))
    environment = {**os.environ, "PYTHONPATH": str(directory)}
    ran = run("audit", "--depth=quick", "--format=json", *arguments, env=environment)
    return ran.status, json.loads(ran.out)["claims"]


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.slow
def test_the_audit_notices(fault, tmp_path):
    status, claims = audit_with(
        FAULTS[fault], tmp_path, "--engine=exhaustive", "--timeout=3", *SENSITIVE_CLAIMS
    )
    surprises = [claim for claim in claims if claim["verdict"] != claim["expected"]]
    assert status == 1
    assert any("timed out" not in claim["engines"][0]["detail"] for claim in surprises)


@pytest.mark.parametrize("name", SUBTLE_FAULTS)
@pytest.mark.slow
def test_a_claim_tests_all_that_it_states(name, tmp_path):
    fault, ids = SUBTLE_FAULTS[name]
    _, claims = audit_with(fault, tmp_path, "--engine=exhaustive", *ids)
    assert {claim["id"]: claim["verdict"] for claim in claims} == dict.fromkeys(ids, "refuted")


def test_crosshair_runs_the_real_code(tmp_path):
    status, (claim,) = audit_with(
        FAULTS["no M2.3"], tmp_path, "--engine=crosshair", "column-claim.amended"
    )
    assert (status, claim["witness"]) == (1, [[1, 0, 0], [0, 0, 1]])
