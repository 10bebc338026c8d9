"""The audit finds in the paper what the spec records, and its reports say so."""

import json
import re
from functools import cache
from graphlib import TopologicalSorter
from itertools import permutations
from xml.etree import ElementTree

import attrs
import pytest

import literal
from dyckmatrix import DyckWord, word_to_digraph
from dyckmatrix.audit.claims.premises import PREMISES
from dyckmatrix.audit.claims.vocabulary import has_dyck_matrix, shared_counts
from dyckmatrix.audit.domains import BINARY_MATRICES, CYCLE_SEQUENCES, PAPER_STRINGS
from dyckmatrix.audit.judging import Judge
from dyckmatrix.audit.registry import AMENDED, load_claims
from dyckmatrix.audit.reports import documents
from dyckmatrix.audit.reports.phrases import shown
from dyckmatrix.audit.reports.text import as_text
from dyckmatrix.audit.results import EngineResult
from dyckmatrix.bijection.kinds import CONDITIONS
from helpers import ROOT, run
from quick_audit import quick_report

CLAIMS = load_claims(None)
PUBLISHED = [id for id in CLAIMS if not id.endswith(AMENDED)]
pytestmark = pytest.mark.xdist_group("audit")  # So that the quick audit runs once.


def audited(*arguments):
    ran = run("audit", "--format", "json", *arguments)
    assert ran.status == 0, ran.out
    return {claim["id"]: claim for claim in json.loads(ran.out)["claims"]}


@cache
def spec_rows():
    text = (ROOT / "spec/claims.md").read_text()
    rows = re.findall(r"^\| `(.*?)` \| (.*) \|(.*)\|$", text, re.M)
    return {id: (says, witness.strip(" `")) for id, says, witness in rows}


def test_the_spec_and_the_registry_have_the_same_claims_and_verdicts():
    assert set(spec_rows()) == set(PUBLISHED)
    for id, (says, witness) in spec_rows().items():
        assert (CLAIMS[id].expected == "refuted") == bool(witness), id
        assert (id + AMENDED in CLAIMS) == bool(CLAIMS[id].cause), id
        assert CLAIMS[id].inference == ("⊢" in says), id
        assert (CLAIMS[id].origin == "implied") == ("(implied" in says), id
    of_the_paper = [id for id in PUBLISHED if CLAIMS[id].place]
    assert [id for id in spec_rows() if id in of_the_paper] == of_the_paper


def test_the_errata_have_each_finding_under_its_kind():
    sections = re.split(r"^## (?:A )?", (ROOT / "spec/errata.md").read_text(), flags=re.M)
    for claim in (each for each in CLAIMS.values() if each.cause):
        (section,) = (each for each in sections if each.lower().startswith(claim.cause.kind))
        assert f"`{claim.id}`" in section


def test_the_search_finds_the_witnesses_that_the_spec_gives():
    assert quick_report().passed
    found = {result.claim.id: result.refutation for result in quick_report().results}
    for id, (_, witness) in spec_rows().items():
        if witness:
            wanted = witness.replace("the empty word", "")
            if "[" in witness:
                wanted = json.loads(witness)
            elif "(" in witness:
                wanted = [list(map(int, each.split())) for each in witness[1:-1].split(")(")]
            assert (found[id].witness, found[id].smallest) == (wanted, True), id


def test_refutations_are_grouped_by_cause():
    findings = json.loads(documents.as_json(quick_report()))["findings"]
    m3 = ["matrix-round-trip", "column-claim", "column-holds-a-one", "get-dyck-word-injective"]
    assert findings[0] == {"id": "M3", "kind": "gap", "claims": m3, "repair": "M3"}
    kinds = ["gap"] * 2 + ["convention"] + ["step"] + ["misprint"] * 4 + ["reading"] * 4
    assert [finding["kind"] for finding in findings] == kinds
    grouped = [id for finding in findings for id in finding["claims"]]
    assert sorted(grouped) == sorted(id for id in CLAIMS if CLAIMS[id].cause)


def test_the_errata_s_digraph_that_no_order_of_its_cycles_mends():
    cycles = ((1, 2), (3,), (2, 4))
    assert PREMISES["E1"](cycles) and PREMISES["E2"](cycles)
    assert not any(map(has_dyck_matrix, permutations(cycles)))
    assert any(map(has_dyck_matrix, permutations(((1, 2), (3,), (1, 4)))))


def test_the_errata_s_word_on_which_the_letters_of_one_peak_miscount_the_shared_vertices():
    word = DyckWord("xxDxDxDD")
    assert (word.slopes[1], word.descents[1]) == (1, 1)
    assert shared_counts(word_to_digraph(word).cycles)[1] == 1


def changed(id, outcome):
    """The quick report, as if every engine had ended with this outcome on one claim."""
    results = [
        attrs.evolve(
            each, runs=dict.fromkeys(each.runs, EngineResult(outcome, witness="xD", met=1))
        )
        if each.claim.id == id
        else each
        for each in quick_report().results
    ]
    return attrs.evolve(quick_report(), results=results)


def test_the_headline_follows_the_verdicts():
    headline = quick_report().headline
    assert re.match(r"The paper's construction is right.*two gaps.*\[\[1,0\]\].*M3.*E3", headline)
    assert "and also an argument that the paper does not give" in headline
    assert "one step with a premise missing, four misprints and four readings" in headline
    for report in (changed("rule-r1", "refuted"), changed("rule-r1", "inconclusive")):
        assert "is right" not in as_text(report) and "does not bear out" in report.headline
    lost = changed("digraph-characterisation", "exhausted")
    assert not lost.passed and "E3" not in [finding.cause.id for finding in lost.findings]


