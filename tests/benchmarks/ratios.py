"""Speed and memory, each as a ratio within one run: python tests/benchmarks/ratios.py

The two sides are timed in turn, and the least of several times is taken for each. The rows against
SageMath need the `bench` extra. Exits 1 if a target is missed or was not measured.
"""

import gc
import json
import subprocess
import sys
import sysconfig
import tempfile
import time
import tracemalloc
from functools import partial, reduce
from itertools import islice
from operator import mul
from pathlib import Path
from random import Random

from dyckmatrix import (
    DyckWord,
    cycle_digraph,
    cycle_matrix,
    dyck_words,
    get_dyck_word,
    get_matrix,
    stirling_numbers,
    word_to_digraph,
)
from dyckmatrix.algorithms.get_dyck_word import scan_rows
from dyckmatrix.algorithms.get_matrix import filled, read_word
from dyckmatrix.audit import AMENDED_DIGRAPHS
from dyckmatrix.generators.random_words import random_word

COMMAND = str(Path(sysconfig.get_path("scripts")) / "dyckmatrix")


def seconds(action):
    gc.collect()
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def best(first, second, repeats):
    times = [(seconds(first), seconds(second)) for _ in range(repeats)]
    return tuple(map(min, zip(*times, strict=True)))


def ten_times(action):
    """So that both sides run about as long, and meet as much of the machine's noise."""
    for _ in range(10):
        action()


def peak_megabytes(action):
    tracemalloc.start()
    action()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def process(*command):
    return partial(subprocess.run, command, stdout=subprocess.DEVNULL, check=True)


def against_sage():
    import sage.all__sagemath_combinat as sage
    from sage.algebras.weyl_algebra import DifferentialWeylAlgebra
    from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

    assert [DyckWord(word) for word in sage.DyckWords(4)][::-1] == list(dyck_words(4))
    assert str(get_dyck_word(sage.matrix([[1, 1, 0], [1, 0, 1]]))) == "xxDxDD"
    times = best(lambda: list(sage.DyckWords(12)), lambda: list(dyck_words(12)), 5)
    yield "Sage / us: list the words of semilength 12", *times, ">=", 3

    x, d = DifferentialWeylAlgebra(PolynomialRing(sage.QQ, "x")).gens()
    letters, products = "xxDD" * 100, []

    def multiply():
        products.append(reduce(mul, (x if letter == "x" else d for letter in letters)))

    theirs = seconds(multiply)
    ours = min(seconds(partial(stirling_numbers, letters)) for _ in range(5))
    terms = enumerate(stirling_numbers(letters))
    assert dict(products[0].list()) == {((k,), (k,)): s for k, s in terms if s}
    yield "Sage / us: Stirling numbers of (x^2 D^2)^100", theirs, ours, ">=", 1000


def listed_digraphs():
    return [digraph for edges in range(12) for digraph in AMENDED_DIGRAPHS.members(edges)]


