"""An auditor's own claims, and all the ways in which a search can say nothing."""

import json
import sys
from xml.etree import ElementTree

import attrs
import pytest

from dyckmatrix.audit.depths import DEPTHS
from dyckmatrix.audit.engines.symbolic import interpret
from dyckmatrix.audit.registry import load_claims
from dyckmatrix.audit.results import Finding, Result, Settings
from dyckmatrix.audit.runner import ENGINES, audit
from helpers import ROOT, run

HEADER = "import attrs, os\nfrom dyckmatrix.audit import *\n"


@pytest.fixture
def own(tmp_path):
    def audit_source(source, *arguments):
        (tmp_path / "claims.py").write_text(HEADER + source)
        ran = run("audit", "--claims", "claims.py", "--depth", "quick", *arguments, cwd=tmp_path)
        assert [path.name for path in tmp_path.iterdir()] == ["claims.py"]
        return ran

    return audit_source


def outcomes(own, body, *arguments, over="WORDS"):
    source = f"@claim('c', over={over})\ndef c(value):\n    {body}\n"
    engines = [f"--engine={engine}" for engine in ENGINES]
    ran = own(source, "--format", "json", *engines, *arguments)
    (claim,) = json.loads(ran.out)["claims"]
    return ran.status, claim["verdict"], [engine["outcome"] for engine in claim["engines"]]


def test_a_true_claim_passes_though_it_prints(own):
    found = outcomes(own, "print('noise'); return len(value.letters) % 2 == 0")
    assert found == (0, "no-counterexample", ["exhausted", "sampled", "exhausted"])


@pytest.mark.parametrize(
    ("over", "body"),
    [
        ("WORDS", "return len(value.peaks) < 2"),
        ("MATRICES", "return value.shape[0] < 2"),
        ("DIGRAPHS", "return len(value.cycles) < 2"),
    ],
)
def test_a_false_claim_is_refuted_by_each_engine(own, over, body):
    assert outcomes(own, body, over=over) == (1, "refuted", ["refuted"] * 3)


@pytest.mark.parametrize(
    "body", ["return 1 / 0", "assert False", "pass", "return 'no'", "os._exit(0)", "exit(0)"]
)
def test_an_accident_is_inconclusive(own, body):
    assert outcomes(own, body) == (1, "inconclusive", ["inconclusive"] * 3)


def test_a_claim_about_the_vertices_names_does_not_pass(own):
    found = outcomes(own, "return value.cycles[0][0] == min(value.vertices)", over="DIGRAPHS")
    assert found == (1, "refuted", ["exhausted", "refuted", "exhausted"])


def test_what_a_claim_starts_is_ended_and_is_no_part_of_the_report(own):
    """`run` waits for the pipes to close, which the child would keep open."""
    source = "claim('c', over=WORDS)(lambda word: os.system('echo noise; sleep 3600') == 0)"
    ran = own(source, "--engine=exhaustive", "--timeout=1", "--format=json")
    assert json.loads(ran.out)["claims"][0]["verdict"] == "inconclusive"


def test_the_report_does_not_overwrite_the_claims(own):
    ran = own("", "-o", "claims.py")
    assert ran.status == 2 and "overwrite" in ran.err


def test_a_hang_is_inconclusive(own):
    found = outcomes(own, "while True: pass", "--timeout", "1")
    assert found == (1, "inconclusive", ["inconclusive"] * 3)


def test_a_domain_with_no_case_is_inconclusive(own):
    over = "attrs.evolve(WORDS, contains=lambda _: False, strategy=WORDS.strategy.filter(callable))"
    assert outcomes(own, "return True", over=over) == (1, "inconclusive", ["inconclusive"] * 3)


def test_a_witness_that_does_not_replay_is_not_reported(own):
    source = "said = iter([False, True])\nclaim('c', over=WORDS)(lambda word: next(said))"
    ran = own(source, "--engine", "exhaustive")
    assert ran.status == 1 and "did not replay" in ran.out


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("def (", "SyntaxError"),
        ("\nundefined", "line 4: NameError"),
        ("", "holds no claim"),
        ("claim('a', over=WORDS)(bool); claim('a', over=WORDS)(bool)", "two claims"),
        ("claim('a', over=[])(bool)", "WORDS, MATRICES or DIGRAPHS"),
    ],
)
def test_a_bad_file_gets_one_clear_line(own, source, message):
    ran = own(source)
    assert (ran.status, ran.out) == (2, "") and message in ran.err


def test_an_auditors_text_stays_text(own):
    source = (
        "@claim('a|<b>', over=WORDS)\ndef c(w):\n    '''<i> & [x](y) \\x1b'''\n    return False"
    )
    markdown = own(source, "--engine", "exhaustive", "--format", "markdown").out
    assert r"a\|\<b\>" in markdown and "<i>" not in markdown and "[x](y)" not in markdown
    root = ElementTree.fromstring(own(source, "--engine", "exhaustive", "--format", "junit").out)
    assert root[0][0].get("name") == "a|<b>" and "<i> & " in root[0][0][0].text


def test_the_example_conjectures():
    file = ROOT / "docs/examples/conjectures.py"
    ran = run("audit", "--claims", file, "--depth", "quick", "--format", "json")
    found = [(claim["verdict"], claim["witness"]) for claim in json.loads(ran.out)["claims"]]
    assert found == [("refuted", [[1, 0, 0], [0, 1, 1]]), ("no-counterexample", None)]


@pytest.mark.parametrize(
    "said",
    [[], ["Not confirmed."], ["Unable to meet precondition."], ["Confirmed over all paths."]],
)
def test_crosshair_must_confirm_every_shape_in_so_many_words(said):
    output = [f"dyckmatrix_contracts.py:7: info: {each}" for each in said]
    claim = load_claims(None)["column-claim.amended"]
    assert interpret(output, claim, [(1, 1), (1, 2)]).outcome == "inconclusive"


@pytest.mark.skipif(sys.platform != "linux", reason="the patch reaches only a forked worker")
def test_an_exception_is_not_the_refutation_that_the_spec_expects(monkeypatch):
    claims = load_claims(None)
    broken = attrs.evolve(claims["column-claim"], predicate=lambda matrix: matrix.rows[99])
    monkeypatch.setitem(claims, broken.id, broken)
    (result,) = audit([broken], ["exhaustive"], Settings(DEPTHS["quick"], 0, 60, None), 1)
    assert (result.verdict, result.as_expected) == ("inconclusive", False)
    assert "IndexError" in result.findings["exhaustive"].detail


def test_one_inconclusive_engine_spoils_a_pass():
    findings = {"exhaustive": Finding("exhausted"), "crosshair": Finding("inconclusive")}
    assert Result(load_claims(None)["rule-r1"], findings).verdict == "inconclusive"
