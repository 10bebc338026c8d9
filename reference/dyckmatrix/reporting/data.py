"""Write JSON, either on one line or as a report with its format version."""

import json
from typing import Any

FORMAT_VERSION = 1
_COMPACT = json.JSONEncoder(separators=(",", ":"))


def compact(data: object) -> str:
    return _COMPACT.encode(data)


def json_report(**fields: Any) -> str:
    return json.dumps({"format_version": FORMAT_VERSION, **fields}, indent=2)
