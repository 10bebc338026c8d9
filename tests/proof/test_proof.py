"""Coq checks the proof, and the program extracted from it is held against the Python."""

import inspect
import json
import os
import re
import shutil
import subprocess
import sys
from functools import partial
from itertools import product
from pathlib import Path

import pytest

import dyckmatrix
from dyckmatrix.algorithms.forest import digraph_to_word, word_to_digraph
from dyckmatrix.audit import printed
from dyckmatrix.audit.claims import proved
from dyckmatrix.audit.claims.vocabulary import scans, valley_heights, variables_at
from dyckmatrix.audit.registry import load_claims
from dyckmatrix.combinatorics.enumeration import dyck_words
from dyckmatrix.definitions.word import DyckWord
from helpers import ROOT, need, run

PROOF = ROOT / "spec/proof"
STATEMENTS = sorted(PROOF.glob("*Theorems.v"))
THEOREMS = [
    name for path in STATEMENTS for name in re.findall(r"^Theorem (\w+)", path.read_text(), re.M)
]
CONDITIONS = {
    "word": ("W1", "W2", "W3"),
    "matrix": ("M1", "M2", "M3"),
    "digraph": ("E1", "E2", "E3"),
}
OPS = {"word_to_matrix", "matrix_to_word", "matrix_to_digraph", "digraph_to_matrix", "stirling"}

pytestmark = pytest.mark.xdist_group("coq")  # So that the proof is built once.


def test_each_claim_names_the_theorem_whose_comment_names_it():
    text = "".join(path.read_text() for path in STATEMENTS)
    commented = re.findall(r"^\(\*\* \[(\S+)\].*\*\)\nTheorem (\w+)", text, re.M)
    named = [(claim.id, claim.theorem) for claim in load_claims(None).values()]
    assert sorted(commented) == sorted(named) == sorted(proved.THEOREMS.items())


def test_a_theorem_is_a_negation_exactly_when_its_claim_is_refuted():
    text = "".join(path.read_text() for path in STATEMENTS)
    negations = set(re.findall(r"^Theorem (\w+) :\s+~ \(", text, re.M))
    claims = load_claims(None).values()
    assert negations == {claim.theorem for claim in claims if claim.expected == "refuted"}


def test_the_readme_names_each_file():
    named = set(re.findall(r"\w+\.v\b", (PROOF / "README.md").read_text()))
    assert named == {path.name for path in PROOF.rglob("*.v")}


