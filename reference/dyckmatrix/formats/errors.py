"""What the reader says besides its result."""

from collections.abc import Callable

Note = Callable[[str], None]
"""Is told whatever was assumed or left out in reading, so that nothing is so silently."""


class AmbiguousError(ValueError):
    """The text has more than one reading. The message says how to choose."""
