"""The Coq proof has natural numbers for vertices. It carries over because names do not matter."""

from itertools import chain

from hypothesis import given
from hypothesis import strategies as st

from dyckmatrix import (
    InvariantError,
    LabelledEulerianDigraph,
    OrderedEulerianDigraph,
    broken_amendments,
    cycle_matrix,
    digraph_to_word,
)
from dyckmatrix.bijection.kinds import first_violations
from dyckmatrix.combinatorics.enumeration import cycle_sequences, published_digraphs

# The digraphs that meet E1 and E2 are few among all sequences of cycles, so they are added.
DIGRAPHS = [cycles for edges in range(1, 5) for cycles in cycle_sequences(edges)]
DIGRAPHS += [digraph.cycles for digraph in published_digraphs(5)]
NAMES = st.one_of(
    st.sampled_from([0, -1, -2, "", " ", "0", "1", "01", "-1", "None"]), st.integers(), st.text()
)


def outcome(function, cycles):
    try:
        return function(cycles)
    except InvariantError as error:
        return error.condition


def verdicts_and_images(cycles):
    return (
        set(first_violations("digraph", cycles)),
        outcome(lambda each: broken_amendments(OrderedEulerianDigraph(each)), cycles),
        outcome(cycle_matrix, cycles),
        outcome(digraph_to_word, cycles),
    )


WANTED = {cycles: verdicts_and_images(cycles) for cycles in DIGRAPHS}


def test_the_digraphs_tried_break_each_condition_and_none():
    broken = [verdicts[0] for verdicts in WANTED.values()]
    assert set() in broken and {"E3"} in broken and set(chain(*broken)) == {"E1", "E2", "E3"}


@given(st.lists(NAMES, min_size=5, max_size=5, unique=True))
def test_no_renaming_changes_a_verdict_or_a_map(names):
    for cycles, wanted in WANTED.items():
        renamed = [[names[vertex - 1] for vertex in cycle] for cycle in cycles]
        assert verdicts_and_images(renamed) == wanted
        assert LabelledEulerianDigraph(renamed).edges == tuple(
            (names[tail - 1], names[head - 1], label)
            for tail, head, label in LabelledEulerianDigraph(cycles).edges
        )
