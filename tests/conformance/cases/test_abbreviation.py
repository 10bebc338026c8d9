"""The short notation that `--input` reads and a Rerun line writes."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dyckmatrix.conformance.cases.abbreviation import abbreviated, expanded

PIECES = st.tuples(st.sampled_from(["x", "D", "xD", '"', "\\", "*3", "+", "Ÿ"]), st.integers(1, 12))
WORDS = st.lists(PIECES).map(lambda pieces: "".join(text * times for text, times in pieces))
RUNS = st.builds(
    lambda start, step, length: [start + step * i for i in range(length)],
    st.integers(-3, 3) | st.just(2**53 - 20),
    st.integers(-1, 1),
    st.integers(0, 9),
)
ARRAYS = st.lists(st.lists(RUNS).map(lambda runs: [number for run in runs for number in run]))


@given(WORDS)
def test_a_word_is_read_back(word):
    assert expanded(abbreviated("word", word)) == expanded(json.dumps(word)) == word


@given(ARRAYS)
def test_a_matrix_is_read_back(rows):
    assert expanded(abbreviated("matrix", rows)) == expanded(json.dumps(rows)) == rows


@given(ARRAYS)
def test_a_digraph_is_read_back(arrays):
    cycles = [[abs(number) + 1 for number in array] for array in arrays]
    assert expanded(abbreviated("digraph", cycles)) == cycles


@pytest.mark.parametrize(
    "text",
    ['"x"*', '"x""D"', '"x"*2*2', "[[1*0]]", "[[5..1]]", "[[1*2*3]]", "[[1..2..3]]", "[[1.5*2]]"],
)
def test_anything_else_is_refused(text):
    with pytest.raises(ValueError):
        expanded(text)
