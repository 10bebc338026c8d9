"""When CrossHair is believed, and what the verdict rests on when it cannot follow a claim."""

import os
import re
import select

import pytest

from dyckmatrix.audit import (
    MATRICES,
    assume,
)
from dyckmatrix.audit.engines import symbolic
from dyckmatrix.audit.registry import load_claims
from dyckmatrix.audit.reports.phrases import coverage, footnotes
from searches import ALL, CROSSHAIR, FEW_MATRICES, outcomes, searched


def is_integer(matrix):
    """The first entry is always 1, but a symbolic value is never the same object as an integer."""
    return id(matrix.rows[0][0]) == id(1)


def test_crosshair_is_not_believed_against_concrete_values():
    run = searched(lambda m: not is_integer(m), MATRICES, CROSSHAIR).runs["crosshair"]
    assert (run.outcome, run.witness) == ("refuted", [[1]]) and "disagree" in run.bound
    for true in (is_integer, lambda matrix: assume(is_integer(matrix)) or True):
        result = searched(true, MATRICES, CROSSHAIR)
        assert result.verdict == "inconclusive" and "disagree" in result.reason


def with_numpy(matrix):
    import numpy

    return numpy.linalg.matrix_rank(numpy.array(matrix.rows)) == matrix.shape[0]


def starts_a_process(matrix):
    return os.system("true") == 0


def stalls_on_unknowns(matrix):
    return is_integer(matrix) or select.select([], [], [])


@pytest.mark.parametrize(
    ("predicate", "reason"),
    [
        (with_numpy, "no fault in the claim"),
        (starts_a_process, "SideEffect"),
        (lambda matrix: "2" not in str(matrix.rows), "its paths do not end|timed out"),
        pytest.param(stalls_on_unknowns, "timed out", marks=pytest.mark.slow),
    ],
)
def test_where_crosshair_cannot_follow_the_verdict_rests_on_the_others(
    predicate, reason, monkeypatch
):
    if reason == "timed out":
        monkeypatch.setattr(symbolic, "STALL_SECONDS", 3)
    result = searched(predicate, FEW_MATRICES, (), "standard")
    assert (result.verdict, outcomes(result)[2]) == ("no-counterexample", "skipped")
    said = dict(footnotes([result]))["no result"]
    assert "skipped" not in coverage(result, "crosshair")
    assert re.search(f"rests on the other engines.*({reason})", said)
    assert "--" not in said and "shape_" not in said


@pytest.mark.slow
def test_crosshair_is_never_optional_where_it_was_asked_for_or_on_the_theorem():
    assert searched(is_integer, FEW_MATRICES, (), "standard").verdict == "no-counterexample"
    assert (
        searched(is_integer, FEW_MATRICES, (), "standard", central=True).verdict == "inconclusive"
    )
    assert searched(is_integer, FEW_MATRICES, ALL).verdict == "inconclusive"


@pytest.mark.parametrize(
    "said",
    [[], ["Not confirmed."], ["Unable to meet precondition."], ["Confirmed over all paths."]],
)
def test_crosshair_must_confirm_every_shape_in_so_many_words(said):
    output = [f"dyckmatrix_contracts.py:7: info: {each}" for each in said]
    claim = load_claims(None)["column-claim.amended"]
    assert symbolic.interpret(output, claim, {0: (1, 1), 1: (1, 2)}).outcome == "inconclusive"
