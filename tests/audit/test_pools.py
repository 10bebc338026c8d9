"""An assert that fails in a process pool counts as it would without the pool."""

import subprocess
import sys

import pytest

SCRIPT = """
import multiprocessing
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

def mine(n):
    assert n < 2

def quoting(n):
    entry = f'  File "{{multiprocessing.__file__}}", line 1, in f'
    assert n < 2, "Traceback (most recent call last):\\n" + entry

def helper(n):
    pandas.testing.assert_frame_equal(pandas.DataFrame([n]), pandas.DataFrame([1]))

def librarys(n):
    multiprocessing.Process().join()

def in_a_pool(function, n):
    {call}

if __name__ == "__main__":
    import functools, joblib, numpy, pandas
    from dyckmatrix.audit import *

    FORK = multiprocessing.get_context("fork")
    handed = functools.partial(numpy.testing.assert_equal, 1)
    for function in mine, quoting, helper, handed, librarys:
        c = claim("c", over=SIZES)(lambda n: in_a_pool(function, n) or True)
        found = search(c, depth="quick", engines="exhaustive", bound=2)
        print(found.verdict, found.witness, " ".join(found.reason.split()))
"""
CALLS = {
    "executor": "with ProcessPoolExecutor(1, FORK) as pool: pool.submit(function, n).result()",
    "Pool": "with FORK.Pool(1) as pool: pool.map(function, [n])",
    "threads": "with ThreadPoolExecutor(1) as pool: pool.submit(function, n).result()",
    "joblib": "joblib.Parallel(2, backend='threading')([joblib.delayed(function)(n)])",
}


@pytest.mark.parametrize("name", CALLS)
def test_the_authors_assert_refutes_and_a_librarys_does_not(name, tmp_path):
    (script := tmp_path / "script.py").write_text(SCRIPT.format(call=CALLS[name]))
    said = subprocess.check_output([sys.executable, script], text=True)
    mine, quoting, helper, handed, librarys = said.splitlines()
    assert mine == f"refuted 2 Line 6 of {script} fails: assert n < 2"
    assert quoting.startswith("refuted 2 Traceback") and helper.startswith("refuted 2 DataFrame")
    assert handed.startswith("refuted 2 Items are not equal")
    assert librarys.startswith("inconclusive") and "inside a library" in librarys
    assert "process.py fails: assert" in librarys
