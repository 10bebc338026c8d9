"""When the asserts of an installed package make a claim a check, and when they refute it."""

import importlib
import json
import sys

import pytest

from dyckmatrix.audit import SIZES, claim, search

LAB = """
import functools
import numpy

def _validate(n):
    assert n > 0

def _decorated(function):
    @functools.wraps(function)
    def wrapper(n):
        result = function(n)
        str(n)
        return result
    return wrapper

def square(n):
    _validate(n)
    return n * n

def checked_root(n):
    numpy.testing.assert_allclose((n**0.5) ** 2, n)
    return n**0.5

def least_factor(n):
    _validate(n)
    return next((k for k in range(2, n) if n % k == 0), None)

def half(n):
    assert n > 0
    if n % 2 == 0:
        return n // 2

def check_for_a_factor(n, *options):
    _validate(n)
    if n == 4:
        return 2

def steps(n):
    _validate(n)
    yield from range(n)

def show(n):
    str(square(n))

class Box:
    def __init__(self, n):
        _validate(n)

decorated_square = _decorated(square)

def apply(function, n):
    function(n)
    return n

def _compare(n, most):
    assert n <= most

def check(n):
    _compare(square(n), 9)

def verify_at_its_end(n):
    return _compare(n, 3)

def verify_each(n):
    [_compare(each, 3) for each in range(n + 1)]

def with_numpy(n):
    numpy.testing.assert_array_less(n, 4)

decorated_check = _decorated(check)
"""
FROM_HERE = ["a folder", "a wheel", "editable"]
FROM_ELSEWHERE = ["a folder that is gone", "an index"]


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Lay the package `lab` out as pip would, with the record of where it came from."""

    def installed(origin, source=LAB):
        (site := tmp_path / "site-packages").mkdir()
        (project := tmp_path / "project").mkdir()
        (wheel := tmp_path / "lab.whl").touch()
        ((project if origin == "editable" else site) / "lab.py").write_text(source)
        (record := site / "lab-1.dist-info").mkdir()
        (record / "METADATA").write_text("Name: Lab\nVersion: 1\n")
        (record / "RECORD").write_text("" if origin == "editable" else "lab.py,,\n")
        origins = {
            "a folder": {"url": project.as_uri(), "dir_info": {}},
            "a wheel": {"url": wheel.as_uri(), "archive_info": {}},
            "editable": {"url": project.as_uri(), "dir_info": {"editable": True}},
            "a folder that is gone": {"url": (tmp_path / "gone").as_uri(), "dir_info": {}},
        }
        if origin in origins:
            (record / "direct_url.json").write_text(json.dumps(origins[origin]))
        (left_over := site / "removed-1.dist-info").mkdir()  # It has lost its metadata.
        (left_over / "top_level.txt").write_text("removed\n")
        monkeypatch.syspath_prepend(site)
        monkeypatch.syspath_prepend(project)
        return importlib.import_module("lab")

    yield installed
    sys.modules.pop("lab", None)


def searched(body, lab, bound=6):
    """Search a claim on n whose one statement is `body`. It is in a module of its own."""
    names = {"__name__": "claims", "lab": lab}
    exec(f"def mine(n):\n    assert n < 4\ndef c(n):\n    {body}", names)
    predicate = claim("c", over=SIZES)(names["c"])
    return search(predicate, engines="exhaustive", depth="quick", bound=bound)


def assert_nothing_was_checked(found):
    assert found.verdict == "inconclusive" and "returned None" in found.reason


@pytest.mark.parametrize("origin", ["a folder", "a wheel", *FROM_ELSEWHERE])
def test_a_claim_that_forgets_its_return_checks_nothing(origin, install):
    assert_nothing_was_checked(searched("lab.square(n) < 0", install(origin)))


@pytest.mark.parametrize(
    "body",
    [
        "lab.decorated_square(n) < 0",
        "lab.checked_root(n) < 0",
        "lab.least_factor(n) == 0",
        "lab.half(n) == 0",
        "lab.check_for_a_factor(n) is None",
        "sum(lab.steps(n)) < 0",
        "lab.Box(n) is None",
        "lab.show(n)",
        "all(lab.square(k) < 0 for k in range(1, n))",
    ],
)
def test_nor_do_other_asserts_beneath_a_result(body, install):
    found = searched(body, install("a wheel"))
    assert_nothing_was_checked(found)
    assert "beneath an installed function with a result" in found.reason


def test_nor_do_those_of_a_module_that_the_claim_imports(tmp_path, monkeypatch):
    (tmp_path / "self_testing.py").write_text("def test():\n    assert True\ntest()\n")
    monkeypatch.syspath_prepend(tmp_path)
    assert_nothing_was_checked(searched("import self_testing; n < 0", None))


@pytest.mark.parametrize("origin", FROM_HERE)
def test_a_check_is_the_authors_if_its_package_came_from_here(origin, install):
    lab = install(origin)
    assert searched("lab.check(n)", lab, bound=3).verdict == "no-counterexample"
    assert searched("lab.check(n)", lab).witness == 4


def test_a_copy_that_is_later_on_the_path_does_not_count(install, tmp_path, monkeypatch):
    (record := tmp_path / "system/site-packages/lab-0.dist-info").mkdir(parents=True)
    (record / "METADATA").write_text("Name: Lab\nVersion: 0\n")
    (record / "top_level.txt").write_text("lab\n")
    monkeypatch.syspath_prepend(record.parent)
    assert searched("lab.check(n)", install("a folder")).witness == 4


def test_in_the_authors_own_files_a_check_counts_beneath_a_result_too(install):
    lab = install("editable")
    assert searched("lab.apply(lab.check, n)", lab, bound=3).verdict == "no-counterexample"


@pytest.mark.parametrize("origin", FROM_ELSEWHERE)
def test_otherwise_it_neither_checks_nor_refutes(origin, install):
    lab = install(origin)
    assert_nothing_was_checked(searched("lab.check(n)", lab, bound=3))
    assert "inside a library" in searched("lab.check(n)", lab).reason


@pytest.mark.parametrize(
    "body",
    [
        "lab.decorated_check(n)",
        "lab.verify_at_its_end(n)",
        "lab.verify_each(n)",
        "lab.with_numpy(n)",
        "[lab.check(each) for each in [n]]",
        "lab.apply(mine, n)",
        "lab.apply(lambda k: lab.check(k), n)",
    ],
)
def test_these_check_and_refute(body, install):
    lab = install("a wheel")
    assert searched(body, lab, bound=3).verdict == "no-counterexample"
    assert searched(body, lab).witness == 4


DECORATED = """
import functools