def against_ourselves():
    letters = random_word(2000, Random(0)).letters
    times = best(
        lambda: get_dyck_word(get_matrix(DyckWord(letters))),
        lambda: "".join(scan_rows(filled(list(read_word(letters))))),
        7,
    )
    yield "validated / not: round trip, semilength 2,000", *times, "<=", 1.5

    words = [random_word(size, Random(0), peaks=size // 2) for size in (2530, 800)]
    matrices = [get_matrix(word) for word in words]  # 3,200,450 and 320,000 cells.
    digraphs = [cycle_digraph(matrix) for matrix in matrices]
    for function, values in [
        (get_matrix, words),
        (get_dyck_word, matrices),
        (cycle_digraph, matrices),
        (cycle_matrix, digraphs),
    ]:
        actions = [partial(function, value) for value in values]
        name = f"10x the cells / 1x: {function.__name__}"
        large, small = best(actions[0], partial(ten_times, actions[1]), 7)
        yield f"{name}, time", large, small / 10, "<=", 12
        yield f"{name}, memory (MB)", *map(peak_megabytes, actions), "<=", 12

    words = [word for semilength in range(1, 12) for word in dyck_words(semilength)]
    times = best(listed_digraphs, lambda: [word_to_digraph(word) for word in words], 5)
    yield f"list {len(listed_digraphs()):,} digraphs / map {len(words):,} words", *times, "<=", 1

    convert = process(COMMAND, "convert", "xD", "--to", "matrix")
    times = best(convert, process(sys.executable, "-c", "import attrs, click"), 30)
    yield "convert xD / import attrs, click", *times, "<=", 2

    audits = [process(COMMAND, "audit", "--engine=exhaustive", f"--jobs={n}") for n in (1, 2)]
    yield "--jobs 1 / --jobs 2: exhaustive audit", *best(*audits, 2), ">=", 1.6


def bare_stack(letters):
    cycles, stack, vertex, previous = [], [], 0, "D"
    for letter in letters:
        if letter == "x":
            vertex += 1
            stack.append(vertex)
        else:
            if previous == "x":
                cycles.append(tuple(stack))
            stack.pop()
        previous = letter
    return cycles


def there_and_back(word):
    line = f"'{COMMAND}' convert '{word}' --to digraph | '{COMMAND}' convert --to word"
    return process("sh", "-c", line)


def many_words(count):
    words = ", ".join(f'"{word}"' for word in islice(dyck_words(12), count))
    convert = process(COMMAND, "convert", "--many", "--to", "digraph")
    return partial(convert, input=f"[{words}]".encode())


def the_short_way():
    words = {
        "(xxDxDD)^100000": "xxDxDD" * 100_000,
        "(xD)^4000": "xD" * 4000,
        "random, 4,000": random_word(4000, Random(0)).letters,
    }
    for name, letters in words.items():
        times = best(partial(word_to_digraph, letters), partial(bare_stack, letters), 7)
        # There is no target, since validation hashes each vertex that the bare loop only copies.
        yield f"word_to_digraph / bare stack: {name}", *times, None, None
    times = best(there_and_back("(xxDxDD)^100000"), there_and_back("(xxDxDD)^10000"), 3)
    yield "10x the peaks / 1x: convert there and back", *times, "<=", 12
    times = best(many_words(100_000), many_words(10_000), 3)
    yield "100,000 words / 10,000: convert --many", *times, "<=", 12
    rows = ("0," * i + "1" + ",0" * (1499 - i) for i in range(1500))
    grid = "\n".join(rows).encode()
    checks = [process(COMMAND, "check", "--from=matrix", *flags) for flags in (["--many"], [])]
    times = best(*(partial(check, input=grid) for check in checks), 3)
    yield "--many / without: check 1,500 x 1,500 in CSV", *times, "<=", 2


REFUSES_EVERYTHING = """
import json, sys
for line in sys.stdin:
    print(json.dumps({"id": json.loads(line)["id"], "error": ""}))
"""


def known_failures():
    """List every failure by its id, as docs/oracle.md shows, and compare with the pattern *."""

    def conform(file):
        options = ["--format=json", "--known-failures", file]
        command = [COMMAND, "conform", *options, "--", sys.executable, "-c", REFUSES_EVERYTHING]
        return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout)

    with tempfile.TemporaryDirectory() as folder:
        star, listed = Path(folder, "star.txt"), Path(folder, "listed.txt")
        star.write_text("*")
        ids = conform(star)["known_failures_that_fail"]
        listed.write_text("\n".join(ids))
        assert conform(listed)["passed"]
        times = best(partial(conform, listed), partial(conform, star), 3)
    yield f"{len(ids):,} ids / *: conform --known-failures", *times, "<=", 1.3


def main():
    met = True
    for rows in (the_short_way(), against_ourselves(), known_failures(), against_sage()):
        try:
            for name, first, second, relation, target in rows:
                ratio = first / second
                verdict = "no target"
                if target:
                    good = ratio >= target if relation == ">=" else ratio <= target
                    verdict = f"{relation} {target}: {'met' if good else 'MISSED'}"
                    met &= good
                print(f"{name:48}{first:9.4f} /{second:9.4f} ={ratio:8.2f}  {verdict}", flush=True)
        except ImportError:
            print("Not measured: the rows against SageMath, which need the bench extra.")
            met = False
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
