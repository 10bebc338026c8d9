"""Which names of vertices need no quotes. The reader and the writer must agree on that."""

import re

MISSING = re.compile(r"|nan?|n/a|none|null|[+-]?inf|true|false|#.*[a!?]|\W+", re.IGNORECASE)


def is_plain_name(entry: str) -> bool:
    return bool(re.fullmatch(r"\\?\w(?:[\w.-]|[^\0-\x7f])*+", entry)) and not MISSING.fullmatch(
        entry
    )
