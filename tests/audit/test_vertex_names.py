"""The Coq proof has natural numbers for vertices. It carries over because names do not matter."""

from itertools import chain

import pytest
from hypothesis import example, given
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
RENAMINGS = st.lists(NAMES, min_size=5, max_size=5, unique=True)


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


@pytest.mark.slow
@given(RENAMINGS)
def test_no_renaming_changes_a_verdict_or_a_map(names):
    for cycles, wanted in WANTED.items():
        renamed = [[names[vertex - 1] for vertex in cycle] for cycle in cycles]
        assert verdicts_and_images(renamed) == wanted


def renamed_result(name, result, new):
    """Rename the vertices in the result of a property. A new property must be added here."""
    match name:
        case "cycles":
            return tuple(tuple(map(new, cycle)) for cycle in result)
        case "vertices":
            return tuple(map(new, result))
        case "edges":
            return tuple((new(tail), new(head), label) for tail, head, label in result)
        case "in_degrees" | "out_degrees":
            return {new(vertex): degree for vertex, degree in result.items()}
        case "cycle_lengths":
            return result
    raise AssertionError(f"say how {name} depends on the names of the vertices")


@pytest.mark.slow
@given(RENAMINGS)
@example([0, "", -1, "0", "None"])
def test_each_public_property_is_renamed_with_the_vertices(names):
    def new(vertex):
        return names[vertex - 1]

    for cycles, (broken, *_) in WANTED.items():
        kind = LabelledEulerianDigraph if broken - {"E3"} else OrderedEulerianDigraph
        plain, renamed = kind(cycles), kind([list(map(new, cycle)) for cycle in cycles])
        for name in (each for each in dir(kind) if not each.startswith("_")):
            assert getattr(renamed, name) == renamed_result(name, getattr(plain, name), new), name
