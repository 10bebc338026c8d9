"""--known-failures."""

from xml.etree import ElementTree

import pytest

from dyckmatrix import dyck_words
from helpers import run
from programs import changed, conform, on

OP = "word_to_matrix"
FEW = ("--op", OP, "--case", "*/small/??", "--case", "*/small/????", "--case", "*/small/??????")
PREC = ('            prev = "x"', '            prec = "x"')


@pytest.mark.slow
def test_a_pattern_is_not_faulted_for_passes_in_a_family_that_it_does_not_name(tmp_path):
    command = changed(tmp_path, *on("len(value) == 514", "request['input'] = 'xD'"))
    options = ("--op", OP, "--known-failures", file := tmp_path / "known.txt")
    options += ("--case", "*/large/run-*", "--case", "*/sized/[hs]*.257")
    file.write_text("*/*257")
    report = conform(command, *options)
    assert report["passed"] and report["counts"]["known-failure"] == 2
    file.write_text("*/large/run-257\n*/sized/*.257")
    assert f"{OP}/sized/slope.257" in conform(command, *options)["known_failures_that_pass"]


def test_known_failures_pass_until_they_stop_failing(tmp_path):
    file = tmp_path / "known.txt"
    file.write_text(f"\ufeff# The prec slip.\r\n{OP}/small/xDxxD?  # To do.\r\n", encoding="utf-8")
    options = (*FEW, "--known-failures", file)
    report = conform(changed(tmp_path, *PREC), *options)
    assert report["passed"] and report["counts"]["known-failure"] == 1
    report = conform(changed(tmp_path), *options)
    assert not report["passed"] and report["known_failures_that_pass"] == [f"{OP}/small/xDxxDD"]
    junit = run("conform", *options, "--format=junit", "--", *changed(tmp_path)).out
    assert ElementTree.fromstring(junit).get("failures") == "1"


@pytest.mark.slow
@pytest.mark.parametrize(("passing", "unmatched"), [(14, 0), (0, 40), (14, 40)])
def test_many_outdated_entries_are_counted_in_text_and_all_kept_in_json(
    passing, unmatched, tmp_path
):
    stale = [f"{OP}/small/{word}" for word in dyck_words(4)][:passing]
    unused = [f"stirling/large/gone-{number}" for number in range(unmatched)]
    (file := tmp_path / "known.txt").write_text("\n".join(stale + unused))
    options = (f"--op={OP}", "--case=*/small/????????", "--known-failures", file)
    ran = run("conform", *options, "--", *changed(tmp_path))
    text = " ".join(ran.out.split())
    assert ran.status == bool(stale) and text.count("known_failures_that_fail") == 1
    assert [id for id in stale + unused if f"{id} " in text] == stale[:3] + unused[:3]
    assert ("11 more entries with cases that now pass" in text) == bool(stale)
    assert ("37 more entries with no case in this run" in text) == bool(unused)
    report = conform(changed(tmp_path), *options)
    assert (report["known_failures_that_pass"], report["known_failures_unused"]) == (stale, unused)


def test_no_new_list_is_advised_from_a_run_that_left_cases_out(tmp_path):
    (file := tmp_path / "known.txt").write_text(
        "\n".join(f"stirling/large/gone-{n}" for n in range(4))
    )
    ran = run("conform", *FEW, "--known-failures", file, "--format=junit", "--", "false")
    assert "matches no case" in ran.out and "still applies" not in ran.out


def test_a_run_of_nothing_but_known_failures_fails(tmp_path):
    (tmp_path / "known.txt").write_text("*")
    assert not conform(["false"], *FEW, "--known-failures", tmp_path / "known.txt")["passed"]


@pytest.mark.slow
def test_a_pattern_is_not_faulted_for_cases_that_its_family_has_gained(tmp_path):
    """Release 1.1 sent the heights 255, 256 and 257, which this program refuses, but not 259."""
    command = changed(tmp_path, *on("510 <= len(value) <= 514", "request['input'] = ''"))
    (file := tmp_path / "known.txt").write_text("*/sized/height.25?")
    options = ("--op", OP, "--known-failures", file, "--case", "*/sized/height.25?")
    report = conform(command, *options)
    assert report["passed"] and (report["counts"]["known-failure"], report["counts"]["passed"]) == (
        3,
        1,
    )
    assert len(conform(changed(tmp_path), *options)["known_failures_that_pass"]) == 4


LONG_NUMBERS = [f"stirling/sized/digits.{name}" for name in ("700.327", "1420.326")]
UP_TO_1025 = on("len(value) > 2 * 1025", "request['input'] = ''")


@pytest.mark.slow
@pytest.mark.parametrize("listed", [[], ["stirling/sized/digits.*"], LONG_NUMBERS])
def test_a_program_with_the_stated_limit_passes_whatever_it_lists(listed, tmp_path):
    (file := tmp_path / "known.txt").write_text("\n".join(listed))
    options = ("--case", "stirling/sized/digits.*", "--known-failures", file)
    assert conform(changed(tmp_path, *UP_TO_1025), *options)["passed"]


@pytest.mark.parametrize(
    "options",
    [("--case", LONG_NUMBERS[1]), ("--case", "*/digits.700.*"), ("--sequence", LONG_NUMBERS[0])],
)
@pytest.mark.slow
def test_a_case_that_moved_to_deep_runs_when_it_is_named(options, tmp_path):
    report = conform(
        changed(tmp_path, "str(number)", "str(number)[:500]"), "--op=stirling", *options
    )
    assert report["counts"]["wrong-answer"] == 1


SOME = ("--op", OP, "--case", "*/small/????????", "--case", "*/near-miss/W1.*")


@pytest.mark.parametrize(
    ("condition", "families"),
    [
        ("'matrix/small/' in request['id']", ["small"]),
        (f"request['op'] == '{OP}'", ["small", "near-miss"]),
    ],
)
@pytest.mark.slow
def test_the_report_gives_a_pattern_for_a_family_that_crashes(condition, families, tmp_path):
    command = changed(tmp_path, *on(condition, "os._exit(1)"))
    options = ("--op=stirling", *SOME)
    patterns = run("conform", *options, "--", *command).out.partition("no case that passed:")[2]
    assert patterns.split() == [f"{OP}/{family}/*" for family in families]
    (file := tmp_path / "known.txt").write_text(patterns)
    assert conform(command, *options, "--known-failures", file)["passed"]


@pytest.mark.slow
def test_one_run_lists_every_crash_in_a_family_that_partly_passes(tmp_path):
    command = changed(tmp_path, *on("value != 'xxxxDDDD' and len(value) == 8", "os._exit(1)"))
    assert "These patterns" not in run("conform", *SOME, "--", *command).out
    (file := tmp_path / "known.txt").write_text("*")
    ids = conform(command, *SOME, "--known-failures", file)["known_failures_that_fail"]
    file.write_text("\n".join(ids))
    assert len(ids) >= 13 and conform(command, *SOME, "--known-failures", file)["passed"]


def test_ids_and_patterns_are_each_reviewed_by_themselves(tmp_path):
    """A case may be under several entries, and an id is not a prefix of other ids."""
    ids = [f"{OP}/small/{word}" for word in ("xD", "xDxxDD", "xDx")]
    (file := tmp_path / "known.txt").write_text("\n".join([*ids, "*/small/x[D]", "*/xDxxD?"]))
    report = conform(changed(tmp_path, *PREC), *FEW, "--known-failures", file)
    assert report["known_failures_that_pass"] == [ids[0], ids[0]]
    assert report["known_failures_that_fail"] == [ids[1]]
    assert report["known_failures_unused"] == [ids[2]]
