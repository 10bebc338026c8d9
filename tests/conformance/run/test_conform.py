"""`dyckmatrix conform`, on programs that behave well and badly."""

import os
import select
import shlex
import subprocess
from xml.etree import ElementTree

import pytest

from dyckmatrix.conformance.cases.case import UNKNOWN_OP
from helpers import ROOT, need, run
from programs import BUFFERED, changed, conform, on

OP = "word_to_matrix"
FEW = ("--op", OP, "--case", "*/small/??", "--case", "*/small/????", "--case", "*/small/??????")
MANY = ("--op", OP, "--case", "*/small/*")
TARGET = f"{OP}/small/xxDDxD"
IS_TARGET = "value == 'xxDDxD'"
PREC = ('            prev = "x"', '            prec = "x"')


def failures(report):
    return [(group["outcome"], group["cases"]) for group in report["failures"]]


@pytest.mark.slow
def test_the_reference_passes():
    report = conform(["dyckmatrix", "serve"])
    assert report["passed"] and sum(report["counts"].values()) == report["counts"]["passed"] > 45000


@pytest.mark.slow
def test_the_javascript_example_passes():
    need("node")
    report = conform(["node", ROOT / "docs/examples/bijection.js"])
    assert report["passed"] and not report["counts"]["unsupported"]


@pytest.mark.slow
def test_the_c_example_passes(tmp_path):
    need("cc")
    source, program = ROOT / "docs/examples/bijection.c", tmp_path / "bijection"
    subprocess.run(["cc", "-std=c11", "-O2", "-Wall", "-o", program, source], check=True)
    report = conform([program])
    assert report["passed"] and not report["counts"]["unsupported"]


@pytest.mark.slow
@pytest.mark.parametrize(
    "change",
    [
        BUFFERED,
        ("while line := sys.stdin.readline():", "for line in sys.stdin.readlines():"),
        on("True", "sys.stderr.write('noise ' * 2000)"),
        on(IS_TARGET, "subprocess.Popen(['sleep', '600'])"),
    ],
    ids=["flushes at exit", "reads all first", "noisy", "leaves a child"],
)
def test_harmless_habits_pass(change, tmp_path):
    assert conform(changed(tmp_path, *change), *MANY)["passed"]


@pytest.mark.parametrize("habit", [(), BUFFERED], ids=["flushing", "buffered"])
@pytest.mark.parametrize(
    ("action", "outcome"),
    [
        ("os._exit(3)", "crash"),
        ("os._exit(0)", "crash"),
        ("os.abort()", "crash"),
        ("time.sleep(600)", "timeout"),
        ("print('debugging')", "protocol-error"),
        ("continue", "crash"),
        ("request['id'] = 7", "protocol-error"),
        ("[print(end='a' * 9999) for _ in iter(int, 1)]", "protocol-error"),
        ("[print('{}') for _ in iter(int, 1)]", "protocol-error"),
    ],
)
@pytest.mark.slow
def test_a_fault_is_pinned_on_its_case_and_the_run_goes_on(action, outcome, habit, tmp_path):
    timeout = "1.5" if outcome == "timeout" else "60"
    command = changed(tmp_path, *on(IS_TARGET, action), *habit)
    report = conform(command, *FEW, "--timeout", timeout)
    assert failures(report) == [(outcome, [TARGET])]
    assert report["counts"]["passed"] == 7


def test_a_late_crash_behind_buffered_output_is_found(tmp_path):
    command = changed(tmp_path, *on("value == 'xDxxDDxxxDxDDDxD'", "os._exit(1)"), *BUFFERED)
    assert failures(conform(command, *MANY)) == [("crash", [f"{OP}/small/xDxxDDxxxDxDDDxD"])]


