"""Write a conjecture, and attack it with `search` or with `dyckmatrix audit --claims FILE.py`."""

from dyckmatrix.audit.api import assert_unrefuted, search
from dyckmatrix.audit.domains import (
    AMENDED_DIGRAPHS,
    AMENDED_MATRICES,
    AMENDED_WORDS,
    BINARY_MATRICES,
    CYCLE_SEQUENCES,
    DIGRAPHS,
    MATRICES,
    SIZES,
    STRINGS,
    WORDS,
    pairs,
)
from dyckmatrix.audit.judging import assume
from dyckmatrix.audit.registry import claim

__all__ = [
    "AMENDED_DIGRAPHS",
    "AMENDED_MATRICES",
    "AMENDED_WORDS",
    "BINARY_MATRICES",
    "CYCLE_SEQUENCES",
    "DIGRAPHS",
    "MATRICES",
    "SIZES",
    "STRINGS",
    "WORDS",
    "assert_unrefuted",
    "assume",
    "claim",
    "pairs",
    "search",
]
