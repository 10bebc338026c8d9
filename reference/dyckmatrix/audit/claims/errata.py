"""The findings of spec/errata.md. Each is the one cause of one or more refuted claims."""

import re
from collections.abc import Callable
from typing import Any

from dyckmatrix.audit.registry import Cause
from dyckmatrix.definitions.lookups import cycles_through

Cells = set[tuple[int, int]]


def _cells(test: Callable[[list[int], int, int], bool]) -> Callable[[Any], Cells]:
    """A function that picks out each cell (i, j) of a matrix for which test(column j, i, j)."""
    return lambda rows: {
        (i, j)
        for j, column in enumerate(map(list, zip(*rows, strict=True)), 1)
        for i in range(1, len(column) + 1)
        if test(column, i, j)
    }


def _letters(pattern: str) -> Callable[[Any], set[int]]:
    """A function that picks out the points of a word's path at which a match ends."""
    return lambda word: {match.end() for match in re.finditer(pattern, word)}


def _returning(cycles: Any) -> set[Any]:
    """The vertices whose cycles are not consecutive."""
    through = cycles_through(cycles).items()
    return {vertex for vertex, found in through if found[-1] - found[0] >= len(found)}


_VALLEY = "the valley at which the row is written", _letters("D(?=x)")

M3 = Cause(
    "M3",
    "gap",
    "M3",
    "Definition 2.1 lets a matrix end in columns of 0's. Such a matrix does not come back from "
    "its word, and it is a counterexample to Claim 1, whose proof takes each column to hold a 1. "
    "(Theorem 2.2 says only that words and matrices are in bijection, which is true even so. What "
    "fails is the claim of its proof, that the two algorithms are inverse.)",
    "Require a 1 in the last column (M3), and prove each such matrix to be that of a word, which "
    "section 5 leaves open.",
    "the column with no 1",
    _cells(lambda column, i, j: 1 not in column),
)
E3 = Cause(
    "E3",
    "gap",
    "E3",
    "E1 and E2 let a vertex leave and return in a later cycle. No Dyck matrix has such a digraph.",
    "Require the cycles through each vertex to be consecutive (E3), and add a proof, which "
    "section 2 does not give. E3 suffices only if E2 compares the order of the shared vertices, "
    "as (1 2 3)(2 1 4) shows. We also read E1 as comparing sets of vertices, let no cycle repeat "
    "a vertex, and allow no isolated vertex.",
    "the vertex that returns",
    _returning,
)
W3 = Cause(
    "W3",
    "convention",
    "W3",
    "The empty word is a Dyck word, but it is the word of no Dyck matrix.",
    "Leave the empty word out (W3).",
    "the path, which is one point",
    _letters("^$"),
)
ABC = Cause(
    "abc-imply-m2",
    "step",
    "0 elsewhere",
    "As worded, (A), (B) and (C) do not say what lies below the 0's to the left of column b, so M2 "
    "does not follow from them alone. That is a point of wording: (A) refers to R1, and the paper "
    "later takes it to mean a copy of the row above. The rows that getMatrix writes do meet M2.",
    "Add that the row holds 0's elsewhere, as R1 ensures.",
    "the 1 of which (A), (B) and (C) do not speak",
    _cells(lambda column, i, j: column[:i][-2:] == [0, 1] and 1 in column[: i - 1]),
)
LOOP = Cause(
    "loop-condition",
    "misprint",
    "negate it",
    'Line 2 of getMatrix is typeset with "until", but its condition is the one for going on.',
    'Read "while".',
    "the last letter that the loop reads",
    _letters("^."),
)
PREC = Cause(
    "prec-assignment",
    "misprint",
    "set prev",
    "Line 9 of getMatrix sets prec, so prev stays D and each further x of the slope opens a row.",
    "Set prev.",
    "the x that opens a row too many",
    _letters("Dxx"),
)
NEW_ONES = Cause(
    "new-ones-count",
    "misprint",
    "u >= 1",
    "(B) has u > 1, but a slope may have just one x.",
    "Read u >= 1.",
    "the slope with one x",
    _letters("Dx(?=D)"),
)
LETTER_COUNT = Cause(
    "letter-count",
    "misprint",
    "k columns",
    "Section 5 gives the word n x's, where n counts the rows. It has an x for each column.",
    "Read k for n, under M3.",
    "the column past the n-th",
    _cells(lambda column, i, j: j > len(column)),
)
SHARED = Cause(
    "shared-vertices",
    "reading",
    "#x - #D",
    "Section 3 gives the shared vertices as a difference, and names the D's first. That is true "
    "only with no sign, and with all letters so far counted. Counted for each peak, it fails "
    "either way on xxDxDxDD.",
    "Take #x - #D, over all letters up to the valley.",
    *_VALLEY,
)
GUARD = Cause(
    "rejects-non-dyck",
    "reading",
    "fail there",
    "The test in the loop of getMatrix is no guard against other strings. The paper assumes a "
    "Dyck word, and promises none.",
    "For a guard, fail when D exceeds X, and when they differ at the end.",
    "the end, which is off the diagonal",
    _letters(".$"),
)
COLUMN_INDEX = Cause(
    "column-index",
    "reading",
    "j = 1",
    "Line 4 of getDyckWord starts at j = 0. That fits if rows and columns count from 0, and "
    "not if they count from 1, as in Definition 2.1.",
    "Count from 0 in the listing, or start at j = 1.",
    "the first entry, which is in column 1",
    _cells(lambda column, i, j: i == j == 1),
)
X_MINUS_K = Cause(
    "x-minus-k",
    "reading",
    "the new k",
    "X - k = D in section 5 holds with the X from before line 9 and the k from after it, but not "
    "with the values that they have when the row is written.",
    "Take the old X and the new k.",
    *_VALLEY,
)
