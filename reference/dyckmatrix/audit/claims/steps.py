"""The steps of the argument in sections 3 to 5, and two descriptions that do without it."""

from itertools import accumulate, pairwise

from dyckmatrix.algorithms.get_dyck_word import get_dyck_word
from dyckmatrix.algorithms.get_matrix import filled, get_matrix
from dyckmatrix.audit.claims.vocabulary import (
    column_runs,
    is_dyck_matrix,
    is_dyck_word,
    valley_heights,
)
from dyckmatrix.audit.domains import AMENDED_MATRICES, AMENDED_WORDS, MATRICES, SIZES, STRINGS
from dyckmatrix.audit.registry import paper_claim
from dyckmatrix.bijection.kinds import plain
from dyckmatrix.bijection.streams import stream_letters, stream_rows
from dyckmatrix.combinatorics.enumeration import published_matrices
from dyckmatrix.definitions.amendments import broken_amendments
from dyckmatrix.definitions.lookups import ones
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord


def _cycles(word: DyckWord) -> list[list[int]]:
    """The columns of the 1's of each row, as the algorithm writes them, before any validation."""
    return [list(ones(row)) for row in stream_rows(word)]


def _shared(word: DyckWord) -> list[int]:
    return [len(set(upper) & set(lower)) for upper, lower in pairwise(_cycles(word))]


def _new_ones(word: DyckWord) -> list[tuple[int, list[int]]]:
    """For each later row, the index b of the row above, and the columns of its new 1's."""
    pairs = pairwise(_cycles(word))
    return [(upper[-1], sorted(set(lower) - set(upper))) for upper, lower in pairs]


@paper_claim(
    "shared-vertices",
    AMENDED_WORDS,
    "Section 3",
    repair="#x - #D",
    why=lambda word: (
        f"At its valleys #D - #x is {[-height for height in valley_heights(word)]}, "
        f"while the cycles share {_shared(word)}."
    ),
)
def shared_vertices(word: DyckWord) -> bool:
    """A cycle shares #D - #x vertices with the next, if we take the paper's difference of the two
    counts in the order in which it names them."""
    return _shared(word) == [-height for height in valley_heights(word)]


@paper_claim("shared-vertices.amended", AMENDED_WORDS, "Section 3")
def shared_vertices_amended(word: DyckWord) -> bool:
    """A cycle shares #x - #D vertices with the next, counted over all letters up to the valley."""
    return _shared(word) == valley_heights(word)


@paper_claim(
    "new-ones-count",
    AMENDED_WORDS,
    "Section 5, (B)",
    repair="u >= 1",
    why=lambda word: f"Its later rows have u = {[len(new) for _, new in _new_ones(word)]}.",
)
def new_ones_count(word: DyckWord) -> bool:
    """Each row after the first has u > 1 new 1's."""
    return all(len(new) > 1 for _, new in _new_ones(word))


@paper_claim("new-ones-count.amended", AMENDED_WORDS, "Section 5, (B)")
def new_ones_count_amended(word: DyckWord) -> bool:
    """Each row after the first has u >= 1 new 1's, which fill the columns b + 1 to b + u."""
    return all(new and new == list(range(b + 1, b + len(new) + 1)) for b, new in _new_ones(word))


@paper_claim(
    "letter-count",
    MATRICES,
    "Section 5",
    repair="k columns",
    why=lambda matrix: f"Here n = {matrix.shape[0]}, and the word is {get_dyck_word(matrix)}.",
)
def letter_count(matrix: DyckMatrix) -> bool:
    """The word of a Dyck matrix with n rows has n x's and n D's."""
    return get_dyck_word(matrix).semilength == matrix.shape[0]


@paper_claim("letter-count.amended", AMENDED_MATRICES, "Section 5")
def letter_count_amended(matrix: DyckMatrix) -> bool:
    """Under M3, the word of a Dyck matrix with k columns has k x's and k D's."""
    return get_dyck_word(matrix).semilength == matrix.shape[1]


def _collision(columns: int, *, amended: bool) -> str:
    """Two matrices with at most so many columns and the same word, if there are such."""
    seen: dict[DyckWord, DyckMatrix] = {}
    for matrix in (each for k in range(1, columns + 1) for each in published_matrices(k)):
        if not (amended and broken_amendments(matrix)):
            word = get_dyck_word(matrix)
            if (other := seen.setdefault(word, matrix)) != matrix:
                return f"{plain(other)} and {plain(matrix)} both have the word {word}."
    return ""


@paper_claim(
    "get-dyck-word-injective",
    SIZES,
    "Section 5",
    repair="M3",
    why=lambda k: _collision(k, amended=False),
)
def get_dyck_word_injective(k: int) -> bool:
    """Distinct Dyck matrices with at most k columns have distinct words."""
    return not _collision(k, amended=False)


