"""A case, which is a request and its right answer; and the choice of cases by their ids."""

import json
import re
from collections.abc import Callable, Iterable
from fnmatch import translate
from typing import Any, NamedTuple

from dyckmatrix.bijection.limits import Limits
from dyckmatrix.conformance.ops import OPS, answer
from dyckmatrix.definitions.errors import InvariantError, MalformedError
from dyckmatrix.generators.defects import broken_rules
from dyckmatrix.reporting.data import compact


class Case(NamedTuple):
    """Input and output are kept as compact JSON, which takes far less memory than lists."""

    id: str  # OP/FAMILY/NAME
    op: str
    purpose: str
    text: str  # The input.
    expected: str | None  # The one right output, or None if there is none.
    alias: str = ""  # An id under which to send it, other than its own.

    @classmethod
    def of(cls, op: str, family: str, name: str, purpose: str, value: Any) -> "Case":
        return cls(f"{op}/{family}/{name}", op, purpose, compact(value), expected_of(op, value))

    @property
    def family(self) -> str:
        return self.id.split("/")[1]

    @property
    def input(self) -> Any:
        """A new copy each time."""
        return json.loads(self.text)

    @property
    def sent_as(self) -> str:
        return self.alias or self.id

    @property
    def request(self) -> bytes:
        return f'{{"id":"{self.sent_as}","op":"{self.op}","input":{self.text}}}\n'.encode()

    @property
    def breaks(self) -> list[str]:
        if self.expected or self.op not in OPS:
            return []
        return broken_rules(OPS[self.op].source, self.input)

    @property
    def size(self) -> int:
        """The length of the input and the output together."""
        return len(self.text) + len(self.expected or "")


UNKNOWN_OP = Case(
    "stirling_no_such_op/protocol/unsupported",
    "stirling_no_such_op",  # It begins as a real one does, so the whole name must be compared.
    "an op that does not exist",
    '"xD"',
    None,
)


def expected_of(op: str, value: Any) -> str | None:
    """Ask the reference."""
    try:
        return compact(answer(op, value, Limits()))
    except (MalformedError, InvariantError):
        return None


def is_exact(pattern: str) -> bool:
    return not re.search(r"[*?[]", pattern)


def matcher(patterns: Iterable[str]) -> Callable[[str], bool]:
    """A pattern is an id, in which * stands for any text and ? for any character."""
    exact = set(patterns)
    wild = re.compile("|".join(translate(each) for each in exact if not is_exact(each)) or "(?!)")
    return lambda id: id in exact or wild.match(id) is not None
