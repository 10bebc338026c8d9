"""An auditor's own claims, in the ways that people write and run them."""

import json
import os
import re
import shlex
import subprocess
import sys
from xml.etree import ElementTree

import hypothesis
import pytest

from dyckmatrix import DyckMatrix, DyckWord, get_dyck_word, strategies
from dyckmatrix.audit import MATRICES, WORDS, assert_unrefuted, assume, claim, pairs, search
from dyckmatrix.audit.case_text import with_powers
from dyckmatrix.formats import read
from helpers import ROOT, run

HEADER = "import os, hypothesis\nfrom dyckmatrix.audit import *\n"
QUICK = {"depth": "quick"}


@pytest.fixture
def own(tmp_path):
    def audit_source(source, *arguments, **options):
        (tmp_path / "my claims.py").write_text(HEADER + source)
        arguments = ("--claims", "my claims.py", "--depth", "quick", *arguments)
        ran = run("audit", *arguments, cwd=tmp_path, **options)
        assert [path.name for path in tmp_path.iterdir()] == ["my claims.py"]
        return ran

    return audit_source


def verdicts(ran):
    return {each["id"]: (each["verdict"], each["reason"]) for each in json.loads(ran.out)["claims"]}


STYLES = """
def check(peak):
    assert peak > 0

@claim("message", over=WORDS)
def a(word):
    assert len(word.peaks) < 2, f"{len(word.peaks)} peaks"

@claim("no-message", over=WORDS)
def b(word):
    assert word.semilength < 2

@claim("true", over=WORDS)
def c(word):
    assert len(word.letters) % 2 == 0

@claim("in-a-helper", over=WORDS)
def d(word):
    for peak in word.peaks:
        check(peak)

@claim("asserts-and-returns", over=WORDS)
def e(word):
    assert word.semilength >= 0
    return True

@claim("returns", over=WORDS)
def f(word):
    print("noise")
    return word.semilength >= 0

@claim("forgets-to-return", over=WORDS)
def g(word):
    word.semilength < 0

def guarded_peaks(word):
    assert word.letters is not None
    return len(word.peaks)

@claim("forgets-beside-a-guard", over=WORDS)
def i(word):
    if guarded_peaks(word) < 2:
        return True

@claim("cached", over=WORDS)
@__import__("functools").cache
def j(word):
    check(word.semilength + 1)

@claim("returns-only-sometimes", over=WORDS)
def h(word):
    if word.semilength < 5:
        return True
"""


def test_a_claim_may_assert_or_return_but_must_do_one(own):
    silent = (
        "inconclusive",
        "the claim returned None, with no assert in it or in a helper that returns nothing",
    )
    assert verdicts(own(STYLES, "--format=json", "--engine=exhaustive")) == {
        "message": ("refuted", "2 peaks"),
        "no-message": ("refuted", "Line 13 of my claims.py fails: assert word.semilength < 2"),
        **dict.fromkeys(
            ["true", "in-a-helper", "asserts-and-returns", "returns", "cached"],
            ("no-counterexample", ""),
        ),
        **dict.fromkeys(
            ["forgets-to-return", "forgets-beside-a-guard", "returns-only-sometimes"], silent
        ),
    }


def test_asserts_that_python_has_switched_off_check_nothing(own, tmp_path_factory):
    cache = {"PYTHONPYCACHEPREFIX": str(tmp_path_factory.mktemp("bytecode"))}
    optimized = {**os.environ, "PYTHONOPTIMIZE": "1", **cache}
    found = verdicts(own(STYLES, "--format=json", "--engine=exhaustive", env=optimized))
    assert [id for id in found if found[id][0] != "inconclusive"] == ["returns"]
    assert "switched" in found["asserts-and-returns"][1] and "switched" in found["in-a-helper"][1]


