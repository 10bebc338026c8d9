"""Huge input is refused, and an interrupted or failed run leaves the output file as it was."""

import signal
import subprocess

import pytest

from helpers import one_gibibyte, run

COMMANDS = [("convert", "--to", "matrix"), ("trace",), ("draw",), ("stirling",), ("check",)]
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}


def assert_refused(*arguments, **options):
    ran = run(*arguments, preexec_fn=one_gibibyte, **options)
    assert (ran.status, ran.out) == (1, "")
    assert "limit" in ran.err and "--max-" in ran.err and len(ran.err) < 300


@pytest.mark.slow
@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command[0])
def test_each_command_refuses_what_is_too_large(command):
    nested = "(" * 20 + "xD" + ")^999" * 20
    for value in ("x^99999999999", "x^" + "9" * 5000, nested, "[" * 5000 + "1" + "]" * 5000):
        assert_refused(*command, value)
    if command != ("check",):  # Checking a word builds no matrix.
        assert_refused(*command, "(xD)^100000")


@pytest.mark.slow
def test_large_input_and_large_lists_are_refused():
    assert_refused("convert", "--to=matrix", stdin="".join(f"({v})" for v in range(1, 6000)))
    assert_refused("check", stdin=("1," * 5999 + "1\n") * 5000)
    assert_refused("check", stdin="xD" * 2_000_000)
    assert_refused("list", 10**12)
    assert_refused("list", 100_000, "--to", "matrix")
    with open("/dev/zero", "rb") as endless:
        ran = subprocess.run(["dyckmatrix", "check"], stdin=endless, check=False, **PIPES)
    assert ran.returncode == 1 and b"limit" in ran.stderr


@pytest.mark.slow
def test_a_large_item_of_a_list_is_refused_before_it_is_cut_into_entries():
    grid = (",".join("1" * 5100) + "\n") * 5100
    ran = run("check", "--many", "--from=matrix", stdin=grid, preexec_fn=one_gibibyte)
    assert ran.status == 1 and "past the limit of 25,000,000; raise it with --max-cells" in ran.out


def test_limits_can_be_lowered_and_raised():
    assert_refused("convert", "xDxD", "--to", "matrix", "--max-cells", 3)
    assert run("convert", "xDxD", "--to", "matrix", "--max-cells", 4).status == 0
    assert run("check", "(xD)^600000", "--max-letters", 1_200_000).status == 0


def test_an_error_quotes_a_short_excerpt():
    ran = run("check", stdin="[[1, " + "y" * 100_000 + "], [1, 1, 0]]")
    assert ran.status == 1 and len(ran.err) < 300


def test_a_closed_pipe_ends_quietly():
    with subprocess.Popen(["dyckmatrix", "list", "40"], **PIPES) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_an_interruption_ends_quietly_and_leaves_the_output_file(number, tmp_path):
    (file := tmp_path / "out").write_text("before")
    command = ["dyckmatrix", "convert", "--lines", "--to=word", "-o", file]
    default = {"preexec_fn": lambda: signal.signal(number, signal.SIG_DFL)}
    with subprocess.Popen(command, stdin=subprocess.PIPE, **PIPES, **default) as process:
        process.stdin.write(b"xD\n" + b"# More than a pipe holds, so it has begun.\n" * 9999)
        process.stdin.flush()
        process.send_signal(number)
        assert (process.stderr.read(), process.wait()) == (b"", 128 + number)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["before"]


def test_a_failed_run_leaves_the_output_file_and_a_good_one_replaces_it(tmp_path):
    (file := tmp_path / "out").write_text("before")
    assert run("convert", "--lines", "--to=word", "-o", file, stdin="xD\nDx").status == 1
    assert [path.read_text() for path in tmp_path.iterdir()] == ["before"]
    assert run("convert", "()", "--to=word", "-o", file).status == 0
    assert file.read_text() == "xD\n"
