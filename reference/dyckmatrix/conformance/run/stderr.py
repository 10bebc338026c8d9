"""Shorten what a program wrote to standard error, without losing the name of its error.

Java and Rust put that name before the trace, and Python puts it after, so both ends are kept.
"""

from itertools import groupby

from dyckmatrix.conformance.run.results import KEPT_CHARACTERS
from dyckmatrix.reporting.text import shortened

_SHORTEST_FOLD = 4  # Fewer lines than this may well recur in a trace that has no recursion.


def folded(stderr: str) -> str:
    r"""Replace each long run of lines that came before by their number, and bound the length.

    >>> print(folded("Overflow\n" + "at f\nat g\n" * 500))
    Overflow
    at f
    at g
    [998 more lines that repeat those above]
    """
    lines = stderr.splitlines(keepends=True)
    first_place = {line: place for place, line in reversed(list(enumerate(lines)))}
    kept = []
    for is_repeat, places in groupby(range(len(lines)), lambda i: first_place[lines[i]] < i):
        run = [lines[place] for place in places]
        if is_repeat and len(run) >= _SHORTEST_FOLD:
            run = [f"[{len(run):,} more lines that repeat those above]\n"]
        kept += run
    return shortened("".join(kept), KEPT_CHARACTERS)
