"""One run of the program under test, in bounded time and memory."""

import os
import selectors
import signal
import subprocess
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, suppress
from typing import Any, NamedTuple

from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.verdicts import KEPT, Fault, Result, judge_line
from dyckmatrix.reporting.text import shortened

_CHUNK = 1 << 16
_POLL = 0.05  # Seconds between looks at whether the program is still there.


class CannotStart(Exception):
    """The command is not a program that can be run."""


def require_posix() -> None:
    if os.name != "posix" or not hasattr(os, "killpg"):
        raise CannotStart(
            "conform needs a POSIX system, such as Linux, macOS or WSL; "
            "here, use assert_conforms or the vectors"
        )


class Program(NamedTuple):
    command: Sequence[str]
    timeout: float  # The longest wait for one reply.

    def ask(self, cases: Sequence[Case], grace: float = 0) -> tuple[list[Result], Fault | None]:
        """Start the program, and judge its replies as far as the first fault."""
        results: list[Result] = []

        def longest() -> int:
            """Even a wrong answer is at most about the square of its request."""
            case = cases[min(len(results), len(cases) - 1)]
            return (1 << 20) + 10 * case.size + min((len(case.text) + 99) ** 2, 1 << 25)

        with closing(_Process(self.command, b"".join(case.request for case in cases))) as process:
            try:
                for line in process.lines(self.timeout + grace, longest):
                    if len(results) == len(cases):
                        shown = line[:100].decode(errors="backslashreplace")
                        raise Fault("protocol-error", f"a line follows the last reply: {shown!r}")
                    results.append(judge_line(cases[len(results)], line))
                if len(results) < len(cases):
                    raise Fault("crash", "exited with status 0")
            except Fault as fault:
                if fault.outcome != "protocol-error":
                    replied = len(results) == len(cases)
                    fault.detail += ", after its reply" if replied else ", with no reply"
                if fault.outcome == "timeout" and process.unended.rstrip().endswith("}"):
                    fault.detail += f" but one that has no newline at its end: {process.unended}"
                elif fault.outcome == "timeout" and not results:
                    fault.detail += ". If it is slow to start or to answer, raise --timeout"
                fault.stderr = process.stderr.decode(errors="replace")
                return results, fault
            except RecursionError:
                return results, Fault("protocol-error", "the reply is nested too deeply")
        return results, None


class _Process:
    """A process in a group of its own, whose three pipes never block us."""

    def __init__(self, command: Sequence[str], requests: bytes) -> None:
        pipe = subprocess.PIPE
        try:
            self._popen = subprocess.Popen(
                command, stdin=pipe, stdout=pipe, stderr=pipe, bufsize=0, start_new_session=True
            )
        except OSError as error:
            reason = "command not found" if isinstance(error, FileNotFoundError) else error.strerror
            hint = " (no shell is used, so do not quote the whole command)" * (" " in command[0])
            raise CannotStart(f"cannot start {command[0]!r}: {reason}{hint}") from None
        self._unsent, self._unread, self.stderr = memoryview(requests), bytearray(), b""
        self._pipes: list[Any] = [self._popen.stdin, self._popen.stdout, self._popen.stderr]
        self._selector = selectors.DefaultSelector()
        for each in self._pipes:
            os.set_blocking(each.fileno(), False)
            event = selectors.EVENT_READ if each.readable() else selectors.EVENT_WRITE
            self._selector.register(each, event)

    def lines(self, timeout: float, longest: Callable[[], int]) -> Iterator[bytes]:
        """The lines of its output, until it exits with status 0. Any other end is a Fault."""
        deadline, searched = time.monotonic() + timeout, 0
        while True:
            status = self._popen.poll()
            busy = self._pump(0 if status is not None else _POLL)
            while (end := self._unread.find(b"\n", searched)) >= 0:
                yield bytes(self._unread[:end])
                del self._unread[: end + 1]
                deadline, searched = time.monotonic() + timeout, 0
            searched = len(self._unread)
            if searched > _CHUNK and searched > longest():
                raise Fault("protocol-error", f"a line of output runs past {longest():,} bytes")
            if status is not None and not busy:  # Its children may keep the pipes open.
                break
            if time.monotonic() > deadline:
                raise Fault("timeout", f"still running after {timeout:.4g} s")
        if status > 0:
            raise Fault("crash", f"exited with status {status}")
        if status < 0:
            raise Fault("crash", f"ended by signal {-status} ({signal.strsignal(-status)})")
        if self._unread:
            raise Fault(
                "protocol-error", f"the last reply has no newline at its end: {self.unended}"
            )

    @property
    def unended(self) -> str:
        """An excerpt of the output since the last newline."""
        return shortened(self._unread.decode(errors="backslashreplace"), 200)

    def _pump(self, patience: float) -> bool:
        """Move what can be moved through the pipes, and say whether there was any output."""
        if not self._selector.get_map():
            with suppress(subprocess.TimeoutExpired):
                self._popen.wait(patience)
            return False
        busy = False
        for key, _ in self._selector.select(patience):
            if key.fileobj is self._popen.stdin:
                try:
                    self._unsent = self._unsent[os.write(key.fd, self._unsent[:_CHUNK]) :]
                except BrokenPipeError:
                    self._unsent = self._unsent[:0]
                finished = not self._unsent
            else:
                data = os.read(key.fd, _CHUNK)
                finished = not data
                if key.fileobj is self._popen.stdout:
                    self._unread += data
                    busy = True
                else:
                    self.stderr = (self.stderr + data)[-KEPT:]
            if finished:
                self._selector.unregister(key.fileobj)
                key.fileobj.close()  # type: ignore[union-attr]
        return busy

    def close(self) -> None:
        """End the process with its children."""
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self._popen.pid, signal.SIGKILL)
        self._popen.wait()
        self._selector.close()
        for each in self._pipes:
            each.close()
