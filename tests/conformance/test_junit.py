"""The JUnit XML that we write keeps to the junit-10 schema."""

from xml.etree import ElementTree

from dyckmatrix.reporting.junit import JUnitCase, junit_report
from helpers import NASTY

TOTALS = {"name", "tests", "failures", "errors"}
RULES = {  # The attributes that it must have, the further ones that it may, and its children.
    "testsuites": (set(), {*TOTALS, "time"}, {"testsuite"}),
    "testsuite": (TOTALS, {"skipped", "time"}, {"testcase"}),
    "testcase": ({"name"}, {"classname", "time"}, {"failure", "error", "skipped", "system-out"}),
    "failure": (set(), {"message", "type"}, set()),
    "error": (set(), {"message", "type"}, set()),
    "skipped": (set(), {"message", "type"}, set()),
    "system-out": (set(), set(), set()),
}


def test_each_element_keeps_to_the_schema_and_the_totals_are_right():
    text = "".join(NASTY) + "\0\ud800\ufffe"
    statuses = ["passed", "failure", "failure", "error", "skipped"]
    cases = [JUnitCase(text, text, status, text, text) for status in statuses]
    root = ElementTree.fromstring(junit_report("name", cases))
    assert {element.tag for element in root.iter()} == RULES.keys()
    for element in root.iter():
        required, allowed, children = RULES[element.tag]
        assert required <= element.attrib.keys() <= required | allowed
        assert {child.tag for child in element} <= children
    totals = [root[0].get(name) for name in ("tests", "failures", "errors", "skipped")]
    assert totals == ["5", "2", "1", "1"]
