"""Run a function in a child process that can be killed, with everything that it has started.

We call `os.fork` ourselves, because `multiprocessing` lets no member of a Pool have children. A
forked child also has the claim at hand, even if it was defined in a test or a notebook.
"""

import gc
import multiprocessing
import os
import re
import signal
import sys
import threading
import time
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from typing import Any, cast

FORKS = hasattr(os, "fork")
Send = Callable[[Any], None]

# A child that one thread forks must not inherit the pipes that another is still setting up.
_STARTING = threading.RLock()


class Worker:
    """A child process that runs `body(send)`. What it sends arrives at `receiver`."""

    def __init__(self, body: Callable[[Send], None], seconds: float) -> None:
        self.deadline = time.monotonic() + seconds
        with _STARTING:
            self.receiver, sender = multiprocessing.Pipe(duplex=False)
            lifeline, self._lifeline = multiprocessing.Pipe(duplex=False)
            if FORKS:
                with _ignoring_fork_warning():
                    self._pid = os.fork()
                if not self._pid:
                    try:
                        self._lifeline.close()
                        # A pool that the child forks would hold the pipe open, and hide a crash.
                        os.register_at_fork(after_in_child=sender.close)
                        _detach_from_parent(lifeline, seconds)
                        _forget_fork_server()
                        _run(body, sender)
                    finally:
                        os._exit(0)
            else:
                spawning = multiprocessing.get_context("spawn")
                self._process = spawning.Process(target=_run, args=(body, sender), daemon=True)
                self._process.start()
            sender.close()
            lifeline.close()

    def stop(self) -> int | None:
        """Kill the child and its process group. Give its exit status, or minus its fatal signal."""
        status = None
        if FORKS:
            for kill in (os.kill, os.killpg):  # It may not have made its own group yet.
                with suppress(OSError):
                    kill(self._pid, signal.SIGKILL)
            with suppress(ChildProcessError):  # A caller that ignores SIGCHLD has no status.
                status = os.waitstatus_to_exitcode(os.waitpid(self._pid, 0)[1])
        else:
            self._process.kill()
            self._process.join()
            status = self._process.exitcode
        self.receiver.close()
        self._lifeline.close()
        return status


@contextmanager
def _ignoring_fork_warning() -> Iterator[None]:
    """Silence Python's warning of a fork beside threads, since the user cannot avoid our fork."""
    message, module = r"This process .* is multi-threaded", re.escape(__name__)
    if getattr(sys.flags, "context_aware_warnings", False):  # Each thread has its own filters.
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", message, DeprecationWarning, module)
            yield
        return
    # All threads share the filters, so catch_warnings could undo what another does meanwhile.
    filters = cast(list[object], warnings.filters)
    entry = ("ignore", re.compile(message), DeprecationWarning, re.compile(module), 0)
    filters.insert(0, entry)
    try:
        yield
    finally:
        with suppress(ValueError):  # Another thread has reset the filters.
            filters.remove(entry)


def _detach_from_parent(lifeline: Connection, seconds: float) -> None:
    """Give a forked child a process group of its own, which ends if the parent dies."""
    os.setpgid(0, 0)
    for number in (signal.SIGTERM, signal.SIGHUP, signal.SIGALRM):
        signal.signal(number, signal.SIG_DFL)
    if sys.platform == "linux":
        import fcntl

        # Nothing is written to the lifeline. When the parent dies, however it dies, the other end
        # closes, and the kernel announces that event to our whole group with SIGKILL.
        fcntl.fcntl(lifeline, fcntl.F_SETOWN, -os.getpid())
        fcntl.fcntl(lifeline, fcntl.F_SETSIG, signal.SIGKILL)
        fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC)
    else:
        signal.alarm(int(seconds) + 10)
    if lifeline.poll():  # The parent has died already.
        os._exit(0)


def _forget_fork_server() -> None:
    """Let a claim's process pool start a fork server, as pools do by default from Python 3.14 on.

    Only the parent can use one that it has started. Python has no public way to drop it.
    """
    with suppress(KeyError, AttributeError):
        sys.modules["multiprocessing.forkserver"]._forkserver._forkserver_pid = None


def _run(body: Callable[[Send], None], sender: Connection) -> None:
    # gc.freeze() would save time here, but Hypothesis could then not see what holds its Random.
    gc.set_threshold(50_000)  # The engines make many short-lived objects, and few cycles.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.dont_write_bytecode = True
    if os.isatty(0):  # The system would stop a process of a background group that read it.
        with open(os.devnull) as empty:
            os.dup2(empty.fileno(), 0)
    with suppress(OSError):  # What a claim prints goes to standard error, and not into the report.
        os.dup2(2, 1)
        sys.stdout = sys.stderr = os.fdopen(2, "w", 1, errors="backslashreplace", closefd=False)
    body(sender.send)
