"""No output is lost, and a target that cannot be written is found out at once."""

import os
import stat
import subprocess

import pytest

from dyckmatrix.cli import COMMANDS, main
from helpers import Ran, run


def shell(line, directory):
    done = subprocess.run(line, shell=True, cwd=directory, capture_output=True, text=True)
    assert "Traceback" not in done.stderr and "Exception" not in done.stderr, done.stderr
    return Ran(done.returncode, done.stdout, done.stderr)


@pytest.mark.parametrize(
    "target", ["/dev/stdout", "/dev/stderr 2>&1", "/dev/fd/7 7>&1", "link", "/proc/self/fd/1"]
)
def test_a_descriptor_is_written_to_and_its_file_is_not_replaced(target, tmp_path):
    (tmp_path / "link").symlink_to("/dev/stdout")
    command = f"dyckmatrix convert xD --to word -o {target}"
    shell(f"echo a > log; ({command}) >> log; (echo b; {command}; echo c) > new", tmp_path)
    assert [(tmp_path / name).read_text() for name in ("log", "new")] == ["a\nxD\n", "b\nxD\nc\n"]


def test_a_named_pipe_stays_one(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    assert shell("dyckmatrix list 1 -o pipe & cat pipe; wait", tmp_path).out == "xD\n"
    assert (tmp_path / "pipe").is_fifo()


@pytest.mark.parametrize("mode", [0o600, 0o666, 0o755])
def test_a_file_keeps_its_mode_and_the_link_to_it(mode, tmp_path):
    (file := tmp_path / "file").touch()
    file.chmod(mode)
    (link := tmp_path / "link").symlink_to("file")
    assert run("list", 1, "-o", link).status == 0
    assert (file.read_text(), stat.S_IMODE(file.stat().st_mode)) == ("xD\n", mode)
    assert link.is_symlink() and len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize(
    ("rest", "reason"),
    [
        ("-o kept", "read-only"),
        ("-o nowhere/out", "no such directory"),
        ("-o dangling", "no such directory"),
        ("-o new/", "no such directory"),
        ("-o ''", "no such directory"),
        ("-o loop", "symbolic links"),
        ("-o " + "n" * 300, "too long"),
        ("-o /dev/fd/9", "closed"),
        ("-o /dev/stdin < kept", "closed"),
        ("-o /dev/stdout >&-", "closed"),
        (">&-", "standard output is closed"),
    ],
    ids=lambda text: text[:20],
)
def test_a_bad_target_is_refused_before_the_input_is_looked_at(rest, reason, tmp_path):
    (kept := tmp_path / "kept").write_text("before")
    kept.chmod(0o444)
    (tmp_path / "dangling").symlink_to("nowhere/out")
    (tmp_path / "loop").symlink_to("loop")
    ran = shell(f"dyckmatrix check 'no word' {rest}", tmp_path)
    assert ran.status == 2 and reason in ran.err
    assert kept.read_text() == "before" and len(list(tmp_path.iterdir())) == 3


@pytest.mark.parametrize("name", [name for name in COMMANDS if name != "serve"])
def test_every_command_tries_its_target_while_it_parses_its_flags(name, tmp_path):
    (kept := tmp_path / "kept").touch(0o444)
    with pytest.raises(Exception, match="read-only"):
        main.get_command(None, name).make_context(name, ["-o", str(kept)])


@pytest.mark.parametrize("line", ["--help", "--version", "list -h", "serve", "draw xD"])
def test_a_closed_standard_output_gets_a_message(line, tmp_path):
    ran = shell(f"echo '{{}}' | dyckmatrix {line} >&-", tmp_path)
    assert ran.status == 2 and "standard output is closed" in ran.err


def test_a_run_into_a_file_needs_no_standard_stream(tmp_path):
    assert shell("dyckmatrix list 1 -o out <&- >&- 2>&- && cat out", tmp_path).out == "xD\n"
    assert "standard input" in shell("dyckmatrix check <&-", tmp_path).err


@pytest.mark.parametrize("closed", ["2>&-", "2</dev/null"])
def test_a_closed_standard_error_changes_no_result_and_no_status(closed, tmp_path):
    noted = f"dyckmatrix convert 'My title\nxD' --to word {closed}"
    assert shell(noted, tmp_path)[:2] == (0, "xD\n")
    assert shell(f"dyckmatrix convert 1100 --to word {closed}", tmp_path)[:2] == (2, "")


@pytest.mark.parametrize("encoding", ["ascii", "latin-1", "cp1251", "utf-16"])
def test_names_read_back_whatever_the_encoding_of_standard_output(encoding):
    text = '("α" "é")("α" "щ" "𝔸")\n'
    environment = os.environ | {"PYTHONIOENCODING": encoding}
    written = run("convert", "--to=digraph", stdin=text, env=environment).out
    assert written.isascii() and run("convert", "--to=digraph", stdin=written).out == text


def test_dot_keeps_its_names_too():
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    assert "&#945;" in run("convert", "(α)", "--to=digraph", "--format=dot", env=environment).out


@pytest.mark.parametrize("command", ["check", "check --many", "trace", "stirling", "draw"])
@pytest.mark.parametrize("files", ["--file in.svg -o in.svg", "-o link.svg < in.svg"])
def test_a_report_is_not_written_over_its_input(command, files, tmp_path):
    (file := tmp_path / "in.svg").write_text("xxDD\n")
    (tmp_path / "link.svg").symlink_to("in.svg")
    ran = shell(f"dyckmatrix {command} {files}", tmp_path)
    assert ran.status == 2 and "would overwrite" in ran.err and file.read_text() == "xxDD\n"


@pytest.mark.parametrize("command", ["./program", "program", "sh program", "sh -e ./program x"])
def test_nor_over_the_program_that_is_tested(command, tmp_path):
    (program := tmp_path / "program").write_text(script := "#!/bin/sh\ndyckmatrix serve\n")
    program.chmod(0o755)
    line = f'PATH="$PWD:$PATH" dyckmatrix conform --case "*/small/xD" -o program -- {command}'
    ran = shell(line, tmp_path)
    assert ran.status == 2 and "would overwrite" in ran.err and program.read_text() == script


@pytest.mark.parametrize(
    ("line", "written"),
    [
        ("convert --to digraph --file in -o in", "(1 2)\n"),
        ("convert --to digraph --lines -o in < in", "(1 2)\n"),
        ("stirling xD --format latex -o in < in", "x D\n"),  # Standard input is not read here.
    ],
)
def test_convert_works_in_place_and_only_what_is_read_counts_as_input(line, written, tmp_path):
    (file := tmp_path / "in").write_text("xxDD\n")
    assert shell(f"dyckmatrix {line}", tmp_path).status == 0 and file.read_text() == written


def test_a_device_may_be_both_input_and_output(tmp_path):
    assert "it is empty" in shell("dyckmatrix check -o /dev/null < /dev/null", tmp_path).err