def test_no_two_theorems_share_a_name():
    assert len(THEOREMS) == len(set(THEOREMS)) > 0


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    for program in ("coqc", "make", "ocamlfind"):
        need(program)
    directory = tmp_path_factory.mktemp("built") / "proof"
    products = shutil.ignore_patterns("*.vo*", ".*", "oracle", "proved.*", "*.cm?", "*.o")
    shutil.copytree(PROOF, directory, ignore=products)
    command = ["make", "-C", directory, "all", "oracle"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return directory


@pytest.fixture(scope="module")
def oracle(built):
    return built / "oracle"


@pytest.fixture(scope="module")
def vectors():
    return json.loads((ROOT / "spec/vectors/vectors.json").read_text())["cases"]


def assumptions(directory, names, preamble=""):
    """Print Assumptions, of all the theorems at once, so that each lemma is visited once."""
    modules = " ".join(path.stem for path in STATEMENTS)
    lines = f"Definition everything := (@{', @'.join(names)}). Print Assumptions everything."
    source = f"From DyckMatrix Require Import {modules}.\n{preamble}\n{lines}"
    (directory / "Assumptions.v").write_text(source)
    command = ["coqc", "-Q", ".", "DyckMatrix", "Assumptions.v"]
    done = subprocess.run(command, cwd=directory, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


@pytest.mark.proof
def test_no_theorem_rests_on_an_assumption(built):
    assert assumptions(built, THEOREMS) == ["Closed under the global context"]


@pytest.mark.proof
def test_that_check_sees_an_admitted_step(built):
    preamble = "Lemma gap : False. Admitted. Theorem planted : 0 = 1. destruct gap. Qed."
    assert assumptions(built, [THEOREMS[0], "planted"], preamble) == ["Axioms:", "gap : False"]


def term(value):
    """A string as a word, and a sequence as a list, in Coq's notation."""
    if isinstance(value, int):
        return str(value)
    return f"[{'; '.join(value if isinstance(value, str) else map(term, value))}]"


def differences(directory, *comparisons):
    """Coq's complaint, if a model and its Python twin differ on one of the inputs."""
    lines = [
        "From Coq Require Import Arith List. Import ListNotations.",
        "From DyckMatrix Require Import Definitions PathDefinitions ListingDefinitions.",
        "From DyckMatrix Require Import StepDefinitions Witnesses.",
        "Definition digits := map (map Nat.b2n).",
    ]
    for model, twin, inputs in comparisons:
        goal = f"map ({model}) {term(inputs)} = {term([twin(each) for each in inputs])}"
        lines.append(f"Goal {goal}. Proof. now vm_compute. Qed.")
    (directory / "Twins.v").write_text("\n".join(lines))
    command = ["coqc", "-Q", ".", "DyckMatrix", "Twins.v"]
    done = subprocess.run(command, cwd=directory, capture_output=True, text=True, check=False)
    return done.stderr if done.returncode else ""


def values_at_rows(letters):
    seen = variables_at((8, 12), DyckWord(letters))
    return [[now["read"], now["X"], now["D"], now["k"]] for now in seen]


@pytest.mark.proof
def test_the_models_outside_the_oracle_agree_with_the_python_on_small_input(built):
    strings = ["".join(each) for n in range(7) for each in product("xD", repeat=n)]
    words = [word.letters for n in range(1, 6) for word in dyck_words(n)]
    matrices = list(product(product((0, 1), repeat=3), repeat=2))
    digraphs = [word_to_digraph(word).cycles for word in words]
    listing = partial(printed.get_matrix, unchecked=True)
    values = "fun v => [letters_read v; var_X v; var_D v; var_k v]"
    assert not differences(
        built,
        ("fun w => digits (listing false false w)", listing, strings),
        ("fun w => digits (listing false true w)", partial(listing, prec=True), strings),
        ("fun w => digits (listing true false w)", partial(listing, until=True), words),
        (f"fun w => map ({values}) (row_values w)", values_at_rows, words),
        ("slopes", lambda w: DyckWord(w).slopes, words),
        ("descents", lambda w: DyckWord(w).descents, words),
        ("peaks", lambda w: DyckWord(w).peaks, words),
        ("valleys", lambda w: DyckWord(w).valleys, words),
        ("valley_heights", lambda w: valley_heights(DyckWord(w)), words),
        ("without_final_descent", lambda w: w.rstrip("D"), strings),
        ("stack_digraph [] 0", lambda w: word_to_digraph(w).cycles, words),
        ("stack_word", lambda g: digraph_to_word(g).letters, digraphs),
        ("fun M => scans (bits M)", scans, matrices),
        (
            "fun M => match printed_word 1 (bits M) with Some w => [w] | None => [] end",
            lambda rows: [printed.get_dyck_word(rows)],
            matrices,
        ),
    )


@pytest.mark.proof
def test_that_comparison_sees_a_loop_that_tests_first(built):
    model, listing = "fun w => digits (get_matrix w)", partial(printed.get_matrix, unchecked=True)
    assert not differences(built, (model, listing, ["xD"]))
    assert differences(built, (model, listing, ["xD", ""]))


def replies(oracle, lines, *options):
    given = "".join(f"{line}\n" for line in lines).encode()
    done = subprocess.run([oracle, *options], input=given, capture_output=True, check=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


def answers(oracle, requests, *options):
    """For each op and input, the output, or None for a refusal."""
    lines = [
        json.dumps({"id": i, "op": op, "input": given}) for i, (op, given) in enumerate(requests)
    ]
    found = replies(oracle, lines, *options)
    assert [reply["id"] for reply in found] == list(range(len(lines)))
    return [None if "error" in reply else reply["output"] for reply in found]


@pytest.mark.proof
def test_the_oracle_passes_the_whole_default_suite(oracle):
    ran = run("conform", "--format", "json", "--", oracle)
    report = json.loads(ran.out)
    assert ran.status == 0, report["summary"]
    assert report["counts"]["passed"] == sum(report["counts"].values()) > 18_000


@pytest.mark.proof
def test_the_oracle_confirms_every_vector(oracle, vectors):
    assert {case["op"] for case in vectors} == OPS
    found = answers(oracle, [(case["op"], case["input"]) for case in vectors])
    for case, output in zip(vectors, found, strict=True):
        assert output == case.get("output"), case["id"]


@pytest.mark.proof
def test_the_oracle_confirms_the_rules_that_each_vector_breaks(oracle, vectors):
    """M2.1 to M2.4 count as M2, of which the model makes them parts."""
    kinds = [case["op"].replace("stirling", "word").partition("_")[0] for case in vectors]
    inputs = [case["input"] for case in vectors]
    found = answers(oracle, zip(kinds, inputs, strict=True), "--conditions")
    seen = set()
    for case, kind, verdicts in zip(vectors, kinds, found, strict=True):
        broken = {"malformed"}
        if verdicts is not None:
            broken = {rule for rule, met in zip(CONDITIONS[kind], verdicts, strict=True) if not met}
        assert broken == {rule.partition(".")[0] for rule in case.get("breaks", [])}, case["id"]
        seen |= broken
    assert seen == {"malformed"}.union(*CONDITIONS.values())


@pytest.mark.proof
@pytest.mark.parametrize(
    ("op", "function", "fault"),
    [
        ("stirling", "stirling_numbers", "tuple(number % 2**64 for number in right)"),
        ("word_to_matrix", "get_matrix", "sound('xxDD') if right == sound('xDxD') else right"),
    ],
)
def test_a_fault_in_the_python_makes_that_suite_fail(oracle, tmp_path, op, function, fault):
    package = Path(dyckmatrix.__file__).parent
    shutil.copytree(package, tmp_path / "dyckmatrix")
    module = Path(inspect.getfile(getattr(dyckmatrix, function))).relative_to(package.parent)
    with (tmp_path / module).open("a") as source:
        source.write(
            f"def {function}(*given, sound={function}, **options):\n"
            "    right = sound(*given, **options)\n"
            f"    return {fault}\n"
        )
    options = ["--op", op, "--format", "json", "--", oracle]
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


@pytest.mark.proof
def test_the_oracle_refuses_what_the_suite_never_sends(oracle):
    requests = [
        ("word_to_matrix", ["x", "D"]),
        ("stirling", None),
        ("matrix_to_word", "xD"),
        *(("matrix_to_word", [[entry]]) for entry in (True, 1.0, "1", [1], {"a": 1}, 2**64 + 1)),
        *(("digraph_to_matrix", [[vertex]]) for vertex in (0, -1, "a", 1e30)),
    ]
    assert answers(oracle, requests) == [None] * len(requests)


@pytest.mark.proof
def test_the_oracle_keeps_apart_vertices_of_any_size(oracle):
    cycles = [[1, 2**64 + 1], [1, 2**128 + 1]]
    assert answers(oracle, [("digraph_to_matrix", cycles)]) == [[[1, 1, 0], [1, 0, 1]]]


@pytest.mark.proof
def test_the_driver_reads_any_spelling_of_a_request(oracle):
    lines = [
        ' { "input" : "\\u0078D" , "more" : [ {} , false ] , "op" : "stirling" , "id" : "\\"" }\r',
        "",
        '{"id":"b","op":"word_to_tree","input":"xD"}',
        '{"id":"c","op":"stirling","input":"xŸD"}',
    ]
    spelled, unknown, foreign = replies(oracle, lines)
    assert spelled == {"id": '"', "output": ["0", "1"]}
    assert unknown == {"id": "b", "unsupported": True}
    assert foreign.keys() == {"id", "error"} and foreign["id"] == "c"


@pytest.mark.proof
def test_the_driver_answers_a_line_that_is_no_request(oracle):
    whole = '{"id":"a","op":"matrix_to_word","input":[[1]],"more":"\\u0078"}'
    lines = [whole[:end] for end in range(1, len(whole))]
    lines += [whole + "}", whole.replace("[1]", "[01]"), whole.replace("[1]", "[1,]"), "{}"]
    *refused, last = replies(oracle, [*lines, whole])
    assert refused == [{"id": None, "error": "this line is no request"}] * len(lines)
    assert last == {"id": "a", "output": "xD"}
