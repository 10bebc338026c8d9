"""Hypothesis strategies for the domains that have no conditions.

Arbitrary data is almost never valid, and claims often assume that it is. So each strategy mixes
arbitrary data with valid values from `dyckmatrix.strategies`, and with such values changed once.
"""

from hypothesis import strategies as st

from dyckmatrix import strategies
from dyckmatrix.audit.domains.fixed_cases import with_entry_flipped
from dyckmatrix.definitions.coercion import Cycles, Rows

_SOURCES = st.sampled_from(["arbitrary", "valid", "changed"])
_REPLACEMENTS = st.sampled_from(["", "x", "D"])
_LARGEST_ARBITRARY = 8  # Rows, columns or vertices. Each entry costs Hypothesis a draw.


@st.composite
def strings(draw: st.DrawFn, max_size: int) -> str:
    source = draw(_SOURCES)
    if source == "arbitrary" or max_size < 2:
        runs = draw(
            st.lists(st.tuples(st.sampled_from("xD"), st.integers(1, 8) | st.integers(1, max_size)))
        )
        return "".join(letter * length for letter, length in runs)[:max_size]
    letters = draw(strategies.words(max_size=max_size // 2)).letters
    if source == "valid":
        return letters
    place = draw(st.integers(0, len(letters) - 1))
    return letters[:place] + draw(_REPLACEMENTS) + letters[place + 1 :]


@st.composite
def binary_matrices(draw: st.DrawFn, max_size: int) -> Rows:
    source = draw(_SOURCES)
    if source == "arbitrary":
        width = draw(st.integers(1, min(max_size, _LARGEST_ARBITRARY)))
        row = st.tuples(*[st.integers(0, 1)] * width)
        return tuple(draw(st.lists(row, min_size=1, max_size=_LARGEST_ARBITRARY)))
    rows = draw(strategies.matrices(max_size=max_size, amended=False)).rows
    if source == "valid":
        return rows
    i, j = draw(st.integers(0, len(rows) - 1)), draw(st.integers(0, len(rows[0]) - 1))
    return with_entry_flipped(rows, i, j)


@st.composite
def cycle_sequences(draw: st.DrawFn, max_size: int) -> Cycles:
    source = draw(_SOURCES)
    if source == "arbitrary":
        vertex = st.integers(1, min(max_size, _LARGEST_ARBITRARY))
        cycle = st.lists(vertex, min_size=1, unique=True).map(tuple)
        return tuple(draw(st.lists(cycle, min_size=1)))
    cycles = draw(strategies.digraphs(max_size=max_size, amended=False)).cycles
    if source == "valid":
        return cycles
    i = draw(st.integers(0, len(cycles) - 1))
    start = draw(st.integers(1, len(cycles[i])))  # So many of its first vertices are reversed.
    return (*cycles[:i], cycles[i][:start][::-1] + cycles[i][start:], *cycles[i + 1 :])
