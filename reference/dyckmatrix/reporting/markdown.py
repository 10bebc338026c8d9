"""Write Markdown in which a user's text is never taken for markup."""

import re
from collections.abc import Iterable, Sequence

from dyckmatrix.reporting.text import printable


def markdown_text(text: str) -> str:
    """Escape the text, so that Markdown shows it as it is, on one line."""
    line = " ".join(printable(text).split())
    return re.sub(r"[\\`*_\[\]<>|&#~$@]|^[-+=]|(?<=^\d)[.)]|:(?=//)", r"\\\g<0>", line)


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *([markdown_text(c) for c in row] for row in rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)
