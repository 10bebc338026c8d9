"""How well the audit answers users' conjectures: false ones with structure, and costly ones.

python tests/benchmarks/conjectures.py [false|costly]
"""

import runpy
import sys
import time
from itertools import combinations
from pathlib import Path

import sympy

from dyckmatrix import DyckWord, dyck_words, stirling_numbers
from dyckmatrix.audit import AMENDED_WORDS, MATRICES, SIZES, WORDS, claim, search

sys.path.insert(0, str(Path(__file__).parent.parent))
from helpers import ROOT
from structured import RARE_PROPERTIES


def false_conjectures():
    ratios = []
    for name, (has_property, smallest) in RARE_PROPERTIES.items():
        conjecture = claim("none", over=WORDS)(lambda word, has=has_property: not has(word))
        found = [search(conjecture, engines="hypothesis", seed=seed).witness for seed in range(3)]
        sizes = [witness and witness.semilength for witness in found]
        least = DyckWord(smallest).semilength
        ratios += [size / least for size in sizes if size]
        print(f"{name}: the smallest has semilength {least}; found {sizes}", flush=True)
    near = sum(ratio <= 1.5 for ratio in ratios)
    print(f"Refuted {len(ratios)} of {3 * len(RARE_PROPERTIES)}, {near} within 1.5 times the least")


@claim("determinant", over=MATRICES)
def determinant(matrix):
    exact = sympy.Matrix(matrix)
    return (exact * exact.T).det() > 0


@claim("real-roots", over=AMENDED_WORDS)
def real_roots(word):
    polynomial = sympy.Poly(stirling_numbers(word)[::-1], sympy.Symbol("t"))
    return len(polynomial.real_roots()) == word.semilength


@claim("all-minors", over=MATRICES)
def all_minors(matrix):
    exact, (n, k) = sympy.Matrix(matrix), matrix.shape
    return all(
        exact.extract(rows, columns).det() in (-1, 0, 1)
        for order in range(1, n + 1)
        for rows in combinations(range(n), order)
        for columns in combinations(range(k), order)
    )


@claim("catalan", over=SIZES)
def catalan(size):
    return sum(1 for _ in dyck_words(size)) == sympy.catalan(size)


@claim("false-at-size-4", over=MATRICES)
def false_at_size_4(matrix):
    return sympy.Matrix(matrix).rank() < 4


@claim("false-at-size-13", over=SIZES)
def false_at_size_13(size):
    return sum(len(word.peaks) for word in dyck_words(size)) < 5_000_000


@claim("false-at-semilength-12", over=WORDS)
def false_at_semilength_12(word):
    return word.letters != "xDxxDxDDxxxDDxDxDDxDxxDD"


@claim("cheap-and-true", over=WORDS)
def cheap_and_true(word):
    return len(word.peaks) <= word.semilength


@claim("a-fifth-of-a-second", over=WORDS)
def a_fifth_of_a_second(word):
    time.sleep(0.2)
    return True


def costly_conjectures():
    log_concave = runpy.run_path(ROOT / "docs/examples/log_concave.py")["log_concave"]
    false = (false_at_size_4, false_at_semilength_12, false_at_size_13, log_concave)
    true = (cheap_and_true, determinant, real_roots, all_minors, catalan)
    searches = [(conjecture, {}) for conjecture in (*false, *true)]
    searches.append((a_fifth_of_a_second, {"engines": "hypothesis", "timeout": 20}))
    for conjecture, options in searches:
        started = time.monotonic()
        found = search(conjecture, **options)
        print(f"{found}\nThat took {time.monotonic() - started:.1f} s.\n", flush=True)


if __name__ == "__main__":
    if "costly" not in sys.argv:
        false_conjectures()
    if "false" not in sys.argv:
        costly_conjectures()
