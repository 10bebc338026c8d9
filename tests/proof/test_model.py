"""Coq computes the parts of its model that are not extracted, and they agree with the Python."""

from functools import partial
from itertools import product

import pytest

from dyckmatrix import LabelledEulerianDigraph, quotient_digraphs
from dyckmatrix.algorithms.forest import digraph_to_word, word_to_digraph
from dyckmatrix.audit import printed
from dyckmatrix.audit.claims.observing import WRITING_A_ROW, variables_at, written_scans
from dyckmatrix.audit.claims.vocabulary import scans, valley_heights
from dyckmatrix.combinatorics.enumeration import cycle_sequences, dyck_words
from dyckmatrix.definitions.word import DyckWord

pytestmark = [pytest.mark.proof, pytest.mark.xdist_group("coq")]


def term(value):
    """A string as a word, and a sequence as a list, in Coq's notation."""
    if isinstance(value, int):
        return str(value)
    return f"[{'; '.join(value if isinstance(value, str) else map(term, value))}]"


def differences(coq, *comparisons):
    """Coq's error if a function of the model and one in Python differ on an input, or else ""."""
    lines = [
        "From Coq Require Import Arith List. Import ListNotations.",
        "From DyckMatrix Require Import Definitions PathDefinitions ListingDefinitions.",
        "From DyckMatrix Require Import DigraphDefinitions StepDefinitions Witnesses Quotients.",
        "Definition digits := map (map Nat.b2n).",
    ]
    for model, python, inputs in comparisons:
        goal = f"map ({model}) {term(inputs)} = {term([python(each) for each in inputs])}"
        lines.append(f"Goal {goal}. Proof. now vm_compute. Qed.")
    done = coq(*lines)
    return done.stderr if done.returncode else ""


def values_at_rows(letters):
    seen = variables_at(WRITING_A_ROW, DyckWord(letters))
    return [[now["read"], now["X"], now["D"], now["k"]] for now in seen]


def test_the_models_outside_the_extracted_program_agree_with_the_python_on_small_input(coq):
    strings = ["".join(each) for n in range(7) for each in product("xD", repeat=n)]
    words = [word.letters for n in range(1, 6) for word in dyck_words(n)]
    matrices = list(product(product((0, 1), repeat=3), repeat=2))
    digraphs = [word_to_digraph(word).cycles for word in words]
    listing = partial(printed.get_matrix, unchecked=True)
    values = "fun v => [letters_read v; var_X v; var_D v; var_k v]"
    assert not differences(
        coq,
        ("fun w => digits (listing false false w)", listing, strings),
        ("fun w => digits (listing false true w)", partial(listing, prec=True), strings),
        ("fun w => digits (listing true false w)", partial(listing, until=True), words),
        (f"fun w => map ({values}) (row_values w)", values_at_rows, words),
        ("slopes", lambda w: DyckWord(w).slopes, words),
        ("descents", lambda w: DyckWord(w).descents, words),
        ("peaks", lambda w: DyckWord(w).peaks, words),
        ("valleys", lambda w: DyckWord(w).valleys, words),
        ("valley_heights", lambda w: valley_heights(DyckWord(w)), words),
        ("without_final_descent", lambda w: w.rstrip("D"), strings),
        ("stack_digraph [] 0", lambda w: word_to_digraph(w).cycles, words),
        ("stack_word", lambda g: digraph_to_word(g).letters, digraphs),
        ("fun M => scans (bits M)", scans, matrices),
        ("fun M => written_scans (bits M)", written_scans, matrices),
        (
            "fun M => match printed_word 1 (bits M) with Some w => [w] | None => [] end",
            lambda rows: [printed.get_dyck_word(rows)],
            matrices,
        ),
    )


def test_that_comparison_sees_a_loop_that_tests_first(coq):
    model, listing = "fun w => digits (get_matrix w)", partial(printed.get_matrix, unchecked=True)
    assert not differences(coq, (model, listing, ["xD"]))
    assert differences(coq, (model, listing, ["xD", ""]))


def test_the_edges_and_their_labels_agree_with_the_python(coq):
    def edges(cycles):
        return [[edge.tail, edge.head] for edge in LabelledEulerianDigraph(cycles).edges]

    def edges_by_label(cycles):
        ends = {each.label: each[:2] for each in LabelledEulerianDigraph(cycles).edges}
        return [[ends[i, j] for j in range(1, len(c) + 1)] for i, c in enumerate(cycles, 1)]

    digraphs = [cycles for size in range(1, 6) for cycles in cycle_sequences(size)]
    as_lists = "map (fun e => [fst e; snd e])"
    model = f"fun G => {as_lists} (edges G)"
    by_cycle = f"map (fun c => {as_lists} (cycle_edges c))"
    assert not differences(coq, (model, edges, digraphs), (by_cycle, edges_by_label, digraphs))
    backwards = [((1, 2, 3),)]
    assert differences(coq, (model, lambda g: [edge[::-1] for edge in edges(g)], backwards))


def test_the_lists_of_quotients_agree_with_the_python(coq):
    def quotients(letters):
        return [[each.cycles for each in quotient_digraphs(letters, k)] for k in range(7)]

    words = [word.letters for n in range(1, 6) for word in dyck_words(n)]
    model = "fun w => map (quotient_list w) (seq 0 7)"
    assert not differences(coq, (model, quotients, words))
    assert differences(coq, (model, lambda _: quotients("xxDDxD"), ["xDxxDD"]))
