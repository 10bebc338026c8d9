"""Match the ids of cases against patterns, in which * is any text and ? is any character."""

import re
from collections.abc import Callable, Iterable
from fnmatch import translate


def has_wildcards(pattern: str) -> bool:
    return re.search(r"[*?[]", pattern) is not None


def matcher(patterns: Iterable[str]) -> Callable[[str], bool]:
    """Make a test of whether an id matches some pattern. It stays fast for thousands of ids."""
    exact = set(patterns)
    with_wildcards = [translate(pattern) for pattern in exact if has_wildcards(pattern)]
    if not with_wildcards:
        return exact.__contains__
    expression = re.compile("|".join(with_wildcards))
    return lambda id: id in exact or expression.match(id) is not None
