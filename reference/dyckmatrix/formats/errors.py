"""What the reader says besides its result."""

from collections.abc import Callable

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.definitions.errors import MalformedError

Note = Callable[[str], None]
"""Is told whatever was assumed or left out in reading, so that nothing is so silently."""


def unheard(text: str) -> None:
    """The Note of a caller who only wants to know whether a text can be read."""


class AmbiguousError(ValueError):
    """The text has more than one reading. The message says how to choose."""


class ForeignError(MalformedError):
    """The text has a form that is not read, which the message names."""


def ambiguous(what: str, one: Kind, other: Kind) -> AmbiguousError:
    return AmbiguousError(f"{what}; say --from {one} or --from {other}")


def no_value() -> MalformedError:
    return MalformedError({}, "it is empty, or holds no word, matrix or digraph")
