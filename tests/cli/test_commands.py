"""The commands that take a value give the right output, message and exit status."""

import json
import shlex
import subprocess
from decimal import Decimal
from math import factorial

import pytest

from dyckmatrix.cli import COMMANDS, main
from helpers import CYCLES, ROOT, ROWS, WORD, run

AS_JSON = {"word": WORD, "matrix": ROWS, "digraph": CYCLES}


@pytest.mark.parametrize("source", AS_JSON)
def test_convert_goes_from_any_kind_to_any(source):
    for target in AS_JSON:
        arguments = ("--from", source, "--to", target, "--format", "json")
        ran = run("convert", *arguments, stdin=json.dumps(AS_JSON[source]))
        assert (ran.status, json.loads(ran.out), ran.err) == (0, AS_JSON[target], "")


@pytest.mark.parametrize(
    ("value", "amendment"), [("", "W3"), ("[[1,0]]", "M3"), ("(1 2)(3)(1 4)", "E3")]
)
def test_what_lies_outside_the_bijection(value, amendment):
    for target in AS_JSON:
        ran = run("convert", value, "--to", target)
        assert (ran.status, ran.out) == (1, "") and amendment in ran.err
    assert "outside the bijection" in " ".join(run("check", value).out.split())
    report = json.loads((ran := run("check", value, "--format", "json")).out)
    assert (ran.status, report["meets_definition"], report["in_bijection"]) == (1, True, False)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_lines_are_converted_up_to_the_one_that_fails(encoding):
    text = "xD\r\n\r\n# Café\r\n(1 2)(3)\r\nxDD\r\nxD\r\n"
    ran = run("convert", "--lines", "--to", "matrix", stdin=text.encode(encoding))
    assert (ran.status, ran.out) == (1, "[[1]]\n[[1,1,0],[0,0,1]]\n")
    assert "line 5: W1 fails at letter 3" in ran.err


def test_list():
    assert len(run("list", 6, "--to", "matrix").out.splitlines()) == 132
    assert len(run("list", 6, "--peaks", 3).out.splitlines()) == 50
    first, again, other = (run("list", 30, "--random", 4, "--seed", s).out for s in (1, 1, 2))
    assert first == again != other and len(first) == 4 * 61


@pytest.mark.slow
def test_stirling_prints_numbers_past_pythons_limit_on_digits():
    numbers = json.loads(run("stirling", "(xD)^2000", "--format", "json").out)["numbers"]
    assert max(map(len, numbers)) > 4300
    assert int(Decimal(numbers[3])) == (3**2000 - 3 * 2**2000 + 3) // factorial(3)


def test_stirling_lists_as_many_quotients_as_it_counts():
    assert len(set(run("stirling", WORD, "--quotients", 4).out.splitlines())) == 6
    assert run("stirling", "").out == "S_w(0) = 1\n\nw = 1\n"
    assert run("stirling", WORD, "--format", "latex").out.startswith("6 x^{3} D^{3} + ")


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("convert 1100 --to matrix", 2, "--from word"),
        ("convert xD --to word --format dot", 2, "not as dot"),
        ("convert xD --to matrix --lines --format csv", 2, "one matrix on each line"),
        ("convert xD --file README.md --to word", 2, "not both"),
        ("convert README.md --to word", 1, "--file README.md"),
        ("convert --file nowhere --to word", 2, "does not exist"),
        ("convert xD --to word -o nowhere/out", 2, "no such directory"),
        ("check --encoding rot13", 2, "no text encoding"),
        ("check xyD", 1, "malformed input at letter 2"),
        ("draw xD -o picture.gif", 2, ".svg"),
        ("list 0", 1, "W3"),
        ("list 2 --peaks 3", 2, "no word"),
    ],
)
def test_errors_name_their_cause(arguments, status, message):
    ran = run(*shlex.split(arguments), cwd=ROOT)
    assert (ran.status, ran.out) == (status, "") and message in ran.err


@pytest.mark.slow
@pytest.mark.parametrize("name", [each for each in COMMANDS if each not in ("audit", "conform")])
def test_the_examples_in_the_help_run(name, tmp_path):
    examples = main.get_command(None, name).help.split("\b")[1].strip().splitlines()[1:]
    assert examples
    for line in examples:
        done = subprocess.run(line, shell=True, cwd=tmp_path, capture_output=True, check=False)
        assert all(b"read as " in note for note in done.stderr.splitlines())
        assert done.returncode in ((0, 1) if name == "check" else (0,))
