"""A test case, which is a request together with its right answer."""

import json
from typing import Any, NamedTuple

from dyckmatrix.bijection.limits import Limits
from dyckmatrix.conformance.protocol import OPS, answer
from dyckmatrix.definitions.errors import InvariantError, MalformedError
from dyckmatrix.generators.defects import broken_rules
from dyckmatrix.reporting.data import compact


class Case(NamedTuple):
    """One case. Its input and output are kept as JSON text, which is far smaller than lists."""

    id: str  # It has the form OP/FAMILY/NAME.
    op: str
    purpose: str
    text: str  # The input.
    expected: str | None  # The one right output, or None if the input must be refused.
    alias: str = ""  # If set, the request carries this id in the place of the case's own.

    @property
    def family(self) -> str:
        return self.id.split("/")[1]

    @property
    def input(self) -> Any:
        """The input as plain data. It is a new copy each time, so the caller may change it."""
        return json.loads(self.text)

    @property
    def sent_as(self) -> str:
        """The id in the request, which the reply must repeat."""
        return self.alias or self.id

    @property
    def request(self) -> bytes:
        """The line that the program reads."""
        return f'{{"id":"{self.sent_as}","op":"{self.op}","input":{self.text}}}\n'.encode()

    @property
    def breaks(self) -> list[str]:
        """The rules for which the input must be refused."""
        if self.expected or self.op not in OPS:
            return []
        return broken_rules(OPS[self.op].source, self.input)

    @property
    def size(self) -> int:
        """The length of the input and the output together."""
        return len(self.text) + len(self.expected or "")


UNKNOWN_OP = Case(
    "stirling_no_such_op/protocol/unsupported",
    "stirling_no_such_op",  # This catches a program that compares only the start of the name.
    "an op that does not exist",
    '"xD"',
    None,
)


def given_id(op: str) -> str:
    """Return the id under which `--input` sends its input."""
    return f"{op}/given/input"


def expected_text(op: str, value: Any) -> str | None:
    """Return the reference's output as JSON text, or None if it refuses the input."""
    try:
        return compact(answer(op, value, Limits()))
    except (MalformedError, InvariantError):
        return None
