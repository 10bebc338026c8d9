"""Explain why a command cannot be started, where the operating system's own reason misleads."""

import errno
import os
import shutil

_COMMAND_NOT_FOUND = 127  # The status with which `env` exits when it cannot find its command.


class CannotStart(Exception):
    """The command is not a program that can be run."""


def require_posix() -> None:
    """Raise CannotStart on a system that has no process groups."""
    if os.name != "posix" or not hasattr(os, "killpg"):
        raise CannotStart(
            "conform needs a POSIX system, such as Linux, macOS or WSL; "
            "here, use assert_conforms or the vectors"
        )


def seems_unstartable(program: str) -> bool:
    """Tell whether the command names no executable file, or a script with a faulty #! line."""
    return not shutil.which(program) or bool(_fault_in_first_line(program))


def failure_to_start(program: str, error: OSError) -> CannotStart:
    """Explain an error from `execve`, which gives ENOENT for a missing interpreter too."""
    if error.errno == errno.ENOEXEC:
        reason = "it is neither a program for this machine nor a script whose first bytes are #!"
    elif error.errno != errno.ENOENT:
        reason = str(error.strerror)
    elif shutil.which(program):
        reason = (
            _fault_in_first_line(program) or "it exists, but its interpreter or loader does not"
        )
    elif " " in program:
        reason = "command not found (no shell is used, so do not quote the whole command)"
    else:
        reason = "command not found"
    return CannotStart(f"cannot start {program!r}: {reason}")


def require_interpreter(program: str, exit_status: int) -> None:
    """Raise CannotStart if a script ended because `#!/usr/bin/env` did not find its interpreter."""
    if exit_status == _COMMAND_NOT_FOUND and (reason := _fault_in_first_line(program)):
        raise CannotStart(f"cannot start {program!r}: {reason}")


def _fault_in_first_line(program: str) -> str:
    """Say what is wrong with the #! line of a script, or nothing if no fault is found."""
    try:
        with open(shutil.which(program) or program, "rb") as script:
            line = os.fsdecode(script.readline(1000)).removesuffix("\n")
    except OSError:
        return ""
    if not line.startswith("#!") or not (words := line[2:].split()):
        return ""
    if line.endswith("\r"):
        return "it has Windows (CRLF) line ends, which break its #! line; convert them to LF"
    interpreter, *arguments = words
    if os.path.basename(interpreter) == "env" and os.path.exists(interpreter):
        commands = [word for word in arguments if not word.startswith("-") and "=" not in word]
        interpreter = commands[0] if commands else interpreter
    if not shutil.which(interpreter):
        return f"its #! line names the interpreter {interpreter!r}, which was not found"
    return ""
