"""A clock that stands still while this process is suspended, as by Ctrl-Z."""

import time

_LONGEST_SLEEP = 0.2  # Those who wait for the program read the clock more often than this.


class _AwakeClock:
    """Counts the seconds between two readings, unless they were spent neither working nor waiting.

    A process is not told that it is being stopped. But it can see afterwards that far more time has
    passed than its own work and one short sleep account for.
    """

    def __init__(self) -> None:
        self._wall, self._cpu, self._awake = time.monotonic(), time.process_time(), 0.0

    def __call__(self) -> float:
        wall, cpu = time.monotonic(), time.process_time()
        self._awake += min(wall - self._wall, cpu - self._cpu + _LONGEST_SLEEP)
        self._wall, self._cpu = wall, cpu
        return self._awake


awake_seconds = _AwakeClock()