def renaming(function):
    @functools.wraps(function)
    def wrapper(*a, **kw):
        return function(*a, **kw)
    return wrapper

def bare(function):
    return lambda n: function(n)

class Counting:
    def __init__(self, function):
        self.function = function
    def __call__(self, *args):
        return self.function(*args)

def requiring(guard):
    def decorate(function):
        def guarded(*args):
            guard(*args)
            return function(*args)
        return guarded
    return decorate

def assert_small(n):
    assert n < 4

@functools.singledispatch
@renaming
def assert_twice_decorated(n):
    assert n < 4

@bare
def assert_unnamed(n):
    assert n < 4

@Counting
def assert_counted(n):
    assert n < 4

def solve(*args):
    assert_twice_decorated(*args)
    return True

decorated_solve = renaming(solve)
validated = requiring(assert_small)(bool)
validating_object = Counting(assert_small)

class Case:
    @renaming
    def assert_small(self, n):
        assert n < 4
"""
DIRECTLY = "lab.{}(n); return True"
IN_A_POOL = (
    "with __import__('multiprocessing').get_context('fork').Pool(1) as pool:"
    " return pool.apply(eval, [f'__import__(\"lab\").{}({{n}})']) or True"
)


@pytest.mark.parametrize("call", [DIRECTLY, IN_A_POOL], ids=["directly", "in a pool"])
@pytest.mark.parametrize("helper", ["assert_twice_decorated", "assert_unnamed", "assert_counted"])
def test_a_librarys_helper_refutes_through_its_decorators(helper, call, install):
    assert searched(call.format(helper), install("an index", DECORATED)).witness == 4


def test_so_does_a_method(install):
    lab = install("an index", DECORATED)
    assert searched(DIRECTLY.format("Case().assert_small"), lab).witness == 4


@pytest.mark.parametrize("call", [DIRECTLY, IN_A_POOL], ids=["directly", "in a pool"])
@pytest.mark.parametrize("function", ["solve", "decorated_solve", "validated", "validating_object"])
def test_but_not_where_the_library_itself_calls_it(function, call, install):
    found = searched(call.format(function), install("an index", DECORATED))
    assert found.verdict == "inconclusive" and "inside a library" in found.reason