def test_so_do_those_of_an_installed_helper(own, tmp_path_factory):
    (installed := tmp_path_factory.mktemp("env") / "site-packages").mkdir()
    (installed / "mine.py").write_text("def check(word):\n    assert word.semilength < 3\n")
    source = "import mine\n@claim('c', over=WORDS)\ndef c(w):\n    mine.check(w)\n    return True"
    env = {**os.environ, "PYTHONPATH": str(installed), "PYTHONOPTIMIZE": "1"}
    env["PYTHONPYCACHEPREFIX"] = str(installed.parent)
    assert "switched" in verdicts(own(source, "--format=json", env=env))["c"][1]


@pytest.mark.slow
@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("assuming", [assume, hypothesis.assume], ids=["ours", "Hypothesis's"])
def test_assumptions_are_honoured_and_counted(assuming):
    def valleys_if(condition):
        @claim("valleys", over=WORDS)
        def valleys(word):
            assuming(condition(word.semilength))
            assert len(word.valleys) == len(word.peaks) - 1

        return search(valleys, max_size=16, **QUICK)

    found = valleys_if(lambda size: size > 0)
    assert (found.verdict, found.witness) == ("no-counterexample", None)
    assert "197 cases, of which 196 met the assumptions" in repr(found)
    assert valleys_if(lambda size: size > 15).verdict == "no-counterexample"
    assert valleys_if(lambda size: True).witness == DyckWord("")
    never = valleys_if(lambda size: size < 0)
    assert (
        never.verdict == "inconclusive" and "vacuous" in never.reason and "vacuous" in repr(never)
    )


def test_a_bound_moves_the_exhaustive_search():
    def not_one_word(word):
        return word.letters != "xxDxDDxxxDDxDDxD"

    options = {"engines": ["exhaustive"], **QUICK}
    assert_unrefuted(claim("rare", over=WORDS)(not_one_word), **options)
    with pytest.raises(AssertionError, match=r"xxDxDDxxxDDxDDxD \(a smallest one\)"):
        assert_unrefuted(claim("rare", over=WORDS, bound=8)(not_one_word), **options)


def test_assert_unrefuted_fails_on_inconclusive_too():
    with pytest.raises(AssertionError, match=r"(?s)inconclusive.*ZeroDivisionError"):
        assert_unrefuted(claim("c", over=WORDS)(lambda word: 1 / 0), **QUICK)


def test_the_witness_over_pairs_is_two_values():
    @claim("injective", over=pairs(MATRICES))
    def injective(pair):
        assume(pair[0] != pair[1])
        return get_dyck_word(pair[0]) != get_dyck_word(pair[1])

    assert search(injective, **QUICK).witness == (DyckMatrix([[1]]), DyckMatrix([[1, 0]]))


def test_misuse_is_named():
    with pytest.raises(TypeError, match="under @claim"):
        search(len)
    marked = claim("c", over=WORDS)(lambda word: True)
    for options in (
        {"depth": "deeper"},
        {"engines": ["z3"]},
        {"timeout": 0},
        {"max_size": 0},
        {"bound": 1.5},
    ):
        with pytest.raises(ValueError, match=next(iter(options))):
            search(marked, **options)
    with pytest.raises(TypeError, match="neither true nor false"):
        bool(search(marked, **QUICK))
    with pytest.raises(ValueError, match="claims c, d"):
        search(claim("d", over=MATRICES)(marked))


SCRIPT = """
print("once")
@claim("even", over=WORDS)
def even(word):
    assert len(word.letters) % 2 == 0
print(search(even, max_size=3))
"""


@pytest.mark.parametrize(
    ("command", "crosshair"),
    [(["script.py"], "exhausted"), (["-c", HEADER + SCRIPT], "no result, so the verdict rests")],
    ids=["script", "no file"],
)
def test_search_runs_a_script_once_and_needs_no_file(command, crosshair, tmp_path):
    (tmp_path / "script.py").write_text(HEADER + SCRIPT)
    said = subprocess.check_output([sys.executable, *command], cwd=tmp_path, text=True)
    assert said.startswith("once\neven: no counterexample") and said.count("once") == 1
    assert f"crosshair   {crosshair}" in said
    assert [path.name for path in tmp_path.iterdir()] == ["script.py"]


