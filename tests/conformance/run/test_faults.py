"""A fault in how a program starts, replies or ends is reported once, with its real cause."""

import json
import os
import signal
import subprocess
import sys
import time

import pytest

from helpers import run
from programs import changed, conform, on

ONE = ("--op=word_to_matrix", '--input="xD"')
EVERY_OP = ("--case=*/small/xD", "--case=*/near-miss/?3.*-[lc]?????", "--case=*/protocol/*")
PRINT = 'print(json.dumps({"id": request["id"], **reply}), flush=True)'


def with_members(directory, text):
    """Make the program add this text to each reply, before the closing brace."""
    line = 'json.dumps({"id": request["id"], **reply})'
    return changed(directory, PRINT, f"print({line}[:-1] + {text!r} + '}}')")


@pytest.mark.parametrize(
    ("members", "complaint"),
    [
        (', "time": NaN', "NaN"),
        (', "times": [-Infinity]', "-Infinity"),
        (', "output": [[1]]', '"output" more than once'),
        (', "id": "word_to_matrix/given/input"', '"id" more than once'),
    ],
)
def test_a_reply_must_be_strict_json(members, complaint, tmp_path):
    (failure,) = conform(with_members(tmp_path, members), *ONE)["failures"]
    assert failure["outcome"] == "protocol-error" and complaint in failure["detail"]


def test_other_members_are_ignored(tmp_path):
    members = ', "note": "NaN", "note": {"output": 1, "output": 2}, "big": 1e999'
    assert conform(with_members(tmp_path, members), *ONE)["passed"]


@pytest.mark.parametrize(
    ("reply", "actual"),
    [
        (r"{'error': '\ud800 \\ud800 \U0001f600'}", r"\ud800 \ud800 " + "\U0001f600"),
        (r"{'output': {'\udc00': ['\ud83d']}}", {r"\udc00": [r"\ud83d"]}),
        ("{'output': eval('[' * 150 + ']' * 150)}", "[" * 150 + "]" * 150),
    ],
    ids=["error", "output", "deeply nested"],
)
def test_any_parser_can_read_the_json_report(reply, actual, tmp_path):
    report = conform(changed(tmp_path, "**reply", f"**{reply}"), *ONE)
    assert report["failures"][0]["actual"] == actual
    assert json.dumps(report, ensure_ascii=False).encode()  # This refuses a lone surrogate.


@pytest.mark.parametrize(
    "status", ["1", "int('refused' in state)"], ids=["always", "if it refused"]
)
def test_a_bad_exit_status_after_right_replies_is_one_cause(status, tmp_path):
    exits = ("    serve()", f"    serve(); sys.exit({status})")
    notes = ('{"error": "no"}', 'state.setdefault("refused", {"error": "no"})')
    (failure,) = conform(changed(tmp_path, *exits, *notes), *EVERY_OP)["failures"]
    assert failure["detail"] == "exited with status 1, after its reply"
    assert len({id.split("/")[0] for id in failure["cases"]}) >= 4


def test_a_wrong_id_is_one_cause_and_both_ids_are_shown(tmp_path):
    command = changed(tmp_path, *on("True", "request['id'] = request['id'][:9]"))
    (failure,) = conform(command, *EVERY_OP)["failures"]
    assert f'expected "{failure["case"]}", found "{failure["case"][:9]}"' in failure["detail"]
    assert "later request" not in failure["detail"]


IN_ORDER = "the id of a later request. Each request needs its reply, in order"
THREE = " ".join(f"word_to_matrix/small/{word}" for word in ("xD", "xxDD", "xDxD"))


@pytest.mark.slow
@pytest.mark.parametrize(
    "change",
    [
        on("value == 'xxDD'", "continue"),
        ("line := sys.stdin.readline()", "line := state.setdefault(0, ['', *sys.stdin]).pop()"),
    ],
    ids=["a reply is left out", "the last is answered first"],
)
def test_the_id_of_a_later_request_is_told_as_such(change, tmp_path):
    (failure,) = conform(changed(tmp_path, *change), "--sequence", THREE)["failures"]
    assert failure["outcome"] == "protocol-error" and IN_ORDER in failure["detail"]


