"""The graph of the claims is a valid argument: Coq derives each step from exactly its uses."""

import re
from graphlib import TopologicalSorter

import pytest

from dyckmatrix.audit.claims.declaring import coq_name
from dyckmatrix.audit.registry import load_claims
from dyckmatrix.bijection.kinds import CONDITIONS
from helpers import ROOT, replaced

CLAIMS = load_claims(None)
STANDING = {id: claim for id, claim in CLAIMS.items() if claim.expected != "refuted"}
USES = {id: claim.uses for id, claim in STANDING.items() if claim.uses}
LEAVES = {used for uses in USES.values() for used in uses} - {*USES, *CONDITIONS}
DERIVATIONS = (ROOT / "spec/proof/ArgumentTheorems.v").read_text()
STEPS = (ROOT / "spec/proof/ArgumentDefinitions.v").read_text().partition("Module Step.")[2]
README = (ROOT / "spec/proof/README.md").read_text()
UNUSED = README.partition("### Premises that are not used")[2].partition("\n#")[0]
ALGORITHMS = {"get_matrix", "read_word", "R1", "R2", "loop", "get_dyck_word", "written_scans"}

pytestmark = pytest.mark.xdist_group("coq")  # So that the proof is built once.


def implications(source):
    """For each theorem, the names of its hypotheses and then that of its conclusion.

    Each must be a bare step or property, of the one variable. Any other term is returned whole,
    and so matches no claim. The only hypothesis left out is that the value is well formed.
    """
    found = {}
    for name, statement in re.findall(r"^Theorem (\w+) :(.*?)\.\nProof", source, re.M | re.S):
        statement = " ".join(statement.split())
        statement = re.sub(
            r"^forall [fwMG], ((matrix|digraph)_well_formed [MG] ->)?", "", statement
        )
        terms = [term.strip() for term in statement.split("->")]
        found[name] = [re.sub(r"^(?:Property\.)?(\w+)(?: [fwMG])?$", r"\1", term) for term in terms]
    return found


def wanted_implications(uses):
    return {CLAIMS[id].uses_theorem: [*map(coq_name, [*uses[id], id])] for id in uses}


def test_the_hypotheses_of_each_theorem_are_the_uses_of_its_claim():
    assert implications(DERIVATIONS) == wanted_implications(USES)
    assert {id for id, claim in CLAIMS.items() if claim.uses_theorem} == set(USES)


def test_that_comparison_sees_a_use_removed_from_either_side():
    id = "matrix-round-trip.amended"
    assert implications(DERIVATIONS) != wanted_implications(USES | {id: USES[id][1:]})
    hypothesis = "every_matrix_is_reached f -> "
    for changed in ("", f"{hypothesis}rule_r1 f -> ", "every_matrix_is_reached model -> "):
        source = replaced(DERIVATIONS, hypothesis, changed)
        assert implications(source) != wanted_implications(USES)


def test_no_standing_step_uses_a_refuted_one():
    assert {used for uses in USES.values() for used in uses} <= {*STANDING, *CONDITIONS}


def test_each_leaf_speaks_of_one_listing():
    assert {"rule-r1", "rule-r2", "rows-of-one-length", "loop-variables", "window-rule"} == LEAVES
    for id in LEAVES:
        (step,) = re.findall(rf"Definition {coq_name(id)} :=(.*?)\.\n", STEPS, re.S)
        words = set(re.findall(r"\w+", step))
        assert bool(words & {"to_matrix", "values", "cycles"}) != bool(
            words & {"to_word", "scanned"}
        )


def chained(uses):
    """Coq that proves each step of the model from those it uses, starting from the leaves.

    `same` accepts two proofs only if they prove one statement. So each step must also be what its
    claim's own theorem says.
    """
    lines = [
        "From DyckMatrix Require Import ArgumentDefinitions ArgumentTheorems Theorems.",
        "From DyckMatrix Require Import ListingTheorems StepTheorems DigraphTheorems.",
        "Definition same {P : Prop} (one other : P) := tt.",
    ]
    for id in TopologicalSorter(uses).static_order():
        if id in CONDITIONS:
            continue
        claim, name = CLAIMS[id], coq_name(id)
        mentions_maps = f"Definition {name} :=" in STEPS.partition("Section Maps.")[2]
        model = "model" if mentions_maps else ""
        if id in LEAVES:
            proof = claim.theorem
        elif claim.inference:
            proof = claim.uses_theorem
        else:
            proof = " ".join([claim.uses_theorem, model, *(f"got_{coq_name(u)}" for u in uses[id])])
        lines.append(f"Definition got_{name} : Step.{name} {model} := {proof}.")
        lines.append(f"Check same got_{name} {claim.theorem}.")
    return lines


