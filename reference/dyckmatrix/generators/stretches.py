"""Defects whose parts lie any distance apart, and which stand anywhere in their run.

A pattern has a run of n like things, and may have one odd thing at a place in that run. Each
breaks its rule for every n from 3 on and for every place. Some break a second rule too.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.generators.renamings import Cycles, labelled


class Stretch(NamedTuple):
    kind: Kind
    condition: str
    way: str
    build: Callable[[int, int], Any]  # From the length of the run, and a place counted from 0.
    placed: bool  # The place makes a difference.
    tall: bool  # The peaks, rows or cycles grow with the run.


# A* is n times A, and A~B is the same with B in the place of one.
_WORDS = """
W1         dip-among-peaks           xD~Dx
W1         deep-dip                  xD D* x*
W1         opens-with-a-descent      D* x*
W1         dip-after-a-descent       x* D* D x
W1         dip-before-a-slope        D x* x D*
W1         long-below-ground         xD D xD* x
W1         many-dips                 Dx*
W1         excess-of-Ds              xD D*
W1         never-rises               D*
W1         one-descent-too-many      x* D* D
W1         one-D-among-peaks         xD~xDD
W2         one-x-among-peaks         xD~xxD
W2         excess-of-xs              x* xD
W2         excess-after-a-return     xD x*
W2         excess-under-a-peak       x* x* D*
W2         excess-by-steps           xxD*
W2         never-descends            x*
W2         one-descent-short         x* x D*
W2         x-in-the-descent          x* D~x
malformed  letter-among-peaks        xD~xd
malformed  letter-for-x              x~y D*
malformed  letter-for-D              x* D~y
malformed  letter-added-to-slope     x~yx D*
malformed  letter-added-to-descent   x* D~Dy
malformed  many-letters              x y* D
"""

# The same, of columns, each read from the top. A dot is a cell that is missing.
_MATRICES = """
M1         gap-in-the-run            1~0 1
M1         gap-above-a-row           10~00 10 01
M1         gap-that-row-2-fills      11~01 10 01
M1         long-gap                  1 0* 1
M1         opens-with-0s             0* 1
M1         row-of-0s                 01*
M1         stray-1                   10 00 00~10 01
M1         stray-1-above-new-ones    10 01 01~11 01
M2         no-vertex-dropped         11* 01
M2         none-dropped-many-added   11 01*
M2         row-repeated              11*
M2         row-of-0s                 100* 001
M2         c-equals-b                10* 11
M2         c-just-before-b           110* 101
M2         c-far-before-b            110 101*
M2         last-row-adds-nothing     11* 10
M2.1       returns-among-dropped     100~101 010 001
M2.1       returns-between-kept      111 100~101 011 010 001
M2.1       returns-after-kept        111* 101 010 001
M2.1       returns-for-a-kept-one    111* 101 010 010 001
M2.1       returns-before-kept       101 011* 010 001
M2.1       returns-far-before-b      101 010* 001
M2.1       returns-far-before-c      101 010 001*
M2.1       many-return               101* 010 001
M2.2       vertex-kept               10 10~11 01
M2.2       vertex-kept-before-b      11 10 10~11 10 01
M2.2       vertex-kept-above-a-row   100 100~110 010 001
M2.2       gap-among-kept            11~10 11 10 01
M2.2       vertex-returns            110 100~101 010 001
M2.2       kept-one-moved            110 100~101 011 010 001
M2.2       kept-far-before-c         10 11 01*
M2.2       many-kept                 10 11* 01
M2.3       gap-among-new             10 01~00 01
M2.3       gap-that-row-3-fills      100 010~001 010 001
M2.3       long-gap-after-b          10 00* 01
M2.3       long-gap-before-c         10 01 00* 01
M2.3       gap-far-after-a           10* 00 01
M2.3       stray-1-after-c           100 010 001 001~011 001
M3         empty-columns             1 0*
M3         empty-columns-of-2-rows   11 10 01 00*
M3         one-after-a-run           1* 0
M3         one-after-new-ones        10 01* 00
malformed  entry-in-row-1            1~2
malformed  entry-among-kept          11~12 10 01
malformed  entry-among-dropped       10~12 01
malformed  entry-among-new           10 01~02
malformed  entry-above-new           10 01~21
malformed  entry-among-long-dropped  100~102 010 001
malformed  short-first-row           10 .1*
malformed  long-first-row            10 01 0.*
malformed  long-last-row             10 01 .0*
malformed  short-middle-row          100 010 0.1*
malformed  row-short-by-one          100* 010 0.1
malformed  row-long-by-one           10* 01 .0
malformed  lengths-cancel            100 010 0.1* ..0*
"""

# Cycles, between bars. R and S are runs of n vertices, and v is the vertex of R at the place.
# R~1 has 1 in that place, R-v has nothing, and in R^1 the vertex changes places with the next of
# R 1. A cycle that holds r stands for n cycles, one for each vertex r of R, with its fellow s.
_DIGRAPHS = """
E1         cycle-repeated            R | R
E1         inside-the-next           R | R 1
E1         inside-the-previous       R 1 | R
E1         inside-a-long-next        1 | 1 R
E1         inside-a-long-previous    1 R | 1
E1         loop-on-a-vertex          1 R | v
E1         repeated-later            1 r | 1 v
E1         inside-a-far-cycle        1 2 | r | 2
E1         inside-a-later-cycle      1 | r | 2 1
E2         not-first-in-the-earlier  1 R | v 2
E2         not-first-in-the-later    1 2 | 3 R~1
E2         first-in-neither          1 R | 2 S~v
E2         again-after-parting       1 2 R | 1 3 S~v
E2         last-and-first            R 1 | 1 S
E2         first-and-last            1 R | S 1
E2         last-and-far-in           R 1 2 | S~1 3
E2         neighbours-exchanged      R 1 2 | R^1 3
E2         ends-exchanged            1 R 2 3 | 2 R 1 4
E2         rotated                   1 R 2 | R 1 3
E2         one-shared-replaced       R 1 2 | R~3 1 4
E2         one-shared-left-out       R 1 2 | R-v 1 3
E2         one-put-among-shared      R-v 1 2 | R 1 3
E2         many-shared-late          1 R | 2 R
E3         after-many-cycles         1 2 | r | 1 3
E3         last-after-many-cycles    1 2 | r | 3 2
E3         after-a-hub               4 1 2 | 4 r | 4 1 3
E3         from-one-of-many-cycles   s r | 1 | 2 v
E3         hub-returns               1 r | 2 | 1 3
E3         after-a-long-cycle        1 2 | R | 1 3
E3         from-a-long-cycle         1 R | 2 | 3 v
E3         into-a-long-cycle         1 2 | 3 | 4 R~2
E3         from-shared-vertices      R 1 | R 2 | 3 | 4 v
E3         many-return               R 1 | 2 | R 3
malformed  first-vertex-twice        1 R~1
malformed  last-vertex-twice         R v
malformed  cycle-run-twice           R R
malformed  shared-vertex-twice       R 1 | R 2 v
malformed  root-among-new            1 2 | 1 3 R~1
malformed  new-vertex-twice          1 2 | 1 3 R~3
malformed  empty-cycle               r | | 1
"""

# As the digraphs, of which these are the matrices.
_TALL_MATRICES = """
M2.1       returns-after-many-rows   1 2 | r | 1 3
M2.1       returns-from-any-row      r | 1 | v 2
M2.1       hub-returns               1 r | 2 | 1 3
M2.2       returns-under-a-hub       1 r | v 2
"""

_SPOILED_ROWS = """
malformed  entry-for-a-0-in-any-row  first 2
malformed  entry-for-a-1-in-any-row  own 2
"""


def _runs(pattern: str, n: int, place: int) -> Iterator[tuple[str, int]]:
    """Each thing, with how often it comes."""
    for token in pattern.split():
        usual, _, odd = token.partition("~")
        if odd:
            yield from ((usual, place), (odd, 1), (usual, n - place - 1))
        else:
            yield token.rstrip("*"), n if token[-1] == "*" else 1


def _word(pattern: str, n: int, place: int) -> str:
    return "".join(letters * times for letters, times in _runs(pattern, n, place))


def _matrix(pattern: str, n: int, place: int) -> list[list[int]]:
    runs = list(_runs(pattern, n, place))
    rows: list[list[int]] = [[] for _ in runs[0][0]]
    for column, times in runs:
        for row, cell in zip(rows, column, strict=True):
            row += [] if cell == "." else [int(cell)] * times
    return rows


def _digraph(pattern: str, n: int, place: int) -> Cycles:
    run, other = list(range(10, 10 + n)), list(range(10 + n, 10 + 2 * n))
    left, v, right = run[:place], run[place], run[place + 1 :]
    named = {"R": run, "S": other, "v": [v], "R-v": left + right}
    named["S~v"] = [*other[:place], v, *other[place + 1 :]]
    named["R^1"] = [*left, right[0], v, *right[1:], 1] if right else [*left, 1, v]

    def vertices(token: str) -> list[int]:
        if token in named or token.isdigit():
            return named.get(token) or [int(token)]
        whole = named[token[0]]
        return [*whole[:place], int(token[-1]), *whole[place + 1 :]]

    cycles = []
    for tokens in map(str.split, pattern.split("|")):
        if "r" in tokens:
            columns = ({"r": run, "s": other}.get(each) or [int(each)] * n for each in tokens)
            cycles += list(map(list, zip(*columns, strict=True)))
        else:
            cycles.append([vertex for token in tokens for vertex in vertices(token)])
    return labelled(cycles)


def _matrix_of_cycles(pattern: str, n: int, place: int) -> list[list[int]]:
    cycles = _digraph(pattern, n, place)
    width = max(map(max, cycles))
    rows = [[0] * width for _ in cycles]
    for row, cycle in zip(rows, cycles, strict=True):
        for vertex in cycle:
            row[vertex - 1] = 1
    return rows


def _spoiled(pattern: str, n: int, place: int) -> list[list[int]]:
    """The identity matrix, with a foreign entry in a later row: in column 1, or for its 1."""
    rows, (column, entry) = _matrix_of_cycles("1 | r", n, place), pattern.split()
    rows[place + 1][0 if column == "first" else place + 1] = int(entry)
    return rows


def _peaks(value: Any) -> int:
    return value.count("xD") if isinstance(value, str) else len(value)


def _tabled(kind: Kind, table: str, expand: Callable[[str, int, int], Any]) -> Iterator[Stretch]:
    for line in table.strip().splitlines():
        condition, way, pattern = line.split(maxsplit=2)
        build = partial(expand, pattern)
        placed, tall = build(3, 0) != build(3, 2), _peaks(build(5, 0)) > _peaks(build(3, 0))
        yield Stretch(kind, condition, way, build, placed, tall)


STRETCHES = [
    *_tabled("word", _WORDS, _word),
    *_tabled("matrix", _MATRICES, _matrix),
    *_tabled("matrix", _TALL_MATRICES, _matrix_of_cycles),
    *_tabled("matrix", _SPOILED_ROWS, _spoiled),
    *_tabled("digraph", _DIGRAPHS, _digraph),
]