def test_a_claim_that_returns_0_is_told_so():
    assert "returned 0" in search(claim("c", over=WORDS)(lambda word: 0), **QUICK).reason


def test_the_notes_count_only_the_claims_that_an_engine_finished(own):
    source = "claim('a', over=WORDS)(lambda w: True)\nclaim('b', over=WORDS)(lambda w: 1 / 0)"
    text = " ".join(own(source, "--engine=exhaustive").out.split())
    assert "ran on 2 of 2 claims, with no result on 1; on 1 it exhausted words" in text


def test_the_sizes_of_search_win_over_those_of_claim():
    short = claim("c", over=WORDS, bound=2, max_size=2)(lambda word: word.semilength < 3)
    assert search(short, **QUICK).verdict == "no-counterexample"
    for sizes in ({"bound": 3}, {"max_size": 3}):
        assert search(short, **sizes, **QUICK).witness.semilength == 3
        with pytest.raises(AssertionError, match="refuted"):
            assert_unrefuted(short, **sizes, **QUICK)


@pytest.mark.parametrize("flag", ["--bound", "--max-size"])
def test_so_do_those_of_the_command_line(own, flag):
    source = "claim('c', over=WORDS, bound=2, max_size=2)(lambda word: word.semilength < 3)"
    ran = own(source, flag, "3")
    assert ran.status == 1 and "semilength 3" in ran.out and f"{flag} 3 CLAIM" in ran.out
    assert run("audit", flag, "3").status == 2


def test_a_long_witness_is_written_with_powers_and_its_size(own):
    source = "claim('c', over=WORDS, max_size=50)(lambda word: len(word.peaks) < 46)"
    assert re.search(r"^c +refuted +\(xD\)\^46 +semilength 46$", own(source).out, re.M)
    (data,) = json.loads(own(source, "--format=json").out)["claims"]
    assert (data["witness"], data["witness_size"]) == ("xD" * 46, 46)


@hypothesis.given(strategies.words())
def test_a_word_with_powers_reads_back(word):
    assert read(with_powers(word.letters), "word") == word


@pytest.mark.slow
def test_the_hint_under_a_report_can_be_run(own, tmp_path):
    hint = own("claim('c', over=WORDS)(lambda word: True)").out.split("name it: ")[1]
    ran = run(*shlex.split(hint.replace("CLAIM", "c"))[1:], cwd=tmp_path)
    assert ran.status == 0 and ran.out.startswith("c: no counterexample")
    assert "semilength 0 to 33" in " ".join(ran.out.split())
    assert "--bound" in ran.out.partition("\nFurther ")[2]


def test_what_a_claim_starts_is_ended_and_is_no_part_of_the_report(own):
    """`run` waits for the pipes to close, which the child would keep open."""
    source = "claim('c', over=WORDS)(lambda word: os.system('echo noise; sleep 3600') == 0)"
    ran = own(source, "--engine=exhaustive", "--timeout=1", "--format=json")
    assert (ran.status, verdicts(ran)["c"][0]) == (1, "inconclusive")


def test_the_report_does_not_overwrite_the_claims(own):
    ran = own("", "-o", "my claims.py")
    assert ran.status == 2 and "overwrite" in ran.err


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("def (", "SyntaxError"),
        ("\nundefined", "line 4: NameError"),
        ("", "holds no claim"),
        ("claim('a', over=WORDS)(bool); claim('a', over=WORDS)(bool)", "two claims"),
        ("claim('a', over=[])(bool)", "WORDS, MATRICES or DIGRAPHS"),
        ("claim('a', over=WORDS, bound=-1)(bool)", "bound= takes a size"),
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
    case = root.find(".//testcase")
    assert case.get("name") == "a|<b>" and "<i> & " in case[0].text


def test_the_example_conjectures():
    file = ROOT / "docs/examples/conjectures.py"
    ran = run("audit", "--claims", file, "--depth", "quick", "--format", "json")
    found = [(claim["verdict"], claim["witness"]) for claim in json.loads(ran.out)["claims"]]
    assert found == [("refuted", [[1, 0, 0], [0, 1, 1]]), ("no-counterexample", None)]
