"""What a command does when it is told to stop."""

import signal
import sys
from contextlib import suppress
from types import FrameType

_CLEAN_UP_SECONDS = 10


def exit_cleanly_on_signals() -> None:
    """Make SIGTERM and SIGHUP raise SystemExit, so that no child or half-written file is left."""
    with suppress(ValueError, AttributeError):  # Only the main thread can, and only on POSIX.
        for number in (signal.SIGHUP, signal.SIGTERM):
            if signal.getsignal(number) is signal.SIG_DFL:  # nohup, for one, ignores SIGHUP.
                signal.signal(number, _exit)


def _exit(number: int, frame: FrameType | None) -> None:
    """Start the clean-up, which a second signal must not interrupt. GNU timeout sends two."""
    for later in (signal.SIGHUP, signal.SIGINT, signal.SIGTERM):
        signal.signal(later, lambda number, frame: None)
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    signal.alarm(_CLEAN_UP_SECONDS)  # This ends the process if the clean-up hangs.
    sys.exit(128 + number)
