"""What users stored with the first release, 4846dab, still opens and means the same.

That commit wrote the files in the folder of its name. They are never written again.
"""

import json
import pickle
import re
import shlex
from pathlib import Path

from jsonschema import validate

from dyckmatrix import DyckMatrix, DyckWord, LabelledEulerianDigraph, OrderedEulerianDigraph
from dyckmatrix.strategies import NearMiss
from helpers import CYCLES, ROOT, ROWS, WORD, run

STORED = Path(__file__).parent / "4846dab"
SLIP = ("--op", "matrix_to_word", "--case", "*/small/xD")
PROGRAM = ("--", "python", "docs/examples/slip.py")


def stored(name):
    return json.loads((STORED / name).read_text())


def test_pickles():
    *values, edge, error = pickle.loads((STORED / "values.pickle").read_bytes())
    assert values == [
        DyckWord(WORD),
        DyckMatrix(ROWS),
        OrderedEulerianDigraph(CYCLES),
        LabelledEulerianDigraph([["a"], ["a"]]),
        NearMiss("word", "W1", "opens-with-a-descent", "Dx"),
    ]
    assert (edge.label, str(error)) == ((1, 1), "W1 fails at letter 1: why")


def test_vectors_follow_the_schema_and_keep_their_answers():
    vectors = stored("vectors.json")
    validate(vectors, json.loads((ROOT / "spec/schemas/vectors.schema.json").read_text()))
    current = json.loads((ROOT / "spec/vectors/vectors.json").read_text())["cases"]
    assert len(vectors["cases"]) > 30 and all(case in current for case in vectors["cases"])


def test_an_audit_report_keeps_its_members_and_verdicts():
    old = stored("audit.json")
    ids = [claim["id"] for claim in old["claims"]]
    new = json.loads(
        run("audit", "--depth=quick", "--engine=exhaustive", "--format=json", *ids).out
    )
    assert new.keys() >= old.keys() and new["format_version"] == old["format_version"]
    for was, now in zip(old["claims"], new["claims"], strict=True):
        assert now.keys() >= was.keys() and now["engines"][0].keys() >= was["engines"][0].keys()
        assert [each["engine"] for each in now["engines"]] == [e["engine"] for e in was["engines"]]
        same = ["id", "verdict", "expected"]
        same += ["witness"] * (not isinstance(was["witness"], int))  # That was only a size.
        assert [now[member] for member in same] == [was[member] for member in same]


def old_cases():
    (failure,) = stored("conform.json")["failures"]
    return [f"--case={id}" for id in failure["cases"]]


def test_a_conform_report_keeps_its_members_and_its_rerun_line_works():
    old = stored("conform.json")
    new = json.loads(run("conform", *SLIP, *old_cases(), "--format=json", *PROGRAM, cwd=ROOT).out)
    assert new.keys() >= old.keys() and new["counts"].items() >= old["counts"].items()
    assert new["failures"][0].items() >= old["failures"][0].items()
    rerun = run(*shlex.split(old["failures"][0]["rerun"])[1:], cwd=ROOT)
    assert rerun.status == 1 and "accepted the invalid" in rerun.out


def test_a_known_failures_file_excuses_the_same_cases():
    options = (*SLIP, *old_cases(), "--known-failures", STORED / "known-failures.txt")
    report = json.loads(run("conform", *options, "--format=json", *PROGRAM, cwd=ROOT).out)
    assert report["passed"] and report["counts"]["known-failure"] == len(old_cases())


def test_each_name_argument_and_flag_is_still_offered():
    """A line of today's surface may have gained arguments or choices, at its end."""
    today = [
        re.split(r"[(), |]+", line)
        for line in (ROOT / "tests/surface.txt").read_text().splitlines()
    ]
    for line in (STORED / "surface.txt").read_text().splitlines():
        was = [part for part in re.split(r"[(), |]+", line) if part not in ("", "**functions")]
        assert any(now[: len(was)] == was for now in today), line
