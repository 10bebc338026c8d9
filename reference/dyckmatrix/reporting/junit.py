"""Write JUnit XML that follows the junit-10 schema."""

from collections.abc import Sequence
from typing import Literal, NamedTuple
from xml.etree import ElementTree

from dyckmatrix.reporting.text import printable


class JUnitCase(NamedTuple):
    """One <testcase> element. Its `group` becomes the attribute `classname`."""

    group: str
    name: str
    status: Literal["passed", "failure", "error", "skipped"]
    message: str = ""
    detail: str = ""


def junit_report(name: str, cases: Sequence[JUnitCase], seconds: float | None = None) -> str:
    """Write one suite. `seconds` is how long the whole run took, if that was measured."""
    statuses = [case.status for case in cases]
    totals = {
        "name": name,
        "tests": str(len(cases)),
        "failures": str(statuses.count("failure")),
        "errors": str(statuses.count("error")),
    }
    if seconds is not None:
        totals["time"] = f"{seconds:.3f}"
    skipped = str(statuses.count("skipped"))  # The schema does not allow it on the root.
    root = ElementTree.Element("testsuites", totals)
    suite = ElementTree.SubElement(root, "testsuite", totals, skipped=skipped)
    for case in cases:
        names = {"classname": printable(case.group), "name": printable(case.name)}
        element = ElementTree.SubElement(suite, "testcase", names)
        if case.status != "passed":
            verdict = ElementTree.SubElement(element, case.status, message=printable(case.message))
            verdict.text = printable(case.detail)
        elif case.detail:
            ElementTree.SubElement(element, "system-out").text = printable(case.detail)
    ElementTree.indent(root)
    return str(ElementTree.tostring(root), "ascii")  # ASCII reads the same in any encoding.
