"""A published conjecture on trees, which is false: dyckmatrix audit --claims log_concave.py"""

from collections import Counter
from itertools import product

from dyckmatrix.audit import WORDS, claim


def times(first, second):
    """Multiply two polynomials, each of which maps its exponents to its coefficients."""
    result = Counter()
    for (i, a), (j, b) in product(first.items(), second.items()):
        result[i + j] += a * b
    return result


def independent_sets(word):
    """Count by size the independent sets of the tree that has a root, and a vertex for each x."""
    # For each open vertex, the counts in its subtree of the sets without it and with it.
    leaf = (Counter({0: 1}), Counter({1: 1}))
    stack = [leaf]
    for letter in word.letters:
        if letter == "x":
            stack.append(leaf)
        else:
            without_child, with_child = stack.pop()
            without, including = stack.pop()
            either = without_child + with_child
            stack.append((times(without, either), times(including, without_child)))
    return sum(stack.pop(), Counter())


@claim("log-concave", over=WORDS)
def log_concave(word):
    """The independence polynomial of a tree is log-concave."""
    counts = independent_sets(word)
    return all(counts[k] ** 2 >= counts[k - 1] * counts[k + 1] for k in counts)