@paper_claim("get-dyck-word-injective.amended", SIZES, "Section 5")
def get_dyck_word_injective_amended(k: int) -> bool:
    """Under M3, distinct Dyck matrices with at most k columns have distinct words."""
    return not _collision(k, amended=True)


@paper_claim(
    "yields-dyck-matrix", AMENDED_WORDS, "Section 5", theorem="get_matrix_yields_dyck_matrix"
)
def yields_dyck_matrix(word: DyckWord) -> bool:
    """The rows written for a non-empty Dyck word meet M1 and M2, and M3 too."""
    rows = filled(list(stream_rows(word)))
    return is_dyck_matrix(rows) and not broken_amendments(DyckMatrix(rows))


@paper_claim("get-matrix-injective", AMENDED_WORDS, "Section 5", theorem="get_matrix_injective")
def get_matrix_injective(word: DyckWord) -> bool:
    """Distinct non-empty words have distinct matrices."""
    # For each word, we show that the sizes and overlaps of its rows determine it.
    overlaps = pairwise([0, *_shared(word), 0])
    return word.letters == "".join(
        "x" * (len(cycle) - before) + "D" * (len(cycle) - after)
        for cycle, (before, after) in zip(_cycles(word), overlaps, strict=True)
    )


@paper_claim("row-per-peak", AMENDED_WORDS, "Section 3")
def row_per_peak(word: DyckWord) -> bool:
    """The matrix has a row for each peak of the word."""
    return len(_cycles(word)) == len(word.peaks)


@paper_claim("rule-r1", AMENDED_WORDS, "Section 3, R1")
def rule_r1(word: DyckWord) -> bool:
    """Of the 1's of the row above, a row keeps the first k, the height of the valley between."""
    pairs = zip(pairwise(_cycles(word)), valley_heights(word), strict=False)
    return all([j for j in lower if j <= upper[-1]] == upper[:k] for (upper, lower), k in pairs)


@paper_claim("rule-r2", AMENDED_WORDS, "Section 3, R2")
def rule_r2(word: DyckWord) -> bool:
    """A row gains a 1 for each x of its slope, and so has X of them, the height of its peak."""
    cycles, path = _cycles(word), word.lattice_path
    heights = [path[peak][1] - path[peak][0] for peak in word.peaks]
    ends = [cycle[-1] for cycle in cycles]
    return ends == list(accumulate(word.slopes)) and [len(cycle) for cycle in cycles] == heights


@paper_claim("kept-ones", AMENDED_WORDS, "Section 5, (A)")
def kept_ones(word: DyckWord) -> bool:
    """The h 1's that a row has below 1's are below the first h, which are not all of them."""
    pairs = zip(pairwise(_cycles(word)), _shared(word), strict=True)
    return all(h < len(upper) and lower[:h] == upper[:h] for (upper, lower), h in pairs)


@paper_claim("dropped-ones", AMENDED_WORDS, "Section 5")
def dropped_ones(word: DyckWord) -> bool:
    """As many 1's of a row have a 0 below them as its descent has D's."""
    pairs = pairwise([*_cycles(word), []])
    return tuple(len(set(upper) - set(lower)) for upper, lower in pairs) == word.descents


@paper_claim("no-vertex-returns", MATRICES, "Claim 1, second half")
def no_vertex_returns(matrix: DyckMatrix) -> bool:
    """In a column, no 1 comes after a 1 and then a 0."""
    return all(sum(runs) <= 1 for runs in column_runs(matrix))


@paper_claim("yields-dyck-word", MATRICES, "Section 5", theorem="get_dyck_word_yields_dyck_word")
def yields_dyck_word(matrix: DyckMatrix) -> bool:
    """The letters written for a Dyck matrix start with x and form a Dyck word."""
    letters = "".join(stream_letters(matrix))
    return letters.startswith("x") and is_dyck_word(letters)


@paper_claim("lattice-paths", STRINGS, "Section 1")
def lattice_paths(letters: str) -> bool:
    """With x for North and D for East, the Dyck words are the paths that end on the diagonal
    and never pass below it."""
    path = [(x := 0, y := 0)]
    for letter in letters:
        x, y = (x, y + 1) if letter == "x" else (x + 1, y)
        if y < x:
            break
        path.append((x, y))
    if x == y:
        return is_dyck_word(letters) and DyckWord(letters).lattice_path == tuple(path)
    return not is_dyck_word(letters)


@paper_claim("forest-description", AMENDED_WORDS, "(a remark of ours)")
def forest_description(word: DyckWord) -> bool:
    """Entry (i, j) is 1 exactly when the j-th x is still unmatched at the i-th peak."""
    unmatched: list[int] = []
    rows, seen = [], 0
    for letter, following in pairwise(word.letters):
        if letter == "D":
            unmatched.pop()
            continue
        unmatched.append(seen := seen + 1)
        if following == "D":
            rows.append(tuple(int(j in unmatched) for j in range(1, word.semilength + 1)))
    return tuple(rows) == get_matrix(word).rows
