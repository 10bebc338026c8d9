"""The reader's errors, notes and advice. Stored pickles name the errors in this module."""

from typing import Protocol

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.definitions.errors import Advice, InputError, MalformedError, excerpt

USE_MANY = Advice("read() takes a list with many=True", "convert and check take a list with --many")
USE_KIND = Advice("read(..., kind=...) says otherwise", "--from says otherwise")
USE_ENCODING = Advice("bytes.decode chooses the encoding", "--encoding chooses the encoding")


class Notify(Protocol):
    """A callback that tells the user what the reader assumed or left out."""

    def __call__(self, text: str, /, *advice: Advice) -> None: ...


def ignore_note(text: str, *advice: Advice) -> None:
    """Drop a note, for a caller who only wants to know whether a text can be read."""


class AmbiguousError(InputError):
    """The text has more than one reading. The advice says how to choose."""


class CountError(MalformedError):
    """A list opens with the number of its items."""


class LabelsError(AmbiguousError):
    """A table of cycles may have a heading or an index."""


class SeveralValuesError(AmbiguousError):
    """The text is a list, where one value was expected."""


class ForeignError(MalformedError):
    """The text is in another program's notation, which we recognise but do not read."""


def say_kind(*kinds: Kind, purpose: str = "") -> Advice:
    """Advise the user to name one of these kinds."""
    arguments = " or ".join(f'kind="{kind}"' for kind in kinds)
    flags = " or ".join(f"--from {kind}" for kind in kinds)
    return Advice(f"give read() {arguments} {purpose}".strip(), f"say {flags} {purpose}".strip())


def ambiguous(reason: str, *kinds: Kind) -> AmbiguousError:
    return AmbiguousError(reason).with_advice(say_kind(*kinds))


def no_value() -> MalformedError:
    return MalformedError({}, "it is empty, or holds no word, matrix or digraph")


def not_a_vertex(token: str, place: dict[str, int]) -> MalformedError:
    error = MalformedError(place, f"expected an integer or a plain name, found {excerpt(token)}")
    return error.with_advice("in quotes, any text is a name")
