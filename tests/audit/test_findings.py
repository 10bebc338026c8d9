"""The audit of the paper, and its reports."""

import json
import re
from xml.etree import ElementTree

import pytest

from dyckmatrix.audit.registry import load_claims
from dyckmatrix.audit.summary import AMENDED
from helpers import ROOT, run

CLAIMS = load_claims(None)
SPEC = (ROOT / "spec/README.md").read_text()
QUICK = ("audit", "--depth", "quick", "--engine", "exhaustive")


def audited(*arguments):
    ran = run("audit", "--format", "json", *arguments)
    assert ran.status == 0, ran.out
    return {claim["id"]: claim for claim in json.loads(ran.out)["claims"]}


def table_of(heading):
    rows = re.findall(r"^\| `(.*?)` \|(.*)\|$", SPEC.split(heading)[1].split("\n#")[0], re.M)
    return {id: [cell.strip(" `") for cell in cells.split("|")] for id, cells in rows}


def test_the_spec_and_the_registry_have_the_same_claims_and_verdicts():
    refuted, others = table_of("### Refuted"), table_of("### With no counterexample")
    assert {*refuted, *(id + AMENDED for id in refuted), *others} == set(CLAIMS)
    assert {id for id in CLAIMS if CLAIMS[id].expected == "refuted"} == set(refuted)
    errata = (ROOT / "spec/errata.md").read_text()
    assert [id for id in refuted if f"`{id}`" not in errata] == []


def test_the_search_finds_the_witnesses_that_the_spec_gives():
    claims = audited("--depth", "quick")
    spelled = {"the empty word": "", "size 2": 2}
    for id, (_, _, witness, _) in table_of("### Refuted").items():
        wanted = json.loads(witness) if "[" in witness else spelled.get(witness, witness)
        assert (claims[id]["witness"], claims[id]["witness_is_smallest"]) == (wanted, True)
        assert claims[id + AMENDED]["verdict"] == "no-counterexample"
    assert {claim["engines"][2]["outcome"] for claim in claims.values()} == {"skipped"}


@pytest.mark.parametrize("engine", ["exhaustive", "hypothesis", "crosshair"])
def test_each_engine_alone_refutes_the_theorem_and_the_column_claim(engine):
    for claim in audited("--engine", engine, "matrix-round-trip", "column-claim").values():
        ran = [each for each in claim["engines"] if each["outcome"] != "skipped"]
        assert [(each["engine"], each["witness"]) for each in ran] == [(engine, [[1, 0]])]
        assert claim["witness_is_smallest"] == (engine == "exhaustive")


def test_crosshair_exhausts_the_amended_twins():
    claims = audited("--engine", "crosshair", "matrix-round-trip.amended", "column-claim.amended")
    for claim in claims.values():
        found = claim["engines"][2]
        assert (found["outcome"], found["bound"]) == ("exhausted", "every shape to 4x4")
        assert found["cases"] >= 1 + 2 + 5 + 14


def test_a_seed_fixes_the_report():
    arguments = ("--engine", "hypothesis", "--depth", "quick", "row-per-peak", "prec-assignment")
    assert audited(*arguments, "--seed", "5") == audited(*arguments, "--seed", "5", "--jobs", "1")


def test_the_text_fits_80_columns_and_speaks_of_proof_only_for_coq():
    text = run(*QUICK).out
    assert max(map(len, text.splitlines())) <= 80 and text.isascii() and "\x1b" not in text
    assert re.findall(r"proved.{7}", " ".join(text.split())) == ["proved in Coq"]
    assert all(id.removesuffix(AMENDED) in text for id in CLAIMS)


def test_one_claim_is_explained():
    text = run(*QUICK, "column-claim").out
    for part in ("Statement", "[ 1 0 ]", "Why", "Repair", "M3", "exhaustive", "skipped"):
        assert part in text


def test_markdown_and_junit():
    assert "| column-claim | refuted" in run(*QUICK, "--format", "markdown").out
    suite = ElementTree.fromstring(run(*QUICK, "--format", "junit").out)[0]
    assert [case.get("name") for case in suite] == list(CLAIMS)
    assert (suite.get("failures"), suite.get("errors")) == ("0", "0")


def test_an_unknown_claim_is_a_usage_error_with_a_suggestion():
    ran = run("audit", "colum-claim")
    assert ran.status == 2 and "column-claim" in ran.err
