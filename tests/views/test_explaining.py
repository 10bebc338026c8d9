"""`check` points at a violation, and `trace` shows the paper's steps."""

import json
import re

from helpers import ROWS, WORD, run


def test_check_points_at_the_cell_and_claims_no_more_than_it_checked():
    assert "  row 2: 0 1 1\n" + " " * 11 + "^" in run("check", "[1 1 0; 0 1 1]").out
    assert "xD" * 7 + "Dx\n" + " " * 20 + "^" in run("check", "xD" * 500 + "Dx").out
    report = json.loads(run("check", "[[1], [1]]", "--format", "json").out)
    verdicts = [each["verdict"] for each in report["conditions"]]
    assert verdicts == ["holds", "fails", *["undecided"] * 4, "holds"]


def test_trace_shows_the_three_stages_of_figure_3():
    steps = map(json.loads, run("trace", WORD, "--format", "json").out.splitlines())
    stages = [step["matrix"] for step in steps if "matrix" in step]
    assert stages == [[[1, 1, 1]], [[1, 1, 1, 0], [1, 0, 0, 1]], ROWS]
    assert re.findall(r"M after (\w+)", run("trace", WORD).out) == ["xxxDD", "xxxDDxDD", WORD]


def test_trace_follows_the_papers_algorithm_outside_the_bijection_and_says_so():
    ran = run("trace", "[[1, 0]]")
    assert "(1, 0)  xD" in ran.out and "M3" in ran.err
