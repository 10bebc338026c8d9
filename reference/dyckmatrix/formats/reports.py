"""What all reports share: prose that fits 80 columns, tables, JSON, Markdown and JUnit XML."""

import json
import re
import textwrap
from collections.abc import Iterable, Sequence
from typing import Any, Literal, NamedTuple

FORMAT_VERSION = 1
WIDTH = 80
_COMPACT = json.JSONEncoder(separators=(",", ":"))


def printable(text: str) -> str:
    """Spell out the characters that a terminal would obey or XML would refuse."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in text)


def compact(data: object) -> str:
    return _COMPACT.encode(data)


def shortened(text: str, width: int) -> str:
    """The text, without its middle if it is wider than that."""
    if len(text) <= width:
        return text
    return text[: (width - 3) // 2] + "..." + text[-((width - 2) // 2) :]


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def paragraph(text: str, label: str = "") -> str:
    """Wrap the text, hanging from its label."""
    hang = " " * len(label)
    return textwrap.fill(
        printable(text), WIDTH, initial_indent=label, subsequent_indent=hang, break_on_hyphens=False
    )


def labelled(entries: Iterable[tuple[str, str]]) -> str:
    """Paragraphs, each beside its label."""
    return "\n".join(paragraph(text, label.ljust(12)) for label, text in entries)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Left-aligned columns under a rule."""
    cells = [list(header), *([printable(cell) for cell in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["-" * width for width in widths])
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


def json_report(**fields: Any) -> str:
    return json.dumps({"format_version": FORMAT_VERSION, **fields}, indent=2)


def markdown_text(text: str) -> str:
    """Escape the text, so that Markdown shows it as it is, on one line."""
    line = " ".join(printable(text).split())
    return re.sub(r"[\\`*_\[\]<>|&#~$@]|^[-+=]|(?<=^\d)[.)]|:(?=//)", r"\\\g<0>", line)


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *([markdown_text(c) for c in row] for row in rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


class JUnitCase(NamedTuple):
    group: str
    name: str
    status: Literal["passed", "failure", "error", "skipped"]
    message: str = ""
    detail: str = ""


def junit_report(name: str, cases: Sequence[JUnitCase]) -> str:
    from xml.etree import ElementTree  # Here, so that the other commands start sooner.

    statuses = [case.status for case in cases]
    totals = {
        "name": name,
        "tests": str(len(cases)),
        "failures": str(statuses.count("failure")),
        "errors": str(statuses.count("error")),
        "skipped": str(statuses.count("skipped")),
    }
    root = ElementTree.Element("testsuites", totals)
    suite = ElementTree.SubElement(root, "testsuite", totals)
    for case in cases:
        names = {"classname": printable(case.group), "name": printable(case.name)}
        element = ElementTree.SubElement(suite, "testcase", names)
        if case.status != "passed":
            verdict = ElementTree.SubElement(element, case.status, message=printable(case.message))
            verdict.text = printable(case.detail)
        elif case.detail:
            ElementTree.SubElement(element, "system-out").text = printable(case.detail)
    ElementTree.indent(root)
    return str(ElementTree.tostring(root), "ascii")  # So that no encoding can be wrong.
