"""Build words, matrices and digraphs from the notation in which patterns.py describes defects.

Each public function takes a pattern, the length n of its run, and a position in that run, which
counts from 0.
"""

from collections.abc import Iterator

from dyckmatrix.generators.renamings import CycleLists, renumbered


def _repetitions(pattern: str, n: int, position: int) -> Iterator[tuple[str, int]]:
    """Yield each piece of a word's or a matrix's pattern, with the number of times it occurs."""
    for token in pattern.split():
        usual, _, odd = token.partition("~")
        if odd:
            yield from ((usual, position), (odd, 1), (usual, n - position - 1))
        elif token.endswith("*"):
            yield token.removesuffix("*"), n
        else:
            yield token, 1


def build_word(pattern: str, n: int, position: int) -> str:
    """Build a word from groups of letters.

    A* stands for n copies of A. So does A~B, except that the copy at the position is B.

    >>> build_word("x~y D*", 3, 1)
    'xyxDDD'
    """
    return "".join(letters * times for letters, times in _repetitions(pattern, n, position))


def build_matrix(pattern: str, n: int, position: int) -> list[list[int]]:
    """Build a matrix from its columns, each written from the top down.

    Columns are repeated as the letters of a word are. A dot is a missing cell.

    >>> build_matrix("10 01~0.", 3, 0)
    [[1, 0, 0, 0], [0, 1, 1]]
    """
    columns = list(_repetitions(pattern, n, position))
    rows: list[list[int]] = [[] for _ in columns[0][0]]
    for column, times in columns:
        for row, cell in zip(rows, column, strict=True):
            if cell != ".":
                row += [int(cell)] * times
    return rows


def build_digraph(pattern: str, n: int, position: int) -> CycleLists:
    """Build a digraph from its cycles, which are separated by bars, and number its vertices.

    A digit is one vertex. The other symbols are these:

        R, S   two runs, each of n further vertices
        v      the vertex of R at the position
        R~1    R with vertex 1 in the place of v; likewise with another digit, or with S
        S~v    S with v at the position
        R-v    R without v
        R^1    R and then vertex 1, with v and the vertex after it exchanged
        r, s   a cycle that holds r stands for n cycles, with r running through R and s through S

    >>> build_digraph("1 r | v 2", 3, 1)
    [[1, 2], [1, 3], [1, 4], [3, 5]]
    """
    run, other_run = list(range(10, 10 + n)), list(range(10 + n, 10 + 2 * n))
    left, v, right = run[:position], run[position], run[position + 1 :]
    named = {
        "R": run,
        "S": other_run,
        "v": [v],
        "R-v": left + right,
        "S~v": [*other_run[:position], v, *other_run[position + 1 :]],
        "R^1": [*left, right[0], v, *right[1:], 1] if right else [*left, 1, v],
    }

    def vertices(token: str) -> list[int]:
        if token in named:
            return named[token]
        if token.isdigit():
            return [int(token)]
        run_name, digit = token.split("~")
        return [*named[run_name][:position], int(digit), *named[run_name][position + 1 :]]

    def in_each_cycle(token: str) -> list[int]:
        return [int(token)] * n if token.isdigit() else named[token.upper()]

    cycles: CycleLists = []
    for tokens in map(str.split, pattern.split("|")):
        if "r" in tokens:
            cycles += map(list, zip(*map(in_each_cycle, tokens), strict=True))
        else:
            cycles.append([vertex for token in tokens for vertex in vertices(token)])
    return renumbered(cycles)


def build_matrix_of_digraph(pattern: str, n: int, position: int) -> list[list[int]]:
    """Build the matrix that has a row for each cycle of a digraph's pattern."""
    cycles = build_digraph(pattern, n, position)
    width = max(map(max, cycles))
    rows = [[0] * width for _ in cycles]
    for row, cycle in zip(rows, cycles, strict=True):
        for vertex in cycle:
            row[vertex - 1] = 1
    return rows


def build_spoiled_identity(pattern: str, n: int, position: int) -> list[list[int]]:
    """Build the identity matrix of n + 1 rows, and change one entry of a row after the first.

    The pattern gives the column, "first" or "diagonal", and then the new entry.

    >>> build_spoiled_identity("first 2", 2, 0)
    [[1, 0, 0], [2, 1, 0], [0, 0, 1]]
    """
    column, entry = pattern.split()
    rows = build_matrix_of_digraph("1 | r", n, position)
    rows[position + 1][0 if column == "first" else position + 1] = int(entry)
    return rows
