"""The JUnit XML that we write keeps to the junit-10 schema."""

import time
from xml.etree import ElementTree

from dyckmatrix.reporting.junit import JUnitCase, junit_report
from helpers import NASTY, run
from programs import changed, on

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
    root = ElementTree.fromstring(junit_report("name", cases, 1.5))
    assert {element.tag for element in root.iter()} == RULES.keys()
    for element in root.iter():
        required, allowed, children = RULES[element.tag]
        assert required <= element.attrib.keys() <= required | allowed
        assert {child.tag for child in element} <= children
    totals = [root[0].get(name) for name in ("tests", "failures", "errors", "skipped")]
    assert totals == ["5", "2", "1", "1"]


def assert_the_time_is_that_of_the_run(command, *arguments, slept):
    """Both bounds hold however slow the machine is."""
    started = time.monotonic()
    root = ElementTree.fromstring(run(command, "--format=junit", *arguments).out)
    assert slept <= float(root.get("time")) <= time.monotonic() - started
    assert root[0].get("time") == root.get("time")


def test_conform_gives_its_seconds(tmp_path):
    program = changed(tmp_path, *on("True", "time.sleep(0.2)"))
    arguments = ("--op=stirling", '--input="xD"', "--", *program)
    assert_the_time_is_that_of_the_run("conform", *arguments, slept=0.2)


SLOW_CLAIM = """
import time
from dyckmatrix.audit import WORDS, claim

@claim("slow", over=WORDS)
def slow(word):
    time.sleep(0.2)
    return True
"""


def test_audit_gives_its_seconds(tmp_path):
    (file := tmp_path / "claims.py").write_text(SLOW_CLAIM)
    arguments = ("--claims", file, "--engine=exhaustive", "--bound=1")
    assert_the_time_is_that_of_the_run("audit", *arguments, slept=0.2)
