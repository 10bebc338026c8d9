"""What users stored with each earlier release still opens, and means the same.

Each release wrote the files in the folder that is named after its commit. They never change.
A file that a release would have written just as the release before did is not stored again.
"""

import json
import pickle
import re
import shlex

import pytest
from jsonschema import validate

from dyckmatrix import DyckMatrix, DyckWord, LabelledEulerianDigraph, OrderedEulerianDigraph
from dyckmatrix.strategies import NearMiss
from helpers import CYCLES, ROOT, ROWS, WORD, run
from released_cases import COMMITS, RELEASES, stored_file, stored_json

SLIP = ("--op", "matrix_to_word", "--case", "*/small/xD")
PROGRAM = ("--", "python", "docs/examples/slip.py")


@pytest.fixture(params=COMMITS)
def release(request):
    return request.param


def test_each_stored_release_is_listed():
    stored = [*RELEASES.glob("*/*.json"), *RELEASES.glob("*/*.txt")]
    assert {path.parent.name for path in stored} <= set(COMMITS)


def test_each_listed_release_was_recorded_under_the_version_that_the_manual_gives(release):
    version = stored_file(release, "version.txt").read_text().strip()
    assert f"## {version} (commit {release})" in (ROOT / "docs/upgrading.md").read_text()


def test_pickles(release):
    *values, edge, error = pickle.loads(stored_file(release, "values.pickle").read_bytes())
    assert values == [
        DyckWord(WORD),
        DyckMatrix(ROWS),
        OrderedEulerianDigraph(CYCLES),
        LabelledEulerianDigraph([["a"], ["a"]]),
        NearMiss("word", "W1", "opens-with-a-descent", "Dx"),
    ]
    assert (edge.label, str(error)) == ((1, 1), "W1 fails at letter 1: why")


@pytest.mark.parametrize("name", COMMITS[1:])
def test_pickled_errors_keep_their_types_and_messages(name):
    errors = pickle.loads(stored_file(name, "errors.pickle").read_bytes())
    assert len(errors) == 4
    for error, type_name, message in errors:
        assert (type(error).__name__, str(error)) == (type_name, message)


@pytest.mark.parametrize("name", COMMITS[1:])
def test_a_pickled_search(name):
    found = pickle.loads(stored_file(name, "search.pickle").read_bytes())
    assert (found.verdict, found.witness) == ("refuted", DyckMatrix([[1, 0], [0, 1]]))
    assert found.reason == "" and repr(found).startswith("one-row: refuted")


def test_vectors_follow_the_schema_and_keep_their_answers(release):
    vectors = stored_json(release, "vectors.json")
    validate(vectors, json.loads((ROOT / "spec/schemas/vectors.schema.json").read_text()))
    current = json.loads((ROOT / "spec/vectors/vectors.json").read_text())["cases"]
    assert len(vectors["cases"]) > 30 and all(case in current for case in vectors["cases"])


@pytest.mark.slow
def test_an_audit_report_keeps_its_members_and_verdicts(release):
    old = stored_json(release, "audit.json")
    ids = [claim["id"] for claim in old["claims"]]
    new = json.loads(
        run("audit", "--depth=quick", "--engine=exhaustive", "--format=json", *ids).out
    )
    assert new.keys() >= old.keys() and new["format_version"] == old["format_version"]
    for was, now in zip(old["claims"], new["claims"], strict=True):
        assert now.keys() >= was.keys() and now["engines"][0].keys() >= was["engines"][0].keys()
        assert [each["engine"] for each in now["engines"]] == [e["engine"] for e in was["engines"]]
        same = ["id", "verdict", "expected"]
        if not isinstance(was["witness"], int):  # In the first release, some were only a size.
            same.append("witness")
        assert [now[member] for member in same] == [was[member] for member in same]


def old_cases(release):
    (failure,) = stored_json(release, "conform.json")["failures"]
    return [f"--case={id}" for id in failure["cases"]]


def test_a_conform_report_keeps_its_members_and_its_rerun_line_works(release):
    old = stored_json(release, "conform.json")
    new = json.loads(
        run("conform", *SLIP, *old_cases(release), "--format=json", *PROGRAM, cwd=ROOT).out
    )
    assert new.keys() >= old.keys() and new["counts"].items() >= old["counts"].items()
    assert new["failures"][0].items() >= old["failures"][0].items()
    rerun = run(*shlex.split(old["failures"][0]["rerun"])[1:], cwd=ROOT)
    assert rerun.status == 1 and "accepted the invalid" in rerun.out


def test_a_known_failures_file_covers_the_same_cases(release):
    options = (
        *SLIP,
        *old_cases(release),
        "--known-failures",
        stored_file(release, "known-failures.txt"),
    )
    report = json.loads(run("conform", *options, "--format=json", *PROGRAM, cwd=ROOT).out)
    assert report["passed"] and report["counts"]["known-failure"] == len(old_cases(release))


def test_each_name_argument_and_flag_is_still_offered(release):
    """A line of today's surface may have gained arguments or choices, at its end."""
    today = [
        re.split(r"[(), |]+", line)
        for line in (ROOT / "tests/surface.txt").read_text().splitlines()
    ]
    for line in stored_file(release, "surface.txt").read_text().splitlines():
        was = [part for part in re.split(r"[(), |]+", line) if part not in ("", "**functions")]
        assert any(now[: len(was)] == was for now in today), line
