"""Run the program under test on a list of cases, within bounds on time and memory."""

import os
import selectors
import signal
import subprocess
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, suppress
from itertools import islice
from typing import Any, NamedTuple

from dyckmatrix.conformance.cases.case import UNKNOWN_OP, Case
from dyckmatrix.conformance.run.clock import awake_seconds
from dyckmatrix.conformance.run.results import MUST_EXIT, CaseResult, Fault
from dyckmatrix.conformance.run.starting import (
    failure_to_start,
    require_interpreter,
    seems_unstartable,
)
from dyckmatrix.conformance.run.stderr import folded
from dyckmatrix.conformance.run.verdicts import NO_NEWLINE, fault_in_unfinished_line, judge_line

_CHUNK_BYTES = 1 << 16
_STDERR_BYTES = 1 << 18  # So much is kept of each end, which holds the whole of a stack overflow.
_POLL_SECONDS = 0.05  # This is how often we check whether the program has exited.


class Program(NamedTuple):
    """The program under test."""

    command: Sequence[str]
    timeout: float  # The longest wait for one reply, in seconds.

    def require_startable(self) -> None:
        """Raise CannotStart now, if the command looks wrong and the system will not start it."""
        if seems_unstartable(self.command[0]):
            self.ask([UNKNOWN_OP])

    def ask(self, cases: Sequence[Case], grace: float = 0) -> tuple[list[CaseResult], Fault | None]:
        """Start the program, send it the cases, and judge its replies up to the first fault."""
        results: list[CaseResult] = []

        def longest_line() -> int:
            """Bound the next reply's length, which is at most about the square of the request's."""
            case = cases[min(len(results), len(cases) - 1)]
            return (1 << 20) + 10 * case.size + min((len(case.text) + 99) ** 2, 1 << 25)

        with closing(_Process(self.command, b"".join(case.request for case in cases))) as process:
            try:
                for line in process.lines(self.timeout + grace, longest_line):
                    if len(results) == len(cases):
                        shown = line[:100].decode(errors="backslashreplace")
                        raise _protocol_error("a line follows the last reply", repr(shown))
                    later = islice(cases, len(results) + 1, None)
                    results.append(judge_line(cases[len(results)], line, later))
                if len(results) < len(cases):
                    raise Fault("crash", "exited with status 0")
            except Fault as fault:
                _add_circumstances(fault, process, replies=len(results), requests=len(cases))
                return results, fault
            except RecursionError:
                return results, Fault("protocol-error", "the reply is nested too deeply")
        return results, None


def _protocol_error(symptom: str, evidence: str) -> Fault:
    return Fault("protocol-error", f"{symptom}: {evidence}", symptom)


def _add_circumstances(fault: Fault, process: "_Process", replies: int, requests: int) -> None:
    """Add to a fault what the program wrote to standard error, and whether it had replied."""
    fault.stderr = folded(process.stderr.decode(errors="replace"))
    if fault.outcome == "protocol-error":
        return
    if replies == requests:  # The fault lies in how the program ends, and not in an op.
        fault.symptom = MUST_EXIT
        fault.detail += ", after its reply"
        return
    fault.detail += ", with no whole reply" if process.unfinished_line else ", with no reply"
    if process.unfinished_line:
        unfinished = fault_in_unfinished_line(process.unfinished_line)
        fault.detail += f"; {unfinished.detail}"
        if fault.outcome == "timeout" and unfinished.symptom == NO_NEWLINE:
            fault.symptom = "each reply must end with a newline"
    elif fault.outcome == "timeout" and not replies:
        fault.detail += ". If it is slow to start or to answer, raise --timeout"


class _Process:
    """A child in a process group of its own, with non-blocking pipes so that we never hang."""

    def __init__(self, command: Sequence[str], requests: bytes) -> None:
        pipe = subprocess.PIPE
        try:
            self._popen = subprocess.Popen(
                command, stdin=pipe, stdout=pipe, stderr=pipe, bufsize=0, start_new_session=True
            )
        except OSError as error:
            raise failure_to_start(command[0], error) from None
        self._program = command[0]
        self._unsent, self._unread, self.stderr = memoryview(requests), bytearray(), bytearray()
        self._pipes: list[Any] = [self._popen.stdin, self._popen.stdout, self._popen.stderr]
        self._selector = selectors.DefaultSelector()
        for each in self._pipes:
            os.set_blocking(each.fileno(), False)
            event = selectors.EVENT_READ if each.readable() else selectors.EVENT_WRITE
            self._selector.register(each, event)

    def lines(self, timeout: float, longest: Callable[[], int]) -> Iterator[bytes]:
        """Yield the lines of its output until it exits with status 0, or else raise a Fault."""
        deadline, searched = awake_seconds() + timeout, 0
        while True:
            status = self._popen.poll()
            had_output = self._transfer(0 if status is not None else _POLL_SECONDS)
            while (end := self._unread.find(b"\n", searched)) >= 0:
                yield bytes(self._unread[:end])
                del self._unread[: end + 1]
                deadline, searched = awake_seconds() + timeout, 0
            searched = len(self._unread)
            if searched > _CHUNK_BYTES and searched > longest():
                raise _protocol_error("a line of output is too long", f"over {longest():,} bytes")
            # Do not wait for the pipes to close, since the program's children may hold them open.
            if status is not None and not had_output:
                break
            if awake_seconds() > deadline:
                raise Fault("timeout", f"still running after {timeout:.4g} s")
        if status > 0:
            require_interpreter(self._program, status)
            raise Fault("crash", f"exited with status {status}")
        if status < 0:
            raise Fault("crash", f"ended by signal {-status} ({signal.strsignal(-status)})")
        if self._unread:
            raise fault_in_unfinished_line(self.unfinished_line)

    @property
    def unfinished_line(self) -> bytes:
        """The output since the last newline."""
        return bytes(self._unread)

    def _transfer(self, seconds: float) -> bool:
        """Wait for a pipe to be ready, move what data we can, and tell whether stdout had any."""
        if not self._selector.get_map():
            with suppress(subprocess.TimeoutExpired):
                self._popen.wait(seconds)
            return False
        had_output = False
        for key, _ in self._selector.select(seconds):
            if key.fileobj is self._popen.stdin:
                try:
                    self._unsent = self._unsent[os.write(key.fd, self._unsent[:_CHUNK_BYTES]) :]
                except BrokenPipeError:
                    self._unsent = self._unsent[:0]
                finished = not self._unsent
            else:
                data = os.read(key.fd, _CHUNK_BYTES)
                finished = not data
                if key.fileobj is self._popen.stdout:
                    self._unread += data
                    had_output = True
                else:
                    self.stderr += data
                    if len(self.stderr) > 2 * _STDERR_BYTES:
                        self.stderr[_STDERR_BYTES:-_STDERR_BYTES] = b"\n...\n"
            if finished:
                self._selector.unregister(key.fileobj)
                key.fileobj.close()  # type: ignore[union-attr]
        return had_output

    def close(self) -> None:
        """Kill the process and its children, and close the pipes."""
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self._popen.pid, signal.SIGKILL)
        self._popen.wait()
        self._selector.close()
        for each in self._pipes:
            each.close()
