"""What is written can be read back, and users' text stays text."""

import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dyckmatrix import OrderedEulerianDigraph, strategies
from dyckmatrix.bijection.kinds import plain
from dyckmatrix.formats.errors import AmbiguousError
from dyckmatrix.formats.reading import read
from dyckmatrix.formats.writing import WRITERS, as_dot, writer
from helpers import NASTY, need, texts

NAMES = st.integers() | st.text(max_size=6) | st.text("\"'\\#%$^()x1 ,;:=-²", max_size=4)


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
    assert read(text, kind) == (kind, plain(value))


@pytest.mark.parametrize(("kind", "form"), FORMS)
@given(data=st.data())
def test_without_from_the_text_is_read_rightly_or_not_at_all(kind, form, data):
    value = data.draw(strategies.digraphs(max_size=12) if kind == "digraph" else VALUES[kind])
    text = writer(kind, form)(value)
    try:
        found = read(text)
    except AmbiguousError:
        assert (kind, form) == ("digraph", "json") or (kind == "matrix" and "\n" not in text)
    else:
        assert found == (kind, plain(value)) or text == "[[1]]"


def test_graphviz_shows_names_as_they_are():
    need("dot")
    source = as_dot(OrderedEulerianDigraph([NASTY]))
    svg = subprocess.run(["dot", "-Tsvg"], input=source, text=True, capture_output=True, check=True)
    assert sorted(texts(svg.stdout)) == sorted([*NASTY, *(f"e(1,{j})" for j in (1, 2, 3, 4))])
