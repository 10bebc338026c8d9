"""The example in a report is small, shows what is wrong, and is what its Rerun line sends."""

import re

import pytest

from dyckmatrix import get_dyck_word, get_matrix, stirling_numbers
from dyckmatrix.conformance import assert_conforms
from programs import changed, conform, on, rerun

REFUSE = "request['input'] = request['input'][:0]"


def report_on(case, **function):
    """Return the labelled lines of the first failure, without their white space."""
    with pytest.raises(AssertionError) as failure:
        assert_conforms(cases=case, **function)
    lines = re.findall(r"^(\w+) +(.*(?:\n {12}.*)*)", str(failure.value), re.M)
    return {label: "".join(text.split()) for label, text in lines}


def entry_changed(word):
    rows = [list(row) for row in get_matrix(word).rows]
    if len(rows) == 65:
        rows[32][32] = 7
    return rows


def digit_changed(word):
    numbers = list(map(str, stirling_numbers(word)))
    if len(word) == 130:
        numbers[20] = numbers[20][:30] + "?" + numbers[20][31:]
    return numbers


def letter_changed(rows):
    word = str(get_dyck_word(rows))
    return word[:128] + "?" + word[129:] if len(rows) == 129 else word


@pytest.mark.parametrize(
    ("op", "function", "case", "mark"),
    [
        ("word_to_matrix", entry_changed, "*/sized/rows.65", "7"),
        ("stirling", digit_changed, "*/sized/rows.65", "?"),
        ("matrix_to_word", letter_changed, "*/sized/rows.129", "?"),
    ],
)
def test_shortened_outputs_show_the_part_that_differs(op, function, case, mark):
    report = report_on(case, **{op: function})
    assert mark in report["Actual"] and mark not in report["Expected"]
    assert mark in report["Differs"].partition("found")[2]
    assert len(report["Expected"]) == len(report["Actual"]) < 140


@pytest.mark.slow
def test_a_long_run_is_shrunk_to_the_boundary(tmp_path):
    command = changed(tmp_path, *on("value.startswith('x' * 32768)", REFUSE))
    (failure,) = conform(command, "--op=word_to_matrix", "--case=*/large/long-line")["failures"]
    assert failure["input"] == "x" * 32768 + "D" * 32768
    assert """--input '"x"*32768+"D"*32768'""" in failure["rerun"]


@pytest.mark.parametrize(
    ("op", "condition", "smallest"),
    [
        ("word_to_matrix", "len(value) >= 620", "x" * 310 + "D" * 310),
        ("matrix_to_word", "len(value[0]) >= 310", [[1] * 310]),
        ("digraph_to_matrix", "len(value[0]) >= 310", [list(range(1, 311))]),
    ],
    ids=["word", "matrix", "digraph"],
)
@pytest.mark.slow
def test_the_rerun_line_sends_a_large_shrunk_input(op, condition, smallest, tmp_path):
    command = changed(tmp_path, *on(condition, REFUSE))
    (failure,) = conform(command, "--op", op, "--case=*/sized/height.312")["failures"]
    assert failure["shrunk"] and len(failure["rerun"]) < 400
    assert failure["input"] == rerun(failure)["failures"][0]["input"] == smallest


@pytest.mark.slow
def test_an_input_that_no_command_line_would_hold_is_left_as_it_is(tmp_path):
    """Its vertices are large random numbers, which cannot be abbreviated."""
    command = changed(tmp_path, *on("sum(v > 10**9 for c in value for v in c) > 600", REFUSE))
    case = "digraph_to_matrix/sized/slope.4097.huge"
    (failure,) = conform(command, "--case", case)["failures"]
    assert not failure["shrunk"] and case in failure["rerun"]


def test_a_long_input_comes_with_its_sizes():
    report = report_on("*/sized/rows.65", word_to_matrix=entry_changed)
    assert re.fullmatch(r"130letters,inarequestof\d+bytes", report["Size"])
