"""Tables of defects whose parts can lie any distance apart, anywhere in a long run.

A row gives the rule that is broken, a name for the way of breaking it, and a pattern in the
notation that notation.py explains. A pattern breaks its rule for every length n from 3 on and at
every position. Some break a second rule too.

Rows may be added anywhere. The first two columns are part of case ids, so an existing row must
not be changed or removed.
"""

from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.generators.invalid import notation
from dyckmatrix.generators.invalid.scalable import ScalableDefect

# A* is n copies of A. A~B is the same, with B in the place of one copy.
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

# Each group of digits is a column, written from the top down. A dot is a missing cell.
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

# Bars separate the cycles. R and S are runs of n vertices, and a cycle with r stands for n cycles.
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

# These matrices have many rows. Each is written as the digraph that has a cycle for each row.
_MATRICES_OF_DIGRAPHS = """
M2.1       returns-after-many-rows   1 2 | r | 1 3
M2.1       returns-from-any-row      r | 1 | v 2
M2.1       hub-returns               1 r | 2 | 1 3
M2.2       returns-under-a-hub       1 r | v 2
"""

# An identity matrix, with this entry in this column of one row.
_SPOILED_IDENTITIES = """
malformed  entry-for-a-0-in-any-row  first 2
malformed  entry-for-a-1-in-any-row  diagonal 2
"""


@cache
def defect_patterns(kind: Kind) -> list[ScalableDefect]:
    """List the defects in the tables of one kind."""
    if kind == "word":
        return list(_read_table(kind, _WORDS, notation.build_word))
    if kind == "digraph":
        return list(_read_table(kind, _DIGRAPHS, notation.build_digraph))
    return [
        *_read_table(kind, _MATRICES, notation.build_matrix),
        *_read_table(kind, _MATRICES_OF_DIGRAPHS, notation.build_matrix_of_digraph),
        *_read_table(kind, _SPOILED_IDENTITIES, notation.build_spoiled_identity),
    ]


def _read_table(
    kind: Kind, table: str, builder: Callable[[str, int, int], Any]
) -> Iterator[ScalableDefect]:
    for row in table.strip().splitlines():
        condition, way, pattern = row.split(maxsplit=2)
        build = partial(builder, pattern)
        has_position = build(3, 0) != build(3, 2)
        adds_peaks = _peak_count(build(5, 0)) > _peak_count(build(3, 0))
        yield ScalableDefect(kind, condition, way, build, has_position, adds_peaks)


def _peak_count(value: Any) -> int:
    return value.count("xD") if isinstance(value, str) else len(value)
