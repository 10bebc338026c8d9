"""A limit on the length of a line is one cause. A limit in an algorithm is not taken for it."""

import pytest

from helpers import run
from programs import changed, conform, on, rerun

LONG = ("--case=*/small/xD", "--case=*/large/run-257")
READER = "reads its lines"


@pytest.mark.slow
@pytest.mark.parametrize("limit", [8192, 65536])
def test_a_program_that_stops_at_a_long_line_has_one_cause(limit, tmp_path):
    command = changed(tmp_path, *on(f"len(line) > {limit}", "return"))
    report = conform(command, "--case=*/sized/line.819*", f"--case=*/sized/line.{limit // 10}*")
    (failure,) = report["failures"]
    assert f"longest valid request that passed has {limit:,} bytes" in failure["detail"]
    assert READER in failure["detail"] and len(failure["cases"]) == report["counts"]["crash"]
    assert len({id.split("/")[0] for id in failure["cases"]}) == 3
    assert not rerun(failure)["passed"]


@pytest.mark.slow
def test_a_line_that_is_cut_short_and_refused_does_not_count_as_read(tmp_path):
    """The invalid cases pass, however long they are."""
    command = changed(tmp_path, *on("len(line) > 256", "request['input'] = ''"))
    options = ("--case=*/sized/line.25*", "--case=*/stretched/*3.*.257*")
    text = " ".join(run("conform", *options, "--", *command).out.split())
    assert "with 1 cause" in text and "that passed has 256 bytes" in text
    assert "1. several ops: long lines fail" in text


@pytest.mark.slow
def test_another_fault_keeps_its_own_cause(tmp_path):
    limit = on("len(line) > 256", "return")
    command = changed(tmp_path, *limit, "str(number)", "str(number + 1)")
    failures = conform(command, "--case=*/sized/line.25*", "--case=*/small/xD")["failures"]
    assert [READER in failure["detail"] for failure in failures] == [False, True]
    assert failures[0]["cases"] == ["stirling/small/xD"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("condition", "options"),
    [
        ("len(value) > 99 or len(value[0]) > 99", LONG),
        ("len(value) > 99 or len(value[0]) > 99", (*LONG, "--case=*/large/run-65")),
        ("len(line) > 256", (*LONG, "--op=matrix_to_word", "--op=matrix_to_digraph")),
        ("request['id'].endswith('257')", ("--case=*/large/run-257", "--case=*/near-miss/W3.*")),
    ],
    ids=["only short lines passed", "a size of input", "one kind", "no valid request passed"],
)
def test_other_faults_of_size_are_not_put_down_to_it(condition, options, tmp_path):
    command = changed(tmp_path, *on(condition, "request['input'] = ''"))
    failures = conform(command, *options)["failures"]
    assert len(failures) > 1 and not any(READER in failure["detail"] for failure in failures)


@pytest.mark.slow
def test_nor_does_a_limit_on_ids_confirm_it(tmp_path):
    size = on("len(value) > 99 or len(value[0]) > 99", "os._exit(1)")
    short_ids = ('{"id": request["id"],', '{"id": request["id"][:255],')
    failures = conform(changed(tmp_path, *size, *short_ids), *LONG)["failures"]
    assert len(failures) > 1 and not any(READER in failure["detail"] for failure in failures)
