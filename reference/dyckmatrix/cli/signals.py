"""What a command does when it is told to stop."""

import signal
import sys
from contextlib import suppress


def exit_cleanly_on_signals() -> None:
    """Unwind when told to stop, so that no child process and no half-written file is left."""
    for name in ("SIGTERM", "SIGHUP"):
        with suppress(ValueError, AttributeError):  # Not in every thread, nor on every system.
            if signal.getsignal(stop := getattr(signal, name)) is signal.SIG_DFL:
                signal.signal(stop, lambda number, frame: sys.exit(128 + number))
