"""Section 5, last part: getDyckWord, on the rows that getMatrix writes, gives the word back."""

from itertools import pairwise

from dyckmatrix.algorithms.get_dyck_word import get_dyck_word, scan_rows
from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.audit.claims import causes
from dyckmatrix.audit.claims.declaring import inference, statement
from dyckmatrix.audit.claims.premises import new_run
from dyckmatrix.audit.claims.rows import ABC
from dyckmatrix.audit.claims.vocabulary import (
    is_dyck_word,
    scan,
    scans,
    variables_at,
    written_cycles,
    written_rows,
)
from dyckmatrix.audit.domains import AMENDED_WORDS, BINARY_MATRICES, STRINGS
from dyckmatrix.audit.judging import assume
from dyckmatrix.definitions.coercion import Rows
from dyckmatrix.definitions.word import DyckWord

_PLACE = "Section 5"


def _dropped(word: DyckWord) -> list[int]:
    """For each row, how many of its 1's have a 0 below them in M'."""
    return [len(set(up).difference(low)) for up, low in pairwise([*written_cycles(word), ()])]


@statement("single-peak", AMENDED_WORDS, _PLACE, uses="first-row")
def single_peak(word: DyckWord) -> bool:
    """A non-empty word with no valley comes back from its matrix."""
    assume(not word.valleys)
    return get_dyck_word(get_matrix(word)) == word


@statement("first-scan", AMENDED_WORDS, _PLACE, uses="first-row")
def first_scan(word: DyckWord) -> bool:
    """The scan of the added row and row 1 writes the first slope."""
    row = written_rows(word)[0]
    return scan((0,) * len(row), row) == "x" * word.slopes[0]


@inference(
    "abc-imply-scan",
    BINARY_MATRICES,
    _PLACE,
    given=ABC,
    cause=causes.ABC,
    why=lambda rows: f"It meets M1, (A), (B) and (C), but its scans are {scans(rows)[1:-1]}.",
)
def abc_imply_scan(rows: Rows) -> bool:
    """By M1, (A), (B) with u >= 1, and (C), the scan of two rows writes at least one D, then
    u x's, and nothing else."""
    written = [(scan(*pair), new_run(*pair)[1]) for pair in pairwise(rows)]
    return all(each[:1] == "D" and each.lstrip("D") == "x" * u for each, u in written)


@inference("abc-imply-scan.amended", BINARY_MATRICES, _PLACE, given=f"{ABC} zeros-elsewhere")
def abc_imply_scan_amended(rows: Rows) -> bool:
    """By M1, (A), (B) with u >= 1, and (C), and with 0's elsewhere, the scan of two rows writes
    at least one D, then u x's, and nothing else."""
    return abc_imply_scan(rows)


@statement(
    "x-minus-k",
    AMENDED_WORDS,
    _PLACE,
    uses="rule-r1",
    cause=causes.X_MINUS_K,
    why=lambda word: (
        "When its rows are written, (X, k, D) is "
        f"{[(now['X'], now['k'], now['D']) for now in variables_at((8, 12), word)]}."
    ),
)
def x_minus_k(word: DyckWord) -> bool:
    """X - k = D, if we take the values that the variables have when a row is written."""
    return all(now["X"] - now["k"] == now["D"] for now in variables_at((8, 12), word))


@statement("x-minus-k.amended", AMENDED_WORDS, _PLACE, uses="rule-r1")
def x_minus_k_amended(word: DyckWord) -> bool:
    """At each valley, with X and D from before line 9 and k from after it, X - k = D, and that
    many 1's of the row have a 0 below them."""
    valleys = zip(variables_at((8,), word), variables_at((9,), word), _dropped(word), strict=False)
    return all(old["X"] - new["k"] == old["D"] == dropped for old, new, dropped in valleys)


@statement("dropped-ones", AMENDED_WORDS, _PLACE, uses="x-minus-k.amended")
def dropped_ones(word: DyckWord) -> bool:
    """As many 1's of a row have a 0 below them as its descent has D's."""
    return tuple(_dropped(word)) == word.descents


@statement("each-scan", AMENDED_WORDS, _PLACE, uses="abc-imply-scan dropped-ones rule-r2")
def each_scan(word: DyckWord) -> bool:
    """The scan of rows i and i + 1 writes descent i, and then slope i + 1."""
    runs = zip(word.descents, word.slopes[1:], strict=False)
    return scans(written_rows(word))[1:-1] == ["D" * down + "x" * up for down, up in runs]


@statement("before-last-row", AMENDED_WORDS, _PLACE, uses="first-scan each-scan")
def before_last_row(word: DyckWord) -> bool:
    """Before the added last row is scanned, the output is the word without its final descent."""
    return "".join(scans(written_rows(word))[:-1]) == word.letters.rstrip("D")


@statement("last-scan", AMENDED_WORDS, _PLACE, uses="yields-dyck-word")
def last_scan(word: DyckWord) -> bool:
    """The scan of the added last row writes D's alone, and they make the output a Dyck word."""
    rows = written_rows(word)
    last, output = scan(rows[-1], (0,) * len(rows[-1])), "".join(scan_rows(rows))
    return set(last) == {"D"} and output.endswith(last) and is_dyck_word(output)


@inference("final-descent-is-forced", STRINGS, _PLACE, given="W2 W1")
def final_descent_is_forced(letters: str) -> bool:
    """If a string meets W1 and W2, then no other number of final D's makes a Dyck word of it."""
    start = letters.rstrip("D")
    others = (start + "D" * count for count in range(len(letters) + 1))
    return all(other == letters for other in others if is_dyck_word(other))
