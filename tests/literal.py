"""The conditions, word for word and with no care for speed. They share no code with the package."""

from itertools import pairwise, permutations, product


def broken_by_word(word):
    prefixes = [word[:n] for n in range(len(word) + 1)]
    holds = {
        "W1": all(prefix.count("D") <= prefix.count("x") for prefix in prefixes),
        "W2": word.count("D") == word.count("x"),
        "W3": word != "",
    }
    return {name for name in holds if not holds[name]}


def broken_by_matrix(rows):
    k, broken = len(rows[0]), set()
    columns = range(1, k + 1)
    if not any(all((rows[0][j - 1] == 1) == (j <= h) for j in columns) for h in columns):
        broken.add("M1")
    for upper, lower in pairwise([None, *row] for row in rows):
        a = min((j for j in columns if upper[j] == 1 and lower[j] == 0), default=None)
        b = max((j for j in columns if upper[j] == 1), default=None)
        c = max((j for j in columns if lower[j] == 1), default=None)
        if None in (a, b, c) or not a <= b < c:
            broken.add("M2")
            continue
        holds = {
            "M2.1": all(lower[j] == upper[j] for j in range(1, a)),
            "M2.2": all(lower[j] == 0 for j in range(a, b + 1)),
            "M2.3": all(lower[j] == 1 for j in range(b + 1, c + 1)),
            "M2.4": all(lower[j] == 0 for j in range(c + 1, k + 1)),
        }
        broken |= {name for name in holds if not holds[name]}
    return broken | (set() if any(row[k - 1] == 1 for row in rows) else {"M3"})


def broken_by_digraph(cycles):
    shared = [([v for v in one if v in other], one, other) for one, other in pairwise(cycles)]
    through = [[i for i, each in enumerate(cycles) if v in each] for c in cycles for v in c]
    holds = {
        "E1": not any(set(one) <= set(other) for one, other in permutations(cycles, 2)),
        "E2": all(s == list(one[: len(s)]) == list(other[: len(s)]) for s, one, other in shared),
        "E3": all(each == list(range(each[0], each[-1] + 1)) for each in through),
    }
    return {name for name in holds if not holds[name]}


def all_strings(length):
    return ["".join(letters) for letters in product("xD", repeat=length)]


def all_matrices(height, width):
    return product(product((0, 1), repeat=width), repeat=height)


def all_digraphs(edges):
    """Every way to cut a sequence of vertices, numbered by first appearance, into cycles."""
    sequences = [()]
    for _ in range(edges):
        sequences = [(*s, v) for s in sequences for v in range(1, max(s, default=0) + 2)]
    for sequence, cuts in product(sequences, product((False, True), repeat=edges - 1)):
        ends = [0, *(place for place, cut in enumerate(cuts, 1) if cut), edges]
        cycles = tuple(sequence[start:end] for start, end in pairwise(ends))
        if all(len(set(cycle)) == len(cycle) for cycle in cycles):
            yield cycles