def test_the_graph_has_no_cycle_and_no_unknown_id():
    order = TopologicalSorter({id: claim.uses for id, claim in CLAIMS.items()}).static_order()
    assert set(order) <= {*CLAIMS, *CONDITIONS}


@pytest.mark.parametrize("id", [id for id in CLAIMS if CLAIMS[id].inference])
def test_an_inference_assumes_just_what_it_uses(id):
    claim, judge = CLAIMS[id], Judge(CLAIMS[id])
    assert claim.domain in (BINARY_MATRICES, PAPER_STRINGS, CYCLE_SEQUENCES)
    sizes = range(7 if claim.domain is CYCLE_SEQUENCES else 10)
    values = [value for size in sizes for value in claim.domain.members(size)]
    for value in values:
        judge.refutes(value)
    meeting = [value for value in values if all(PREMISES[used](value) for used in claim.uses)]
    assert judge.met == len(meeting) > 0
    assert not all(map(PREMISES[id], values))  # So its conclusion does need premises.


def test_the_premises_are_the_conditions_as_they_are_worded():
    for rows in (each for size in range(1, 11) for each in BINARY_MATRICES.members(size)):
        broken = literal.broken_by_matrix(rows)
        decided = ["M1", "M2", "M3"]
        if "M2" not in broken:  # The clauses mean something only if the indices exist.
            decided += ["M2.1", "M2.2", "M2.3", "M2.4"]
        assert {name for name in decided if not PREMISES[name](rows)} == broken & set(decided)


@pytest.mark.parametrize("engine", ["exhaustive", "hypothesis", "crosshair"])
def test_each_engine_alone_refutes_the_theorem_and_the_column_claim(engine):
    for claim in audited("--engine", engine, "matrix-round-trip", "column-claim").values():
        (ran,) = (each for each in claim["engines"] if each["outcome"] != "skipped")
        assert (ran["engine"], ran["witness"]) == (engine, [[1, 0]])
        assert "concrete" not in ran["bound"]
        assert claim["witness_is_smallest"] == (engine == "exhaustive")


@pytest.mark.slow
def test_crosshair_exhausts_the_amended_forms():
    claims = audited("--engine", "crosshair", "matrix-round-trip.amended", "column-claim.amended")
    for claim in claims.values():
        found = claim["engines"][2]
        assert (found["outcome"], found["bound"]) == ("exhausted", "every shape to 4x4")
        assert found["cases"] >= 1 + 2 + 5 + 14


@pytest.mark.slow
def test_a_seed_fixes_the_report():
    arguments = ("--engine", "hypothesis", "--depth", "quick", "row-per-peak", "prec-assignment")
    assert audited(*arguments, "--seed", "5") == audited(*arguments, "--seed", "5", "--jobs", "1")
    assert audited(*arguments, "--seed", "5") != audited(*arguments, "--seed", "6")


def test_the_text_is_short_unless_all_is_asked_for_and_fits_80_columns():
    short, long = as_text(quick_report()), as_text(attrs.evolve(quick_report(), every_row=True))
    assert "rule-r1" not in short and len(short.splitlines()) <= 100
    assert re.findall(r"^(\S+) +(?:un)?refuted\*?(?:  |$)", long, re.M) == PUBLISHED
    assert max(map(len, long.splitlines())) <= 80 and long.isascii()
    assert re.findall(r"proved.{7}", " ".join(long.split())) == ["proved in Coq"]


def test_each_smaller_finding_has_a_paragraph_and_the_errata_are_named_last():
    text = as_text(quick_report())
    paragraphs = [" ".join(each.split()) for each in text.split("\n\n")]
    for cause, (result, *_) in quick_report().findings[2:]:
        (said,) = (each for each in paragraphs if f"{cause.account} {cause.remedy}" in each)
        assert all(part in said for part in (cause.id, result.claim.place, shown(result)))
    assert "fail there" not in text and text.endswith("spec/errata.md")


def test_one_claim_is_explained():
    text = " ".join(run("audit", "--depth=quick", "abc-imply-m2").out.split())
    for part in ("[ 1 0 1 ]", "M2.1 fails", "Repair", "searched as an implication", "skipped"):
        assert part in text
    assert "(A) refers to R1" in text


def test_the_other_formats_hold_every_claim():
    markdown = documents.as_markdown(quick_report())
    assert re.findall(r"^\| (\S+) \| (?:un)?refuted", markdown, re.M) == list(CLAIMS)
    suite = ElementTree.fromstring(documents.as_junit(quick_report()))[0]
    assert [case.get("name") for case in suite] == list(CLAIMS)
    assert (suite.get("failures"), suite.get("errors")) == ("0", "0")
    claims = json.loads(documents.as_json(quick_report()))["claims"]
    assert {claim["origin"] for claim in claims} == {"paper", "implied", "ours"}
    assert [claim["uses"] for claim in claims] == [list(each.uses) for each in CLAIMS.values()]
    derived = {claim["id"]: claim["uses_theorem"] for claim in claims}
    assert derived["matrix-round-trip.amended"] == "matrix_round_trip_amended_follows"
    assert derived["matrix-round-trip"] is derived["rule-r1"] is None


def test_an_unknown_claim_is_a_usage_error_with_a_suggestion():
    ran = run("audit", "colum-claim")
    assert ran.status == 2 and "column-claim" in ran.err
