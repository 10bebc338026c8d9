"""A case, which is a request and its right answer; and the choice of cases by their ids."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from functools import cached_property
from typing import Any

import attrs

from dyckmatrix.bijection.limits import Limits
from dyckmatrix.conformance.ops import OPS, answer
from dyckmatrix.definitions.errors import InvariantError, MalformedError
from dyckmatrix.generators.defects import broken_rules
from dyckmatrix.reporting.data import compact


@attrs.frozen(slots=False)
class Case:
    op: str
    family: str
    name: str
    purpose: str
    input: Any
    output: Any = None  # Where the suite has it at hand. Otherwise the reference is asked.

    @property
    def id(self) -> str:
        return f"{self.op}/{self.family}/{self.name}"

    @cached_property
    def request(self) -> bytes:
        return compact({"id": self.id, "op": self.op, "input": self.input}).encode() + b"\n"

    @cached_property
    def expected(self) -> str | None:
        """The one right output, as compact JSON, or None if the input must be refused."""
        try:
            return compact(self.output or answer(self.op, self.input, Limits()))
        except (MalformedError, InvariantError):
            return None

    @cached_property
    def breaks(self) -> list[str]:
        return [] if self.expected else broken_rules(OPS[self.op].source, self.input)

    @cached_property
    def size(self) -> int:
        """The length of the input and the output together."""
        return len(compact(self.input)) + len(self.expected or "")

    def matches(self, patterns: Iterable[str]) -> bool:
        """A pattern is an id, in which * stands for any text and ? for any character."""
        return any(fnmatchcase(self.id, pattern) for pattern in patterns)
