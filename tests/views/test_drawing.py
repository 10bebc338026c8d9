"""A picture has every label, and comes in the format that was asked for."""

import pytest

from dyckmatrix import OrderedEulerianDigraph
from dyckmatrix.formats import figure
from dyckmatrix.formats.writing import writer
from dyckmatrix.views.drawing import colour
from helpers import NASTY, WORD, run, texts


def test_a_picture_has_every_label_and_keeps_names_as_text():
    digraph = OrderedEulerianDigraph([NASTY[:3], [*NASTY[:2], NASTY[3]], ["\0"]])
    found = texts(run("draw", writer("digraph", "text")(digraph)).out)
    assert {*NASTY, "\\x00", *("e({},{})".format(*e.label) for e in digraph.edges)} <= set(found)


@pytest.mark.slow
@pytest.mark.parametrize(("name", "start"), [("a.png", b"\x89PNG"), ("a.PDF", b"%PDF")])
def test_a_pictures_format_follows_its_name(name, start, tmp_path):
    assert run("draw", WORD, "-o", tmp_path / name).status == 0
    assert (tmp_path / name).read_bytes().startswith(start)


def test_a_character_that_the_font_lacks_gets_one_note():
    notes = []
    figure(OrderedEulerianDigraph([["é", "α"]])).content("png", notes.append)
    assert not notes
    figure(OrderedEulerianDigraph([["東", "京"]])).content("png", notes.append)
    assert len(notes) == 1 and "font" in notes[0]


def test_no_two_cycles_share_a_colour():
    assert len({colour(i) for i in range(1, 61)}) == 60
