"""The reader for a caller in Python: notes become warnings, and flags become arguments."""

import os
import re
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from dyckmatrix.bijection.kinds import KINDS, Kind
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.amendments import Value
from dyckmatrix.definitions.errors import InvariantError, MalformedError, excerpt
from dyckmatrix.formats.reading.decoding import decode
from dyckmatrix.formats.values import Reader, validated


def read_source(source: object, kind: Kind | None, many: bool, max_letters: int) -> list[Value]:
    """Only a power can make a value larger than its text, so only letters are limited."""
    if kind not in (None, *KINDS):
        raise ValueError(f"a kind is 'word', 'matrix' or 'digraph', not {excerpt(kind)}")
    caller = sys._getframe(2)

    def warn(text: str) -> None:  # warnings.warn would keep quiet when a cell is run again.
        where = caller.f_code.co_filename, caller.f_lineno
        warnings.warn_explicit(_reworded(text), UserWarning, *where)

    reader = Reader(kind, Limits(cells=sys.maxsize, letters=max_letters, edges=sys.maxsize), warn)
    with in_python_terms():
        source = Path(source).read_bytes() if isinstance(source, os.PathLike) else source
        if not isinstance(
            text := decode(source, None, warn) if type(source) is bytes else source, str
        ):
            raise TypeError(f"expected a text, bytes or a Path, found {excerpt(source)}")
        if many:
            return [reader.member(item, validated) for item in reader.items(text)]
        return [reader.one(text, validated)]


@contextmanager
def in_python_terms() -> Iterator[None]:
    try:
        yield
    except (MalformedError, InvariantError) as error:
        error.reason = _reworded(error.reason)
        raise
    except ValueError as error:
        error.args = (_reworded(str(error)),)
        raise


def _reworded(text: str) -> str:
    text = re.sub(r"--from (word|matrix|digraph)", r'kind="\1"', text)
    text = text.replace("convert and check take", "read takes").replace("--many", "many=True")
    return text.replace("--max-", "max_").replace("--encoding", "bytes.decode")
