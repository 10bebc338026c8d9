"""The sets over which claims range, such as all Dyck words or all binary matrices."""

from dyckmatrix.audit.domains.base import Domain, as_data
from dyckmatrix.audit.domains.catalog import (
    AMENDED_DIGRAPHS,
    AMENDED_MATRICES,
    AMENDED_WORDS,
    BINARY_MATRICES,
    BLOCKS,
    COUNTS,
    CYCLE_SEQUENCES,
    DIGRAPHS,
    EXPONENTS,
    MATRICES,
    NON_EMPTY_STRINGS,
    PAPER_STRINGS,
    SHORT_BLOCKS,
    SHORT_WORDS,
    SIZES,
    STRINGS,
    WALK_SEQUENCES,
    WORDS,
)
from dyckmatrix.audit.domains.pairing import pairs

__all__ = [
    "AMENDED_DIGRAPHS",
    "AMENDED_MATRICES",
    "AMENDED_WORDS",
    "BINARY_MATRICES",
    "BLOCKS",
    "COUNTS",
    "CYCLE_SEQUENCES",
    "DIGRAPHS",
    "EXPONENTS",
    "MATRICES",
    "NON_EMPTY_STRINGS",
    "PAPER_STRINGS",
    "SHORT_BLOCKS",
    "SHORT_WORDS",
    "SIZES",
    "STRINGS",
    "WALK_SEQUENCES",
    "WORDS",
    "Domain",
    "as_data",
    "pairs",
]
