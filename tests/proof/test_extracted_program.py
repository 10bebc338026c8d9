"""The program extracted from the Coq proof, spec/proof/oracle, agrees with the Python."""

import inspect
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import dyckmatrix
from helpers import ROOT, run

CONDITIONS = {
    "word": ("W1", "W2", "W3"),
    "matrix": ("M1", "M2", "M3"),
    "digraph": ("E1", "E2", "E3"),
}
OPS = {"word_to_matrix", "matrix_to_word", "matrix_to_digraph", "digraph_to_matrix", "stirling"}

pytestmark = [pytest.mark.proof, pytest.mark.xdist_group("coq")]


@pytest.fixture(scope="module")
def program(built):
    return built / "oracle"


@pytest.fixture(scope="module")
def vectors():
    return json.loads((ROOT / "spec/vectors/vectors.json").read_text())["cases"]


def replies(program, lines, *options):
    given = "".join(f"{line}\n" for line in lines).encode()
    done = subprocess.run([program, *options], input=given, capture_output=True, check=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


def answers(program, requests, *options):
    """For each op and input, the output, or None for a refusal."""
    lines = [
        json.dumps({"id": i, "op": op, "input": given}) for i, (op, given) in enumerate(requests)
    ]
    found = replies(program, lines, *options)
    assert [reply["id"] for reply in found] == list(range(len(lines)))
    return [None if "error" in reply else reply["output"] for reply in found]


def test_the_program_passes_the_whole_default_suite(program):
    ran = run("conform", "--format", "json", "--", program)
    report = json.loads(ran.out)
    assert ran.status == 0, report["summary"]
    assert report["counts"]["passed"] == sum(report["counts"].values()) > 18_000


def test_the_program_confirms_every_vector(program, vectors):
    assert {case["op"] for case in vectors} == OPS
    found = answers(program, [(case["op"], case["input"]) for case in vectors])
    for case, output in zip(vectors, found, strict=True):
        assert output == case.get("output"), case["id"]


def test_the_program_confirms_the_rules_that_each_vector_breaks(program, vectors):
    """M2.1 to M2.4 count as M2 here, because the model makes them parts of it."""
    kinds = [case["op"].replace("stirling", "word").partition("_")[0] for case in vectors]
    inputs = [case["input"] for case in vectors]
    found = answers(program, zip(kinds, inputs, strict=True), "--conditions")
    seen = set()
    for case, kind, verdicts in zip(vectors, kinds, found, strict=True):
        broken = {"malformed"}
        if verdicts is not None:
            broken = {rule for rule, met in zip(CONDITIONS[kind], verdicts, strict=True) if not met}
        assert broken == {rule.partition(".")[0] for rule in case.get("breaks", [])}, case["id"]
        seen |= broken
    assert seen == {"malformed"}.union(*CONDITIONS.values())


@pytest.mark.parametrize(
    ("op", "function", "fault"),
    [
        ("stirling", "stirling_numbers", "tuple(number % 2**64 for number in right)"),
        ("word_to_matrix", "get_matrix", "sound('xxDD') if right == sound('xDxD') else right"),
    ],
)
def test_a_fault_in_the_python_makes_that_suite_fail(program, tmp_path, op, function, fault):
    package = Path(dyckmatrix.__file__).parent
    shutil.copytree(package, tmp_path / "dyckmatrix")
    module = Path(inspect.getfile(getattr(dyckmatrix, function))).relative_to(package.parent)
    with (tmp_path / module).open("a") as source:
        source.write(
            f"def {function}(*given, sound={function}, **options):\n"
            "    right = sound(*given, **options)\n"
            f"    return {fault}\n"
        )
    options = ["--op", op, "--format", "json", "--", program]
    done = subprocess.run(
        [sys.executable, "-m", "dyckmatrix", "conform", *options],
        env={**os.environ, "PYTHONPATH": str(tmp_path)},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 1 and done.stdout, done.stderr
    failures = json.loads(done.stdout)["failures"]
    assert {(failure["op"], failure["outcome"]) for failure in failures} == {(op, "wrong-answer")}


def test_the_program_refuses_what_the_suite_never_sends(program):
    requests = [
        ("word_to_matrix", ["x", "D"]),
        ("stirling", None),
        ("matrix_to_word", "xD"),
        *(("matrix_to_word", [[entry]]) for entry in (True, 1.0, "1", [1], {"a": 1}, 2**64 + 1)),
        *(("digraph_to_matrix", [[vertex]]) for vertex in (0, -1, "a", 1e30)),
    ]
    assert answers(program, requests) == [None] * len(requests)


def test_the_program_keeps_apart_vertices_of_any_size(program):
    cycles = [[1, 2**64 + 1], [1, 2**128 + 1]]
    assert answers(program, [("digraph_to_matrix", cycles)]) == [[[1, 1, 0], [1, 0, 1]]]


def test_the_driver_reads_any_spelling_of_a_request(program):
    lines = [
        ' { "input" : "\\u0078D" , "more" : [ {} , false ] , "op" : "stirling" , "id" : "\\"" }\r',
        "",
        '{"id":"b","op":"word_to_tree","input":"xD"}',
        '{"id":"c","op":"stirling","input":"xŸD"}',
    ]
    spelled, unknown, foreign = replies(program, lines)
    assert spelled == {"id": '"', "output": ["0", "1"]}
    assert unknown == {"id": "b", "unsupported": True}
    assert foreign.keys() == {"id", "error"} and foreign["id"] == "c"


def test_the_driver_answers_a_line_that_is_no_request(program):
    whole = '{"id":"a","op":"matrix_to_word","input":[[1]],"more":"\\u0078"}'
    lines = [whole[:end] for end in range(1, len(whole))]
    lines += [whole + "}", whole.replace("[1]", "[01]"), whole.replace("[1]", "[1,]"), "{}"]
    *refused, last = replies(program, [*lines, whole])
    assert refused == [{"id": None, "error": "this line is no request"}] * len(lines)
    assert last == {"id": "a", "output": "xD"}
