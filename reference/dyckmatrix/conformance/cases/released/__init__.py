"""The ids with which the families `sized` and `stretched` were first released, at each depth.

Users keep ids in reports and known-failure files, so a case that was released is never withdrawn.
These two families send a case if their rule selects it or if it is listed here. Each file has one
id on a line, and is never written again.
"""

import gzip
from functools import cache
from importlib.resources import files

GROWING_FAMILIES = ("sized", "stretched")


@cache
def released_ids(depth: str) -> frozenset[str]:
    """Read the list of one depth."""
    compressed = (files(__name__) / f"{depth}.txt.gz").read_bytes()
    return frozenset(gzip.decompress(compressed).decode().split())
