"""The options --seconds and --valid-only of `dyckmatrix conform`."""

import pytest

from programs import changed, conform, on, rerun

ONE = ("--op=word_to_matrix", "--case=*/small/xD")
ROUND = (*ONE, "--seconds=0.001")  # One round is always made.


def test_fresh_cases_are_counted_and_differ_from_run_to_run(tmp_path):
    one, other = (conform(changed(tmp_path), *ROUND) for _ in range(2))
    assert one["passed"] and one["counts"]["passed"] == one["fresh"]["cases"] + 1 > 100
    assert one["fresh"]["seed"] != other["fresh"]["seed"]
    assert f"seed {one['fresh']['seed']}" in one["summary"]


@pytest.mark.slow
def test_a_fresh_failure_is_rerun_by_its_line_and_by_its_id(tmp_path):
    command = changed(tmp_path, *on("len(value) > 700", "request['input'] = ''"))
    (failure,) = conform(command, *ROUND, "--seed=5")["failures"]
    assert "/composed/valid.seed5." in failure["case"] and "--seconds" not in failure["rerun"]
    assert rerun(failure)["counts"]["refused-valid"] == 1
    assert conform(command, "--case", failure["case"])["counts"]["refused-valid"] == 1


def test_a_known_failure_of_one_rule_covers_fresh_cases(tmp_path):
    (tmp_path / "known.txt").write_text("*/W2.*")
    command = changed(tmp_path, "require(height == 0)", "require(height == 0 or word[-1] == 'x')")
    report = conform(command, *ROUND, "--seed=1", "--known-failures", tmp_path / "known.txt")
    assert report["passed"] and report["counts"]["known-failure"] > 0
    assert not report["known_failures_unused"]


@pytest.mark.slow
def test_valid_only_sends_nothing_to_refuse_and_says_so(tmp_path):
    command = changed(
        tmp_path, "raise Refusal", "os._exit(1)", ".get(request[", ".__getitem__(request["
    )
    options = ("--case=*/small/xD", "--case=*/*/W3.*", "--case=*/protocol/*")
    assert not conform(command, *options)["passed"]
    report = conform(command, "--case=*/*/xD*DD", "--valid-only")
    assert report["passed"] and report["valid_only"] and "Left out: " in report["summary"]
    assert conform(command, *ROUND, "--valid-only")["passed"]
