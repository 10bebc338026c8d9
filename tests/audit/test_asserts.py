"""Which asserts make a claim a check, and which failed asserts refute it."""

import contextlib
import importlib
import multiprocessing
import os
import subprocess
import sys
import textwrap
import unittest

import hypothesis
import numpy
import pandas
import pytest
import sympy

from dyckmatrix import DyckWord
from dyckmatrix.audit import SIZES, WORDS, claim, search

CASE = unittest.TestCase()
HEADER = "from dyckmatrix.audit import *\n"
REPORT = "\nprint(search(c, engines='exhaustive', depth='quick').verdict)"


def searched(predicate, over=SIZES, **options):
    return search(claim("c", over=over)(predicate), engines="exhaustive", depth="quick", **options)


def printed(*arguments, **options):
    command = [sys.executable, *arguments]
    return subprocess.check_output(command, text=True, **options).strip()


def test_a_reloaded_claim_is_judged_as_it_now_is(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)

    def verdict(source):
        (tmp_path / "edited_claims.py").write_text(source)
        importlib.invalidate_caches()
        return searched(importlib.reload(importlib.import_module("edited_claims")).c).verdict

    assert verdict("def c(n):\n    assert n > 0") == "no-counterexample"
    assert verdict("# A new line.\ndef c(n):\n    assert n > 0") == "no-counterexample"
    assert verdict("def c(n):\n    n < 0") == "inconclusive"
    assert verdict("def c(n):\n    assert n < 3") == "refuted"


@pytest.mark.parametrize(
    ("body", "verdict"),
    [
        ("assert n > 0", "no-counterexample"),
        ("assert n > 0, 'why'", "no-counterexample"),
        ("if n < 0: raise AssertionError('why')", "no-counterexample"),
        ("assert n < 2", "refuted"),
        ("n < 0", "inconclusive"),
        ("n == 'AssertionError'", "inconclusive"),
    ],
)
def test_a_claim_needs_no_source(body, verdict):
    names = {}
    exec(f"def c(n):\n    {body}", names)
    assert searched(names["c"]).verdict == verdict


def test_a_claim_may_come_from_standard_input():
    source = f"{HEADER}@claim('c', over=SIZES)\ndef c(n):\n    assert n > 0{REPORT}"
    assert printed("-", input=source) == "no-counterexample"


@pytest.mark.parametrize(
    ("way", "body", "verdict"),
    [
        ("-", "assert n < 0; return True", "inconclusive"),
        ("-c", "assert n < 0; return True", "inconclusive"),
        ("-c", "return n > 0", "no-counterexample"),
    ],
)
def test_python_o_is_noticed_without_a_file(way, body, verdict, tmp_path_factory):
    source = f"{HEADER}@claim('c', over=SIZES)\ndef c(n):\n    {body}{REPORT}"
    if way == "-c" and sys.version_info >= (3, 14):  # There a command may be indented.
        source = textwrap.indent(source, "  ")
    cache = tmp_path_factory.getbasetemp() / "optimized"
    options = {"input": source, "env": {**os.environ, "PYTHONPYCACHEPREFIX": str(cache)}}
    assert printed("-O", way, *([source] if way == "-c" else []), **options) == verdict


def guarded_inverse(n):
    assert n < 3
    return 1 / (n - 1)


def never_calls_its_check(n):
    def check():
        assert n > 0


def never_runs_its_generator(n):
    def steps():
        assert n < 0
        yield n

    steps()


def catches_an_exception(n):
    with contextlib.suppress(ZeroDivisionError):
        guarded_inverse(1)


def catches_a_guard(n):
    try:
        guarded_inverse(n + 1)
    except AssertionError:
        return True


def runs_a_librarys_asserts(n):
    hypothesis.strategies.integers(0, 3).validate()


@pytest.mark.parametrize(
    "predicate",
    [
        never_calls_its_check,
        never_runs_its_generator,
        catches_an_exception,
        catches_a_guard,
        runs_a_librarys_asserts,
    ],
)
def test_these_check_nothing(predicate):
    found = searched(predicate)
    assert found.verdict == "inconclusive" and "returned None" in found.reason


def with_pytest(n):
    with pytest.raises(ValueError):
        DyckWord("D" * (n < 3))


def with_numpy(n):
    numpy.testing.assert_array_equal([n < 3], [True])


def with_pandas_frames(n):
    pandas.testing.assert_frame_equal(pandas.DataFrame([n < 3]), pandas.DataFrame([True]))


def with_pandas_series(n):
    pandas.testing.assert_series_equal(pandas.Series([n]), pandas.Series([min(n, 2)]))


def with_unittest(n):
    CASE.assertLess(n, 3)


def with_unittest_as_context(n):
    with CASE.assertRaises(ValueError):
        DyckWord("D" * (n < 3))


def in_a_callback(n):
    def check(number):
        assert number < 3

    sympy.Matrix([n]).applyfunc(lambda entry: check(entry) or 0)


def with_numpy_as_context(n):
    with numpy.testing.assert_raises(ValueError):
        DyckWord("D" * (n < 3))


def beneath_a_result_of_the_authors(n):
    def check():
        assert n < 3

    def checks():
        check()
        return 1

    checks()


@pytest.mark.parametrize(
    "predicate",
    [
        with_pytest,
        with_numpy,
        with_pandas_frames,
        with_pandas_series,
        with_unittest,
        with_unittest_as_context,
        in_a_callback,
        with_numpy_as_context,
        beneath_a_result_of_the_authors,
    ],
)
def test_these_check_and_refute(predicate):
    assert searched(predicate, bound=2).verdict == "no-counterexample"
    assert searched(predicate).witness == 3


def test_pytest_says_what_was_not_raised():
    assert "DID NOT RAISE" in searched(with_pytest).reason


@pytest.mark.parametrize(
    "predicate",
    [
        lambda n: multiprocessing.Process().join(),
        lambda n: CASE.assertRaises(OSError, multiprocessing.Process().join),
    ],
    ids=["directly", "under a testing helper"],
)
def test_an_assert_inside_a_library_refutes_nothing(predicate):
    found = searched(predicate)
    assert found.verdict == "inconclusive"
    assert "AssertionError" in found.reason and "process.py" in found.reason


@pytest.mark.slow
def test_a_true_claim_is_not_refuted_by_sympys_own_assert():
    """In SymPy 1.14 an assert in `lll` fails at 31. A later SymPy may get it right."""

    def unimodular(n):
        return abs(sympy.Matrix([[1, 0], [sympy.catalan(n), 1]]).lll().det()) == 1

    found = searched(unimodular, bound=35)
    assert found.verdict == "no-counterexample" or "inside a library" in found.reason


def test_a_reason_names_the_file_of_an_assert_with_no_message():
    names = {}
    exec(compile("def c(word):\n    assert word.letters", "mine.py", "exec"), names)
    assert searched(names["c"], WORDS).reason == "Line 2 of mine.py fails: assert"


def test_the_standard_library_is_found_under_a_prefix_that_is_a_link(tmp_path):
    (tmp_path / "linked").symlink_to(sys.base_prefix)
    source = f"""
import multiprocessing, sys, unittest
sys.base_prefix = sys.base_exec_prefix = {str(tmp_path / "linked")!r}
{HEADER}
for predicate in unittest.TestCase().assertTrue, lambda n: multiprocessing.Process().join():
    c = claim("c", over=SIZES)(lambda n: predicate(n))
    print(search(c, engines="exhaustive", depth="quick").verdict)
"""
    assert printed("-c", source).split() == ["no-counterexample", "inconclusive"]
