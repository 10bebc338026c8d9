"""A program that replies and never exits is stopped soon, unless its input is the cause."""

from xml.etree import ElementTree

import pytest

from helpers import run
from programs import changed, conform, on

OP = "word_to_matrix"
QUICKLY = "--timeout=1.5"


def lingering(directory, condition):
    """The program counts its starts, and does not exit once a request has met the condition."""
    start = f"open({str(directory / 'starts')!r}, 'a').write('.')"
    ending = ("    serve()", f"    {start}; serve(); time.sleep(600 * len(state))")
    return changed(directory, *on(condition, "state['timer'] = True"), *ending)


@pytest.mark.slow
def test_it_is_started_twice_and_no_input_is_blamed(tmp_path):
    report = conform(lingering(tmp_path, "True"), QUICKLY, "--case=*/small/????", "--seconds=9")
    (failure,) = report["failures"]
    assert "replied but does not exit at the end of its input" in report["summary"]
    assert (failure["outcome"], failure["input"], failure["cases"]) == ("timeout", None, [])
    assert (tmp_path / "starts").read_text() == ".."


@pytest.mark.slow
@pytest.mark.parametrize("listed", ["", "stirling/*"])
@pytest.mark.parametrize("form", ["text", "junit"])
def test_known_failures_are_not_offered_as_the_remedy(form, listed, tmp_path):
    (file := tmp_path / "known.txt").write_text(listed)
    options = (QUICKLY, "--case=*/small/xD", f"--format={form}", f"--known-failures={file}")
    ran = run("conform", *options, "--", *lingering(tmp_path, "True"))
    said = ran.out.partition("Rerun")[0]
    assert ran.status == 1 and "does not exit" in said and "Input" not in said
    assert "--known-failures" not in said and "failed as known" not in ran.out
    assert form == "text" or ElementTree.fromstring(ran.out).get("errors") == "1"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("condition", "options"),
    [
        ("value == 'xD'", (f"--op={OP}", "--case=*/small/????")),
        (f"request['op'] == '{OP}'", ()),
    ],
    ids=["one input", "one op"],
)
def test_a_hang_after_certain_inputs_is_blamed_on_them(condition, options, tmp_path):
    report = conform(lingering(tmp_path, condition), QUICKLY, "--case=*/small/xD", *options)
    assert [failure["cases"] for failure in report["failures"]] == [[f"{OP}/small/xD"]]
    assert report["counts"]["passed"] and not report["counts"]["not-run"]


@pytest.mark.slow
def test_a_list_that_covers_all_such_inputs_keeps_the_job_green(tmp_path):
    (file := tmp_path / "known.txt").write_text("*/small/*")
    options = (f"--op={OP}", "--case=*/small/xD", "--case=*/large/run-33", "--known-failures", file)
    report = conform(lingering(tmp_path, "len(value) < 9"), QUICKLY, *options)
    assert report["passed"] and report["known_failures_that_fail"] == [f"{OP}/small/xD"]


@pytest.mark.slow
def test_a_list_that_accepts_the_hang_keeps_the_job_green(tmp_path):
    """The unlisted case would hang too if it were sent alone, but in this run it is not."""
    listed = [f"{OP}/small/xxDD", f"{OP}/small/xDxD"]
    (file := tmp_path / "known.txt").write_text("\n".join(listed))
    sequence = " ".join([f"{OP}/small/xD", *listed])
    options = ("--sequence", sequence, "--known-failures", file)
    report = conform(lingering(tmp_path, "True"), QUICKLY, *options)
    assert report["passed"] and report["known_failures_that_fail"] == listed


@pytest.mark.slow
def test_a_hang_after_a_later_request_of_a_sequence_is_blamed_on_that(tmp_path):
    command = lingering(tmp_path, f"request['op'] != '{OP}'")
    report = conform(command, QUICKLY, "--sequence", f"{OP}/small/xD stirling/small/xD")
    assert [failure["cases"] for failure in report["failures"]] == [["stirling/small/xD"]]
