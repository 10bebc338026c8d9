"""What is written can be read back, and users' text stays text."""

import subprocess
import warnings
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dyckmatrix import OrderedEulerianDigraph, strategies
from dyckmatrix.bijection.kinds import plain
from dyckmatrix.formats import read, write
from dyckmatrix.formats.writing import WRITERS, as_dot, writer
from forms import parsed
from helpers import NASTY, need, texts

# Each of these vertices looks like a bit, a letter, a word or some other notation.
MISLEADING = [0, 1, -1, 10, -(10**120), "0", "1", "x", "D", "xD", "true", "false", "", "()"]
MISLEADING += ["source", "target", "\\begin{array}", "Unnamed: 0", "v_{1}", "1..3", "edges:"]
NAMES = st.sampled_from(MISLEADING) | st.integers()
NAMES |= st.text(max_size=6) | st.text("\"'\\#%$^()x1 ,;:=-²", max_size=4)


@st.composite
def named_digraphs(draw):
    cycles = draw(strategies.digraphs(max_size=6)).cycles
    names = draw(st.lists(NAMES, min_size=6, max_size=6, unique=True))
    return OrderedEulerianDigraph([names[vertex - 1] for vertex in cycle] for cycle in cycles)


VALUES = {
    "word": strategies.words(max_size=40),
    "matrix": strategies.matrices(max_size=40),
    "digraph": strategies.digraphs(max_size=40) | named_digraphs(),
}
FORMS = [(kind, form) for kind in WRITERS for form in WRITERS[kind] if form != "dot"]


@pytest.mark.parametrize(("kind", "form"), FORMS)
@given(data=st.data())
def test_write_then_read(kind, form, data):
    value = data.draw(VALUES[kind])
    text = writer(kind, form, one_line=form != "csv" and data.draw(st.booleans()))(value)
    assert parsed(text, kind) == (kind, plain(value))


def assert_reads_back_or_says_so(value, form):
    """Without a kind, the text gives the same value, or a note or an error that asks for one."""
    text = write(value, form)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            found = read(text)
        except ValueError as error:
            assert "kind=" in error.advice, text
            return
    # The digraph [[1]] is written like its own matrix, which is plain input and so gets no note.
    is_same = found == value or text == "[[1]]"
    assert is_same or any("kind=" in str(each.message) for each in caught), text


@pytest.mark.parametrize(("kind", "form"), FORMS)
@given(data=st.data())
def test_what_is_written_reads_back_or_draws_a_note(kind, form, data):
    assert_reads_back_or_says_so(data.draw(VALUES[kind]), form)


@pytest.mark.parametrize("form", ["text", "json"])
def test_so_does_each_small_digraph_with_misleading_names(form):
    for first in MISLEADING:
        assert_reads_back_or_says_so(OrderedEulerianDigraph([[first]]), form)
    for first, second in permutations(MISLEADING, 2):
        for cycles in ([[first, second]], [[first], [second]]):
            assert_reads_back_or_says_so(OrderedEulerianDigraph(cycles), form)


def test_graphviz_shows_names_as_they_are():
    need("dot")
    source = as_dot(OrderedEulerianDigraph([NASTY]))
    svg = subprocess.run(["dot", "-Tsvg"], input=source, text=True, capture_output=True, check=True)
    assert sorted(texts(svg.stdout)) == sorted([*NASTY, *(f"e(1,{j})" for j in (1, 2, 3, 4))])