@pytest.mark.proof
def test_the_steps_chain_from_the_leaves_to_the_theorem_of_each_claim(coq):
    done = coq(*chained(USES))
    assert done.returncode == 0, done.stderr
    without_a_use = USES | {"matrix-round-trip.amended": ("word-round-trip.amended",)}
    assert "word_round_trip_amended" in coq(*chained(without_a_use)).stderr


def names_behind(coq, theorems):
    """Each definition and lemma that one of the theorems depends on, directly or not."""
    done = coq(
        "From DyckMatrix Require Import ArgumentTheorems Theorems.",
        f"Definition everything := ({', '.join(theorems)}). Print All Dependencies everything.",
    )
    assert done.returncode == 0, done.stderr
    return set(re.findall(r"^(?:\w+\.)*(\w+)", done.stdout, re.M))


@pytest.mark.proof
def test_no_derivation_depends_on_the_definition_of_an_algorithm(coq):
    assert not ALGORITHMS & names_behind(coq, [CLAIMS[id].uses_theorem for id in USES])
    assert names_behind(coq, ["bijection"]) >= ALGORITHMS


# That every Dyck matrix, and every sequence of stacks, comes from a word: the arguments that the
# paper does not give. Each lemma is listed with the induction that proves it.
MATRIX_HAS_A_WORD = {"dyck_matrix_corresponds", "M2_grows"}
STACKS_HAVE_A_WORD = {"stacked_corresponds", "stacks_grows"}


@pytest.mark.proof
def test_only_the_steps_that_supply_a_missing_argument_depend_on_it(coq):
    supplying = ("stacks-fit-a-word", "stacks-give-matrix")
    missing = MATRIX_HAS_A_WORD | STACKS_HAVE_A_WORD
    others = [CLAIMS[id].uses_theorem for id in USES if id not in supplying]
    assert missing & names_behind(coq, others) == set()
    for id in supplying:
        assert missing & names_behind(coq, [CLAIMS[id].uses_theorem]) == STACKS_HAVE_A_WORD
    assert names_behind(coq, ["@Matrices.amended_matrix_corresponds"]) >= MATRIX_HAS_A_WORD


def unused_steps(coq, theorems, preamble=""):
    """The steps that are assumed and never used, which Coq prints with "_" for a name."""
    imports = "From DyckMatrix Require Import ArgumentDefinitions ArgumentTheorems. Import Step."
    done = coq(imports, "Set Printing Width 9999.", preamble, *(f"Print {t}." for t in theorems))
    assert done.returncode == 0, done.stderr
    return set(re.findall(r"\(_ : (\w+)", done.stdout)) & set(map(coq_name, CLAIMS))


@pytest.mark.proof
def test_each_derivation_uses_every_step_that_it_assumes(coq):
    statements = [CLAIMS[id].uses_theorem for id in USES if not CLAIMS[id].inference]
    assert unused_steps(coq, statements) == set()
    planted = "Definition planted f (R1 : rule_r1 f) (R2 : rule_r2 f) := first_row_follows f R2."
    assert unused_steps(coq, ["planted"], planted) == {"rule_r1"}


def ignored_hypotheses(coq, names):
    """For each theorem or lemma, the properties of its value that its proof names "_"."""
    imports = "From DyckMatrix Require Import Clauses Columns Scans Runs Windows StackSequences."
    imports += " From DyckMatrix Require Import ArgumentDefinitions ArgumentTheorems."
    done = coq(imports, "Set Printing Width 9999.", *(f"Print {name}." for name in names))
    assert done.returncode == 0, done.stderr
    proofs = dict(re.findall(r"^(\w+) =\s(.*?)^ +: ", done.stdout, re.M | re.S))
    ignored = re.compile(r"\b_ : (?:\w+\.)*(\w+) (?:\(.*?\) )?[wMG](?:\)| =>)")
    return {name: set(ignored.findall(proofs[name])) - {"matrix_well_formed"} for name in names}


@pytest.mark.proof
def test_the_readme_lists_exactly_the_premises_that_an_inference_does_not_use(coq):
    inferences = {CLAIMS[id].uses_theorem: id for id in USES if CLAIMS[id].inference}
    unused = {
        (inferences[theorem], premise)
        for theorem, premises in ignored_hypotheses(coq, inferences).items()
        for premise in premises
    }
    rows = re.findall(r"^\| `([\w.-]+)` \| `([\w.-]+)`", UNUSED, re.M)
    assert unused == {(id, coq_name(premise)) for id, premise in rows}
    # Each of these proofs hands its other premises to one lemma, which must not ignore them.
    lemmas = [
        re.search(rf"Theorem {theorem} .*?exact \(?(\w+)", DERIVATIONS, re.S)[1]
        for theorem in inferences
    ]
    assert not any(ignored_hypotheses(coq, lemmas).values())
