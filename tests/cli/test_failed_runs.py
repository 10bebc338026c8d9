"""A run that fails says why on standard error, if -o has taken its report to a file."""

import json
import re
import shlex
import subprocess

import pytest

from helpers import ROOT, run

SLIP = ("--", "python", ROOT / "docs/examples/slip.py")
CLAIMS = ("audit", "--claims", ROOT / "docs/examples/conjectures.py", "--engine=exhaustive")
# Each command, with a format, the arguments of a run that fails, and those of one that passes.
RUNS = {
    "conform": (
        ("conform", "--op=matrix_to_word"),
        "junit",
        ("--input=[[1,0]]", *SLIP),
        ("--input=[[1]]", *SLIP),
    ),
    "audit": ((*CLAIMS, "--bound=3"), "junit", (), ("column-per-x",)),
    "check": (("check",), "json", ("xDDx",), ("xD",)),
    "a list": (("check", "--many"), "text", ("xD\nDx",), ("xD\nxxDD",)),
}


def untimed(report):
    return re.sub(r' time="[\d.]+"', "", report)


@pytest.mark.slow
@pytest.mark.parametrize("name", RUNS)
def test_only_a_failed_run_into_a_file_writes_its_text_to_standard_error(name, tmp_path):
    command, form, failing, passing = RUNS[name]
    to_file = (*command, f"--format={form}", "-o", tmp_path / "report")
    as_text = run(*command, *failing)
    assert (as_text.status, as_text.err) == (1, "") and as_text.out
    assert run(*to_file, *failing) == (1, "", as_text.out)
    printed = run(*command, f"--format={form}", *failing).out
    assert untimed((tmp_path / "report").read_text()) == untimed(printed)
    assert run(*to_file, *passing) == (0, "", "")


@pytest.mark.parametrize("form", ["text", "json"])
def test_only_the_first_failures_of_a_long_list_are_copied(form, tmp_path):
    items, report = "xD\n" + "xDDx\n" * 2000, tmp_path / "report"
    ran = run("check", "--many", f"--format={form}", "-o", report, stdin=items)
    whole = run("check", "--many", stdin=items).out.splitlines()
    rest = "The output file has the rest: 1,995 more failures."
    assert (ran.status, ran.err.splitlines()) == (1, [*whole[:5], rest, whole[-1]])
    assert report.read_text().count("W1 fails") == 2000


@pytest.mark.parametrize("target", ["-", "/dev/stdout", "/dev/stderr"])
def test_a_report_on_a_standard_stream_can_still_be_parsed(target):
    ran = run("check", "xDDx", "--format=json", "-o", target)
    assert ran.status == 1 and not json.loads(ran.out + ran.err)["in_bijection"]


def test_the_report_and_the_status_need_no_standard_error(tmp_path):
    line = f"dyckmatrix check xDDx -o {shlex.quote(str(tmp_path / 'report'))} 2>&-"
    assert subprocess.run(line, shell=True, check=False).returncode == 1
    assert "W1" in (tmp_path / "report").read_text()
