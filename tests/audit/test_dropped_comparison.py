"""A claim that asserts, but ends by dropping a comparison, has forgotten its `return`."""

import contextlib
import functools
import textwrap

import pytest

from dyckmatrix.audit import SIZES, claim, search


def validate(n):
    assert n > 0


def defined(body, inner=None):
    """A function on n with this body after a precondition. The body starts at line 3."""
    source = "def c(n):\n    assert n > 0\n" + textwrap.indent(body, "    ")
    names = globals() | {"inner": inner}
    exec(compile(source, "<mine>", "exec"), names)
    return names["c"]


def searched(predicate, **options):
    options = {"engines": "exhaustive", "depth": "quick"} | options
    return search(claim("c", over=SIZES)(predicate), **options)


@pytest.mark.parametrize(
    ("body", "line"),
    [
        ("n < 0", 3),
        ("n in (1, 2)", 3),
        ("n is None", 3),
        ("not n > 0", 3),
        ("0 < n < 2", 3),
        ("n > 0 and n < 2", 3),
        ("n < 0 or n < 2", 3),
        ("n < 2 if n % 2 else True", 3),
        ("n < 0\nreturn", 3),
        ("if n % 2:\n    n < 0\nelse:\n    assert n", 4),
        ("if n % 2:\n    return True\nn < 0", 5),
        ("squares = [k * k for k in range(n)]\nsum(squares) < 0", 4),
        ("with contextlib.nullcontext():\n    m = n\nm < 0", 5),
        ("try:\n    m = 1 // n\nexcept ZeroDivisionError:\n    m = 0\nm < 0", 7),
    ],
)
def test_the_reason_names_the_line(body, line):
    found = searched(defined(body))
    assert found.verdict == "inconclusive"
    assert found.reason.endswith(f"`return` or `assert` at line {line} of <mine>")


@pytest.mark.parametrize(
    "body",
    [
        "assert n >= 1",
        "assert 0 < n < 10**6 or n is None",
        "is_odd = n % 2 == 1",
        "validate(n)",
        "n > 0 or pytest.fail('not positive')",
        "n < 0 and pytest.fail('negative')",
        "if n < 0:\n    pass",
        "n < 0\nreturn True",
        "n < 0\nassert n",
        "if n > 0:\n    return True\nn < 0",
        "def unused():\n    n < 0",
        "with pytest.raises(TypeError):\n    n < 'a'",
        "try:\n    n < 'a'\nexcept TypeError:\n    return\nelse:\n    assert False",
        "try:\n    n < 1\nexcept TypeError:\n    assert False",
    ],
)
def test_a_sound_claim_passes(body):
    assert searched(defined(body)).verdict == "no-counterexample"


@pytest.mark.parametrize(
    "engine", ["exhaustive", "hypothesis", pytest.param("crosshair", marks=pytest.mark.slow)]
)
def test_each_engine_catches_it_behind_a_helper_that_validates(engine):
    def forgets(n):
        validate(n)
        n < 0  # noqa: B015

    found = searched(forgets, engines=engine)
    assert found.verdict == "inconclusive"
    assert f"line {forgets.__code__.co_firstlineno + 2} of {__file__}: n < 0" in found.reason


def test_it_is_caught_under_decorators():
    decorated = contextlib.contextmanager(lambda: (yield))()(functools.cache(defined("n < 0")))
    assert "at line 3" in searched(decorated).reason


@pytest.mark.parametrize(
    ("comparison", "decorator", "verdict"),
    [
        ("n < 'a'", "with pytest.raises(TypeError):\n    inner(n)", "no-counterexample"),
        ("n < 'a'", "pytest.raises(TypeError, inner, n)", "no-counterexample"),
        ("n < 0", "with contextlib.nullcontext():\n    return inner(n)", "inconclusive"),
        ("n < 0", "assert all([k for k in (n, 1)])\nreturn inner(n)", "inconclusive"),
        ("n < 0", "inner(n)", "inconclusive"),
        ("n < 0", "[inner(k) for k in (n, 1)]", "inconclusive"),
        ("n < 0", "squares = {k: k * k for k in range(n)}\ninner(n)", "inconclusive"),
        ("n < 'a'", "try:\n    inner(n)\nexcept TypeError:\n    pass", "no-counterexample"),
    ],
)
def test_only_a_decorator_that_may_expect_an_error_hides_it(comparison, decorator, verdict):
    inner = defined(comparison)
    assert searched(functools.wraps(inner)(defined(decorator, inner))).verdict == verdict


@pytest.mark.parametrize("last_line", ["n < 0", "1 // (13 - n) < 0"])
def test_it_is_caught_where_only_a_case_past_the_default_bound_gets_there(last_line):
    predicate = defined(f"if n < 12:\n    return True\n{last_line}")
    assert "at line 5" in searched(predicate, depth="standard", max_size=14).reason


def test_a_witness_or_another_reason_comes_first():
    assert searched(defined("assert n < 12\nn < 0"), depth="standard").witness == 12
    assert "ZeroDivisionError" in searched(defined("1 // (3 - n) < 0")).reason