@pytest.mark.slow
def test_the_id_of_an_earlier_request_is_not(tmp_path):
    first_id = on("True", "request['id'] = state.setdefault('id', request['id'])")
    (failure,) = conform(changed(tmp_path, *first_id), "--sequence", THREE)["failures"]
    assert "does not repeat" in failure["detail"] and IN_ORDER not in failure["detail"]


@pytest.mark.parametrize(
    "line", ['{"status": "ready"}', '{"id": null, "error": "bad"}', '{"id": "", "error": "bad"}']
)
def test_a_line_with_no_id_is_shown(line, tmp_path):
    command = changed(tmp_path, "    serve()", f"    print({line!r}); serve()")
    (failure,) = conform(command, *ONE)["failures"]
    assert failure["outcome"] == "protocol-error" and f"in the line {line}" in failure["detail"]


@pytest.mark.parametrize(
    ("action", "reason"), [("print('hello')", "protocol errors"), ("os._exit(1)", "crashes")]
)
def test_the_summary_says_why_cases_were_given_up(action, reason, tmp_path):
    command = changed(tmp_path, *on("len(value) == 8", action))
    summary = conform(command, "--op=stirling", "--case=*/small/????????")["summary"]
    assert f"given up after repeated {reason}." in summary


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ("#!/bin/sh\r\ntrue\r\n", "CRLF"),
        ("#!/usr/bin/env sh\r\ntrue\r\n", "CRLF"),
        ("#!/no/such/python\n", "interpreter '/no/such/python'"),
        ("#!/usr/bin/env no-such-python\n", "interpreter 'no-such-python'"),
        ("true\n", "first bytes are #!"),
    ],
)
def test_a_script_that_cannot_start_is_told_why(script, cause, tmp_path):
    (program := tmp_path / "my program").write_bytes(script.encode())
    program.chmod(0o755)
    ran = run("conform", *ONE, "--", program)
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1) and cause in ran.err


def test_a_sound_script_that_exits_with_127_has_crashed(tmp_path):
    (program := tmp_path / "program").write_text("#!/usr/bin/env sh\nexit 127\n")
    program.chmod(0o755)
    assert conform([program], *ONE)["counts"]["crash"] == 1


def test_time_spent_suspended_is_not_the_programs(tmp_path):
    """The program replies only after `conform` has been stopped for longer than its time-out."""
    started, resumed = tmp_path / "started", tmp_path / "resumed"
    wait = f"[time.sleep(0.01) for _ in iter(lambda: os.path.exists({str(resumed)!r}), True)]"
    program = changed(tmp_path, *on("True", f"os.mkdir({str(started)!r}); {wait}"))
    command = [sys.executable, "-m", "dyckmatrix", "conform", *ONE, "--timeout=2", "--", *program]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        while not started.exists() and process.poll() is None:
            time.sleep(0.01)
        os.kill(process.pid, signal.SIGSTOP)
        time.sleep(2.1)
        os.kill(process.pid, signal.SIGCONT)
        time.sleep(0.2)
        resumed.mkdir()
        assert process.communicate()[0].startswith("PASS")


OVERFLOW = "java.lang.StackOverflowError"


@pytest.mark.slow
@pytest.mark.parametrize(
    "written",
    [
        f"{OVERFLOW!r} + '\\n\\tat Main.f(Main.java:7)' * 1024",
        f"{OVERFLOW!r} + '\\n\\tat Main.f(Main.java:7)\\n\\tat Main.g(Main.java:9)' * 99999",
        f"{OVERFLOW!r} + ''.join(f'\\n\\tat Main.f{{n}}' for n in range(99999))",
        f"''.join(f'\\tat Main.f{{n}}\\n' for n in range(99999)) + {OVERFLOW!r}",
        f"''.join(f'log {{n}}\\n' for n in range(999)) + {OVERFLOW!r} + '\\n\\tat Main.f' * 1024",
    ],
    ids=["recursion", "mutual recursion", "first", "last", "after a log"],
)
def test_the_name_of_the_error_is_shown_however_long_the_trace(written, tmp_path):
    command = changed(tmp_path, *on("value == 'xD'", f"sys.exit({written})"))
    text = run("conform", *ONE, "--", *command).out
    assert OVERFLOW in text and "    at Main.f" in text and "\\t" not in text
    assert text.count("Main.f(") <= 2 and text.count("\n") < 30
    stderr = conform(command, *ONE)["failures"][0]["stderr"]
    assert OVERFLOW in stderr and len(stderr) <= 4000


