"""Between word and digraph, the only limit is on the digraph's own size."""

import pytest
from hypothesis import given

from dyckmatrix import strategies, word_to_digraph
from dyckmatrix.bijection.limits import edge_count
from helpers import invoked, one_gibibyte, run


@given(strategies.words(max_size=40))
def test_edges_are_counted_without_the_digraph(word):
    assert edge_count(word) == len(word_to_digraph(word).edges)


@pytest.mark.slow
def test_a_long_word_goes_to_its_digraph_and_back_in_a_gibibyte():
    there = run("convert", "(xxDxDD)^100000", "--to=digraph", preexec_fn=one_gibibyte)
    assert there.out.endswith("(299998 299999)(299998 300000)\n")
    back = run("convert", "--to=word", stdin=there.out, preexec_fn=one_gibibyte)
    assert back.out == "xxDxDD" * 100_000 + "\n"


def test_too_many_edges_are_refused_before_they_are_built():
    word = "x^200000 (xD)^200000 D^200000"
    for command in [
        ("convert", word, "--to=digraph"),
        ("stirling", word, "--quotients=200001"),
        ("list", 100_000, "--to=digraph"),
    ]:
        ran = run(*command, preexec_fn=one_gibibyte)
        assert (ran.status, ran.out) == (1, "") and "--max-edges" in ran.err


def test_the_limit_on_cells_does_not_reach_a_digraph_but_that_on_edges_does():
    assert run("convert", "xxDxDD", "--to=digraph", "--max-cells=1").out == "(1 2)(1 3)\n"
    assert run("stirling", "xxDxDD", "--quotients=3", "--max-cells=1").out == "(1 2)(1 3)\n"
    assert run("list", 6000, "--peaks=6000", "--to=digraph").out.endswith("(6000)\n")
    for value in ("xxDxDD", "(1 2)(1 3)"):
        assert run("convert", value, "--to=digraph", "--max-edges=4").status == 0
        assert "--max-edges" in run("convert", value, "--to=digraph", "--max-edges=3").err


def test_a_digraphs_text_is_limited_by_its_edges_and_not_by_cells():
    text = "".join(f"({v} {v + 1})" for v in range(1, 2000, 2))
    assert (
        invoked("convert --to word --max-cells 1 --max-letters 1", text).out == "xxDD" * 1000 + "\n"
    )
    ran = invoked("check --max-edges 1000", "(1 2)" * 600_000)
    assert "about 1,200,000 entries" in ran.err and "--max-edges" in ran.err
