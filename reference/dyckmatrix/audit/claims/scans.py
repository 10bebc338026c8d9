"""The claims of the last part of section 5: getDyckWord undoes getMatrix, scan by scan."""

import re
from itertools import pairwise

from dyckmatrix.algorithms.get_dyck_word import get_dyck_word
from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.audit.claims import errata
from dyckmatrix.audit.claims.declaring import inference, statement
from dyckmatrix.audit.claims.observing import (
    WRITING_A_ROW,
    variables_at,
    written_cycles,
    written_letters,
    written_rows,
    written_scans,
)
from dyckmatrix.audit.claims.premises import new_run
from dyckmatrix.audit.claims.rows import ABC
from dyckmatrix.audit.claims.vocabulary import (
    is_dyck_word,
    scan,
    scans,
)
from dyckmatrix.audit.domains import AMENDED_WORDS, BINARY_MATRICES, PAPER_STRINGS
from dyckmatrix.audit.judging import assume
from dyckmatrix.definitions.coercion import Rows
from dyckmatrix.definitions.word import DyckWord

_PLACE = "Section 5"


def _dropped(word: DyckWord) -> list[int]:
    """For each row, how many of its 1's have a 0 below them in M'."""
    return [len(set(up).difference(low)) for up, low in pairwise([*written_cycles(word), ()])]


@statement(
    "single-peak", AMENDED_WORDS, _PLACE, uses="before-last-row last-scan final-descent-is-forced"
)
def single_peak(word: DyckWord) -> bool:
    """A non-empty word with no valley comes back from its matrix."""
    assume(not word.valleys)
    return get_dyck_word(get_matrix(word)) == word


@statement("first-scan", AMENDED_WORDS, _PLACE, uses="window-rule rows-of-one-length first-row")
def first_scan(word: DyckWord) -> bool:
    """In getDyckWord, the scan of the added first row and row 1 writes the first slope."""
    all_but_the_last = written_scans(written_rows(word))[:-1]
    return all_but_the_last[:1] == ["x" * word.slopes[0]]


@inference(
    "abc-imply-scan",
    BINARY_MATRICES,
    _PLACE,
    given=ABC,
    cause=errata.ABC,
    why=lambda rows: f"It meets M1, (A), (B) and (C), but its scans are {scans(rows)[1:-1]}.",
)
def abc_imply_scan(rows: Rows) -> bool:
    """By M1, (A), (B) with u >= 1, and (C), the scan of two rows writes at least one D, then
    u x's, and nothing else."""
    written = [(scan(*pair), new_run(*pair)[1]) for pair in pairwise(rows)]
    return all(each[:1] == "D" and each.lstrip("D") == "x" * u for each, u in written)


@inference("abc-imply-scan.amended", BINARY_MATRICES, _PLACE, given=f"{ABC} zeros-elsewhere")
def abc_imply_scan_amended(rows: Rows) -> bool:
    """If a matrix meets M1, (A), (B) with u >= 1, and (C), and holds a 0 below each 0 up to column
    b, then the scan of two consecutive rows is one or more D's and then the u x's of (B)."""
    return abc_imply_scan(rows)


@statement(
    "x-minus-k",
    AMENDED_WORDS,
    _PLACE,
    uses="rule-r1",
    cause=errata.X_MINUS_K,
    why=lambda word: (
        "When its rows are written, (X, k, D) is "
        f"{[(now['X'], now['k'], now['D']) for now in variables_at(WRITING_A_ROW, word)]}."
    ),
)
def x_minus_k(word: DyckWord) -> bool:
    """X - k = D, if we take the values that the variables have when a row is written."""
    return all(now["X"] - now["k"] == now["D"] for now in variables_at(WRITING_A_ROW, word))


@statement("x-minus-k.amended", AMENDED_WORDS, _PLACE, uses="loop-variables rule-r1 rule-r2")
def x_minus_k_amended(word: DyckWord) -> bool:
    """At each valley X - k = D, with X and D from before line 9 and k from after it. In M', D of
    the 1's in each written row have a 0 below them."""
    rows, after_line_9 = variables_at(WRITING_A_ROW, word), variables_at((9,), word)
    if not len(rows) - 1 == len(after_line_9) == len(word.valleys):
        return False
    return [now["D"] for now in rows] == _dropped(word) and all(
        old["X"] - new["k"] == old["D"] and new["k"] == next_row["k"]
        for (old, next_row), new in zip(pairwise(rows), after_line_9, strict=True)
    )


@statement("dropped-ones", AMENDED_WORDS, _PLACE, uses="loop-variables x-minus-k.amended")
def dropped_ones(word: DyckWord) -> bool:
    """In M', as many 1's of row i have a 0 below them as descent i has D's."""
    return tuple(_dropped(word)) == word.descents


@statement(
    "each-scan",
    AMENDED_WORDS,
    _PLACE,
    uses=(
        f"window-rule rule-r2 rows-of-one-length {ABC} zeros-elsewhere "
        "abc-imply-scan.amended dropped-ones"
    ),
)
def each_scan(word: DyckWord) -> bool:
    """In getDyckWord, the scan of rows i and i + 1 writes descent i, and then slope i + 1."""
    runs = zip(word.descents[:-1], word.slopes[1:], strict=True)
    return written_scans(written_rows(word))[1:-1] == ["D" * down + "x" * up for down, up in runs]


@inference("word-is-its-runs", PAPER_STRINGS, "", given="W2 W1 W3", origin="ours")
def word_is_its_runs(letters: str) -> bool:
    """If a string meets W1, W2 and W3, then it is slope 1, descent 1, and so on to slope n and
    descent n, for some n >= 1."""
    slopes, descents = re.findall("x+", letters), re.findall("D+", letters)
    if not 1 <= len(slopes) == len(descents):
        return False
    return letters == "".join(up + down for up, down in zip(slopes, descents, strict=True))


@statement("before-last-row", AMENDED_WORDS, _PLACE, uses="first-scan each-scan word-is-its-runs")
def before_last_row(word: DyckWord) -> bool:
    """Before the added last row is scanned, the output is the word without its final descent."""
    return "".join(written_scans(written_rows(word))[:-1]) == word.letters.rstrip("D")


@statement(
    "last-scan",
    AMENDED_WORDS,
    _PLACE,
    uses="window-rule yields-dyck-matrix row-holds-a-one yields-dyck-word",
)
def last_scan(word: DyckWord) -> bool:
    """The scan of the added last row writes D's alone, and they make the output a Dyck word."""
    rows = written_rows(word)
    written, output = written_scans(rows), written_letters(rows)
    return set(written[-1]) == {"D"} and output == "".join(written) and is_dyck_word(output)


@inference("final-descent-is-forced", PAPER_STRINGS, _PLACE, given="W2 W1")
def final_descent_is_forced(letters: str) -> bool:
    """If a string meets W1 and W2, and its final D's are replaced by any other number of D's, then
    the result is no Dyck word."""
    start = letters.rstrip("D")
    others = (start + "D" * count for count in range(len(letters) + 1))
    return all(other == letters for other in others if is_dyck_word(other))