@pytest.mark.parametrize("then", ["sys.exit(0)", "sys.exit(1)", "print(); continue"])
@pytest.mark.parametrize("reply", ['{"id": "word_to', '{"id": "a", "output": [[1'])
def test_a_reply_that_is_cut_off_is_told_as_such(reply, then, tmp_path):
    command = changed(tmp_path, *on("value == 'xD'", f"print(end={reply!r}); {then}"))
    (failure,) = conform(command, *ONE)["failures"]
    assert f"cut off in the middle of its JSON: {reply}" in failure["detail"]
    assert "newline" not in failure["detail"]


def counting_starts(directory, script):
    return ["sh", "-c", f"echo >> '{directory / 'starts'}'; {script}"]


@pytest.mark.parametrize(
    "script", ["echo 'No main class' >&2; exit 1", "cat > /dev/null", "kill -9 $$"]
)
@pytest.mark.parametrize(
    "options", [("--case=*/small/*", "--seconds=9"), ("--case=*/large/run-33",)]
)
def test_a_program_that_answers_nothing_is_one_cause_and_blames_no_input(script, options, tmp_path):
    report = conform(counting_starts(tmp_path, script), *options)
    (failure,) = report["failures"]
    assert "answered nothing" in report["summary"] and not report["passed"]
    assert (failure["input"], failure["case"], failure["cases"]) == (None, "", [])
    starts = len((tmp_path / "starts").read_text())
    assert starts <= 8 and f"started {starts} times" in failure["detail"]


@pytest.mark.parametrize("form", ["text", "junit"])
def test_its_standard_error_is_shown_once_even_if_all_is_listed_as_known(form, tmp_path):
    (tmp_path / "known.txt").write_text("*")
    options = (*EVERY_OP, f"--format={form}", "--known-failures", tmp_path / "known.txt")
    ran = run("conform", *options, "--", "sh", "-c", "echo No main  class >&2; exit 1")
    assert (ran.status, ran.out.count("No main class")) == (1, 1) and "Input" not in ran.out


def test_a_program_whose_every_line_is_no_reply_is_given_up_as_soon(tmp_path):
    (failure,) = conform(counting_starts(tmp_path, "echo Usage"), "--case=*/small/*")["failures"]
    assert "not JSON: Usage" in failure["detail"] and len((tmp_path / "starts").read_text()) <= 8


@pytest.mark.slow
@pytest.mark.parametrize(
    "condition", ["len(value) < 7", "'/small/' in request['id']", "request['op'] != 'stirling'"]
)
def test_a_program_that_crashes_only_on_the_first_cases_is_still_checked(condition, tmp_path):
    command = changed(tmp_path, *on(condition, "os._exit(1)"))
    report = conform(command, "--case=*/small/xD", "--case=*/large/run-33")
    assert report["counts"]["passed"] and not report["counts"]["not-run"]
    assert report["failures"][0]["case"].endswith("/small/xD")


def test_a_wrong_path_is_told_before_the_cases_are_built():
    ran = run("conform", "--case=no/such/case", "--", "./no-such-program")
    assert ran.status == 2 and "command not found" in ran.err


def test_no_case_is_a_known_failure_of_a_program_that_answers_nothing(tmp_path):
    (tmp_path / "known.txt").write_text("*")
    report = conform(["false"], *EVERY_OP, "--known-failures", tmp_path / "known.txt")
    assert (report["known_failures_that_fail"], report["counts"]["known-failure"]) == ([], 0)
