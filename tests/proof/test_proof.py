"""Coq checks the proof, and its model is held against the Python on the vectors."""

import json
import re
import shutil
import subprocess

import pytest

from dyckmatrix.audit.registry import load_claims
from dyckmatrix.conformance.ops import OPS
from helpers import ROOT, need, replaced

PROOF = ROOT / "spec/proof"
STATEMENTS = sorted(PROOF.glob("*Theorems.v"))
THEOREMS = [
    name for path in STATEMENTS for name in re.findall(r"^Theorem (\w+)", path.read_text(), re.M)
]
VECTORS = json.loads((ROOT / "spec/vectors/vectors.json").read_text())["cases"]
FUNCTIONS = {
    "word_to_matrix": "get_matrix",
    "matrix_to_word": "get_dyck_word",
    "matrix_to_digraph": "cycle_digraph",
    "digraph_to_matrix": "cycle_matrix",
}
DECIDERS = {"word": "W1 W2 W3", "matrix": "M1 M2 M3", "digraph": "E1 E2 E3"}
IMPORTS = """From Coq Require Import List. Import ListNotations.
From DyckMatrix Require Import Definitions Deciders.
"""
PLANTED_MAP = """Definition get_matrix (w : word) :=
  Planted.get_matrix (map (fun l => match l with x => Planted.x | D => Planted.D end) w).
"""
MODEST = 1200  # Characters of JSON.

pytestmark = pytest.mark.xdist_group("coq")  # So that the proof is built once.


def coq(directory, name, source=None):
    if source is not None:
        (directory / name).write_text(source)
    command = ["coqc", "-Q", ".", "DyckMatrix", name]
    return subprocess.run(command, cwd=directory, capture_output=True, text=True, check=False)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    need("coqc")
    directory = tmp_path_factory.mktemp("built") / "proof"
    shutil.copytree(PROOF, directory, ignore=shutil.ignore_patterns("*.vo*", ".*"))
    done = subprocess.run(["make"], cwd=directory, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return directory


def assumptions(directory, names, preamble=""):
    lines = "".join(f"Print Assumptions {name}.\n" for name in names)
    modules = " ".join(path.stem for path in STATEMENTS)
    source = f"From DyckMatrix Require Import {modules}.\n{preamble}\n{lines}"
    return coq(directory, "Assumptions.v", source).stdout.splitlines()


def test_no_theorem_rests_on_an_assumption(built):
    assert assumptions(built, THEOREMS) == ["Closed under the global context"] * len(THEOREMS) != []


def test_that_check_sees_an_admitted_step(built):
    preamble = "Lemma gap : False. Admitted. Theorem planted : 0 = 1. destruct gap. Qed."
    assert assumptions(built, ["planted"], preamble)[0] == "Axioms:"


def test_each_theorem_that_is_named_exists():
    named = {claim.theorem for claim in load_claims(None).values()} - {""}
    documented = set(re.findall(r"^\| `(\w+)`", (PROOF / "README.md").read_text(), re.M))
    assert named and named <= documented <= set(THEOREMS)


def term(kind, value):
    """The value in Coq, or None if Coq's types cannot hold it."""
    if kind == "word":
        return f"[{';'.join(value)}]" if set(value) <= set("xD") else None
    entries = {entry for part in value for entry in part}
    if kind == "matrix":
        spelled = {0: "false", 1: "true"}
    else:  # Coq counts in unary, so large vertices are replaced, in order, by small ones.
        small = max(entries, default=0) < 300
        spelled = {v: str(v if small else rank) for rank, v in enumerate(sorted(entries), 1)}
    if not entries <= spelled.keys():
        return None
    return "[" + ";".join(f"[{';'.join(spelled[e] for e in part)}]" for part in value) + "]"


def equations(case):
    """What the vector says, as pairs of terms that must compute to the same."""
    kind, target, _ = OPS[case["op"]]
    if not target or len(json.dumps(case)) > MODEST or not (given := term(kind, case["input"])):
        return []
    broken = {rule.partition(".")[0] for rule in case.get("breaks", [])}
    if broken == {"malformed"}:
        return [(f"{kind}_well_formedb {given}", "false")]
    holds = {f"{rule}b": rule not in broken for rule in DECIDERS[kind].split()}
    holds |= {f"{kind}_well_formedb": True} if kind != "word" else {}
    verdicts = ";".join(f"{decider} v" for decider in holds)
    wanted = ";".join(str(verdict).lower() for verdict in holds.values())
    pairs = [(f"let v := {given} in [{verdicts}]", f"[{wanted}]")]
    if "output" in case:
        pairs.append((f"{FUNCTIONS[case['op']]} {given}", term(target, case["output"])))
    return pairs


def disagreement(directory, cases, imports=IMPORTS):
    """The id of the first vector that Coq does not bear out, if there is one."""
    checks = [(case["id"], left, right) for case in cases for left, right in equations(case)]
    lines = [f"Goal ({left}) = {right}. vm_compute. reflexivity. Qed." for _, left, right in checks]
    done = coq(directory, "Vectors.v", imports + "\n".join(lines))
    if done.returncode == 0:
        return None
    assert "Unable to unify" in done.stderr, done.stderr
    return checks[int(re.search(r"line (\d+)", done.stderr)[1]) - imports.count("\n") - 1][0]


def test_the_model_agrees_with_the_vectors(built):
    checked = [case for case in VECTORS if equations(case)]
    assert len(checked) > 2000 and {case["op"] for case in checked} == set(FUNCTIONS)
    rules = {rule for case in checked for rule in case.get("breaks", [])}
    assert rules == {rule for case in VECTORS for rule in case.get("breaks", [])}
    assert disagreement(built, checked) is None


def test_that_check_fails_on_a_change_to_the_python(built):
    valid = next(case for case in VECTORS if case["id"] == "word_to_matrix/small/xxDxDD")
    lax = {"id": "no M3", "op": "matrix_to_word", "input": [[1, 0]], "output": "xD"}
    assert disagreement(built, [valid, lax]) == "no M3"
    assert disagreement(built, [{**valid, "output": [[1, 1, 0], [0, 1, 1]]}]) == valid["id"]


def test_that_check_fails_on_a_change_to_the_model(built):
    """The paper's prec is planted in a copy of the definitions."""
    source = (PROOF / "Definitions.v").read_text()
    planted = replaced(source, "read_word rest (k + 1) 0 k x M", "read_word rest (k + 1) 0 k D M")
    assert coq(built, "Planted.v", planted).returncode == 0
    imports = IMPORTS + "From DyckMatrix Require Planted.\n" + PLANTED_MAP
    assert disagreement(built, VECTORS[:30], imports) == "word_to_matrix/small/xDxxDD"
