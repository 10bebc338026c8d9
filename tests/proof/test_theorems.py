"""Each claim has its Coq theorem, and no theorem rests on an axiom."""

import re

import pytest

from dyckmatrix.audit.claims import proved
from dyckmatrix.audit.registry import load_claims
from helpers import ROOT

PROOF = ROOT / "spec/proof"
STATEMENTS = sorted(PROOF.glob("*Theorems.v"))
THEOREMS = [
    name for path in STATEMENTS for name in re.findall(r"^Theorem (\w+)", path.read_text(), re.M)
]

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


def assumptions(coq, names, preamble=""):
    """What Print Assumptions says of all the theorems at once, which visits each lemma once."""
    done = coq(
        f"From DyckMatrix Require Import {' '.join(path.stem for path in STATEMENTS)}.",
        preamble,
        f"Definition everything := (@{', @'.join(names)}). Print Assumptions everything.",
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


@pytest.mark.proof
def test_no_theorem_rests_on_an_assumption(coq):
    assert assumptions(coq, THEOREMS) == ["Closed under the global context"]


@pytest.mark.proof
def test_that_check_sees_an_admitted_step(coq):
    preamble = "Lemma gap : False. Admitted. Theorem planted : 0 = 1. destruct gap. Qed."
    assert assumptions(coq, [THEOREMS[0], "planted"], preamble) == ["Axioms:", "gap : False"]
