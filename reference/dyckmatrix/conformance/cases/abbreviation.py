"""A short notation for inputs with long runs, so that a large input fits on a command line.

It extends JSON in three ways. A word is a sum of strings, each of which may be repeated, as in
"x"*300+"D"*300. In an array, 0*300 stands for 300 zeros, and 1..300 for the numbers 1 to 300.
"""

import json
import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from dyckmatrix.bijection.kinds import Kind

_SHORTEST_RUN = 5  # Anything shorter is as easily written out.
_LONGEST_EXPANSION = 50_000_000  # In characters.
_LETTER_RUN = re.compile(r"(x|D|xD|Dx)\1{7,}")
_STRING_TERM = re.compile(r'("(?:[^"\\]|\\.)*")(?:\*(\d{1,9}))?')
_NUMBER_RUN = re.compile(r"(?<![\d.])(-?\d+)(\*|\.\.)(\d+)(?![\d.])")


def abbreviated(kind: Kind, value: Any) -> str:
    """Write a value in the notation.

    >>> print(abbreviated("word", "x" * 20 + "DxD" + "D" * 19))
    "x"*20+"Dx"+"D"*20
    >>> print(abbreviated("matrix", [[1] * 9 + [0], [0] * 9 + [1]]))
    [[1*9,0],[0*9,1]]
    >>> print(abbreviated("digraph", [[*range(1, 10), 50], [1, 60]]))
    [[1..9,50],[1,60]]
    """
    if kind == "word":
        return "+".join(_word_terms(value)) or '""'
    terms = _row_terms if kind == "matrix" else _cycle_terms
    return "[" + ",".join(f"[{','.join(terms(part))}]" for part in value) + "]"


def _word_terms(letters: str) -> Iterator[str]:
    done = 0
    for run in _LETTER_RUN.finditer(letters):
        if done < run.start():
            yield json.dumps(letters[done : run.start()])
        yield f'"{run[1]}"*{len(run[0]) // len(run[1])}'
        done = run.end()
    if done < len(letters):
        yield json.dumps(letters[done:])


def _row_terms(row: list[int]) -> Iterator[str]:
    for entry, group in groupby(row):
        run = list(group)
        yield from [f"{entry}*{len(run)}"] if len(run) >= _SHORTEST_RUN else map(str, run)


def _cycle_terms(cycle: list[int]) -> Iterator[str]:
    for _, group in groupby(enumerate(cycle), lambda pair: pair[1] - pair[0]):
        run = [vertex for _, vertex in group]
        yield from [f"{run[0]}..{run[-1]}"] if len(run) >= _SHORTEST_RUN else map(str, run)


def expanded(text: str) -> Any:
    """Read JSON, or the notation. Raise ValueError if the text is neither.

    >>> expanded('"xD"*2+"y"'), expanded("[[1*3,0],[4..6]]")
    ('xDxDy', [[1, 1, 1, 0], [4, 5, 6]])
    """
    length = 0

    def reserve(characters: int) -> None:
        nonlocal length
        length += characters
        if length > _LONGEST_EXPANSION:
            raise ValueError(f"it stands for more than {_LONGEST_EXPANSION:,} characters")

    def numbers(run: re.Match[str]) -> str:
        first, sign, last = int(run[1]), run[2], int(run[3])
        count = last if sign == "*" else last - first + 1
        if count < 1:
            raise ValueError(f"the run {run[0]} is empty")
        reserve(count * (len(run[1] if sign == "*" else run[3]) + 1))
        return ",".join([run[1]] * count if sign == "*" else map(str, range(first, last + 1)))

    terms = list(_STRING_TERM.finditer(text))
    if not terms:
        return json.loads(_NUMBER_RUN.sub(numbers, text))
    if "+".join(term[0] for term in terms) != text.strip():
        return json.loads(text)
    pieces = [(json.loads(term[1]), int(term[2] or 1)) for term in terms]
    reserve(sum(len(letters) * times for letters, times in pieces))
    return "".join(letters * times for letters, times in pieces)