def test_a_crash_is_never_a_refusal_and_shows_its_standard_error(tmp_path):
    command = changed(tmp_path, "except Refusal:", "except KeyError:")
    report = conform(command, "--op", OP, "--case", "*/near-miss/W1.*")
    assert report["counts"]["passed"] == 0 and report["counts"]["not-run"] > 0
    assert {group["outcome"] for group in report["failures"]} == {"crash"}
    assert "Refusal" in report["failures"][0]["stderr"]


@pytest.mark.slow
def test_a_fault_that_needs_earlier_requests_still_fails(tmp_path):
    counting = on("(count := locals().get('count', 0) + 1) == 5", "os._exit(1)")
    report = conform(changed(tmp_path, *counting), *FEW)
    assert not report["passed"] and "not alone" in report["failures"][0]["detail"]


def test_a_hang_ends_with_its_children(tmp_path):
    """The child of each start holds a pipe of ours open, which hangs up once they are all gone."""
    os.mkfifo(fifo := tmp_path / "fifo")
    with open(os.open(fifo, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        command = ["sh", "-c", f"(echo here; sleep 600) > {shlex.quote(str(fifo))} & wait"]
        report = conform(command, "--op", OP, "--input", '"xD"', "--timeout", "1")
        (hang_up := select.poll()).register(reader, select.POLLHUP)
        assert hang_up.poll(60_000) and set(reader.read().split()) == {b"here"}
    assert report["counts"]["timeout"] == 1


@pytest.mark.slow
def test_a_program_that_never_answers_is_given_up():
    report = conform(["sleep", "600"], "--timeout", "0.1", "--case", "*/small/*")
    assert report["counts"]["timeout"] < 10 and report["counts"]["not-run"] > 10000
    assert "raise --timeout" in report["failures"][0]["detail"]


@pytest.mark.parametrize("then", ["pass", "time.sleep(600)"])
@pytest.mark.slow
def test_a_last_reply_with_no_newline_is_named(then, tmp_path):
    command = changed(tmp_path, ", flush=True)", f", flush=True, end=''); {then}")
    report = conform(command, "--op", OP, "--input", '"xD"', "--timeout", "3")
    assert "no newline" in report["failures"][0]["detail"]


def test_null_does_not_stand_for_a_member_that_is_left_out(tmp_path):
    report = conform(changed(tmp_path, "**reply", "'error': None, **reply"), "--case", TARGET)
    assert "not be null" in report["failures"][0]["detail"]


@pytest.mark.parametrize("change", ["os.name = 'nt'", "del os.killpg"])
def test_a_system_that_is_not_posix_gets_a_message(change):
    code = f"import os, dyckmatrix.cli.conform; {change}; dyckmatrix.cli.main()"
    done = subprocess.run(["python", "-c", code, "conform", "true"], capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1) and "POSIX" in done.stderr


@pytest.mark.slow
@pytest.mark.parametrize(
    ("lookup", "outcome"),
    [
        ("functions.get(request['op'], stirling)", "wrong-answer"),
        ("functions[request['op']]", "crash"),
        ("next(f for op, f in functions.items() if request['op'].startswith(op))", "wrong-answer"),
    ],
)
def test_an_unknown_op_must_be_unsupported(lookup, outcome, tmp_path):
    command = changed(tmp_path, 'functions.get(request["op"])', lookup)
    (failure,) = conform(command, "--case", "*/protocol/*", "--case", "*/small/xD")["failures"]
    assert (failure["outcome"], failure["cases"]) == (outcome, [UNKNOWN_OP.id])
    assert conform(changed(tmp_path), "--case", UNKNOWN_OP.id)["passed"]


@pytest.mark.parametrize(
    "reply", ["{}", "{'output': 1, 'error': ''}", "{'error': None}", "{'unsupported': 1}"]
)
def test_a_reply_has_exactly_one_member_of_the_right_type(reply, tmp_path):
    report = conform(changed(tmp_path, "**reply", f"**{reply}"), "--op", OP, "--input", '"Dx"')
    assert report["counts"]["protocol-error"] == 1


def unsupported_if(condition, directory):
    return changed(directory, "**reply", f"**({{'unsupported': True}} if {condition} else reply)")


def test_an_op_may_be_unsupported_unless_it_is_asked_for(tmp_path):
    command = unsupported_if("request['op'] == 'stirling'", tmp_path)
    report = conform(command, "--case", "*/small/xD")
    assert report["passed"] and "Not checked: stirling" in report["summary"]
    assert not conform(command, "--case", "*/small/xD", "--op", "stirling", "--op", OP)["passed"]


@pytest.mark.slow
@pytest.mark.parametrize("condition", ["True", "'error' in reply"])
def test_unsupported_is_no_way_round_the_cases(condition, tmp_path):
    command = unsupported_if(condition, tmp_path)
    cases = ("*/small/xD", "*/near-miss/W3.*", UNKNOWN_OP.id)
    assert not conform(command, *(f"--case={each}" for each in cases))["passed"]


def test_a_failure_is_explained_and_its_command_reruns_it(tmp_path):
    text = run("conform", *FEW, "--", *changed(tmp_path, *PREC)).out
    for part in ('"xDxxDD"', "[[1,0,0],[0,1,1]]", "row 2, column 3: expected 1, found 0", "M2"):
        assert part in text
    rerun = run(*shlex.split(text.split("Rerun")[1])[1:])
    assert rerun.status == 1 and "1 failed" in rerun.out


@pytest.mark.slow
def test_a_large_failure_is_shrunk_and_its_command_reruns_that(tmp_path):
    command = changed(tmp_path, *on("value.count('xD') > 11", "os._exit(1)"))
    (group,) = conform(command, "--op", OP, "--case", "*/large/hub-65")["failures"]
    assert (group["shrunk"], group["input"]) == (True, "xD" * 12)
    assert run(*shlex.split(group["rerun"])[1:]).status == 1


def test_junit_keeps_a_programs_text_as_text(tmp_path):
    command = changed(tmp_path, *on(IS_TARGET, "sys.exit('<b>&\\x00\\x1b]]>')"))
    suite = ElementTree.fromstring(run("conform", *FEW, "--format=junit", "--", *command).out)[0]
    assert suite.get("errors") == "1"
    assert "<b>&\\x00\\x1b]]>" in suite.find(f"testcase[@name='{TARGET}']/error").text


@pytest.mark.slow
def test_junit_has_a_failure_for_each_cause(tmp_path):
    command = changed(tmp_path, *PREC)
    causes = conform(command, *MANY)["failures"]
    root = ElementTree.fromstring(run("conform", *MANY, "--format=junit", "--", *command).out)
    assert len(root.findall(".//failure")) == int(root.get("failures")) == len(causes) < 5
    told = "\n".join(failure.text for failure in root.iter("failure")).split()
    assert len(failed := {id for cause in causes for id in cause["cases"]}) > 1000
    assert failed <= set(told)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--", "no-such-program"], "command not found"),
        (["--", ROOT / "pyproject.toml"], "Permission denied"),
        (["--case", "no/such/case", "--", "true"], "no case matches"),
        (["--valid-only", "--case", "*/invalid/D", "--", "true"], "no valid case matches"),
        (["--valid-only", "--input", '"Dx"', "--", "true"], "leaves out this --input: W1"),
        (["--sequence", f"{TARGET} {TARGET}*0", "--", "true"], "step 2"),
        (["--sequence", f"{TARGET}*9999999", "--", "true"], "more than"),
        (["--sequence", f"{OP}/small/Dx", "--", "true"], "no case matches"),
        (["--input", "xD", "--", "true"], "takes JSON"),
        (["--input", '"x"*999999999', "--", "true"], "stands for more than"),
        (["--input", '"xD"*9999', "--", "true"], "too large for the reference"),
        (["--known-failures", ROOT / "pyproject.toml", "--", "true"], "line 1"),
    ],
)
def test_what_cannot_run_gets_one_line(arguments, message):
    ran = run("conform", "--op", OP, *arguments)
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1) and message in ran.err
