"""Answer the protocol's requests with the reference implementation, for `dyckmatrix serve`."""

import json
from collections.abc import Iterator
from math import isfinite
from typing import Any, BinaryIO

from dyckmatrix.bijection.limits import Limits
from dyckmatrix.conformance.protocol import OPS, answer
from dyckmatrix.definitions.errors import InvariantError, LimitError, MalformedError
from dyckmatrix.reporting.data import compact


def replies(requests: BinaryIO, limits: Limits, max_semilength: int) -> Iterator[str]:
    """Yield a reply to each line that is not blank, as soon as the line is read."""
    while line := requests.readline(limits.input_bytes + 1):
        rest = line
        while rest and not rest.endswith(b"\n"):  # Skip the rest of a line that is too long.
            rest = requests.readline(1 << 20)
        if line.strip():
            yield compact(reply_to(line, limits, max_semilength))


def reply_to(line: bytes, limits: Limits, max_semilength: int) -> dict[str, Any]:
    """Answer one line. Whatever it holds, the result is a reply and never an exception."""
    id = None
    try:
        limits.check_input(len(line))
        request = _parsed(line)
        id = request["id"]
        if not isinstance(request.get("op"), str):
            raise MalformedError({}, 'a request needs an "op", which is a string')
        if request["op"] not in OPS:
            return {"id": id, "unsupported": True}
        if "input" not in request:
            raise MalformedError({}, 'a request needs an "input"')
        return {"id": id, "output": answer(request["op"], request["input"], limits, max_semilength)}
    except (MalformedError, InvariantError) as error:
        return {"id": id, "error": str(error)}
    except LimitError as error:
        return {"id": id, "error": error.command_line_message(), "limit": True}
    except MemoryError:
        return {"id": id, "error": "past the limit on memory", "limit": True}


def _parsed(line: bytes) -> dict[str, Any]:
    try:
        request = json.loads(line.decode("utf-8-sig"))
    except (ValueError, RecursionError) as error:
        raise MalformedError({}, f"the line cannot be read as JSON: {error}") from None
    if not isinstance(request, dict):
        raise MalformedError({}, "a request is a JSON object")
    id = request.get("id")
    if not (type(id) in (str, int) or (isinstance(id, float) and isfinite(id))):
        raise MalformedError({}, 'a request needs an "id", which is a string or a number')
    return request
