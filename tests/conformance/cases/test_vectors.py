"""The committed vectors, and the schemas."""

import json
import re

import pytest
from jsonschema import Draft202012Validator

import literal
from dyckmatrix.conformance.cases.case import UNKNOWN_OP
from dyckmatrix.conformance.protocol import OPS
from helpers import ROOT, run
from programs import default_cases

pytestmark = pytest.mark.xdist_group("cases")  # So that the default cases are built once.

FILE = ROOT / "spec/vectors/vectors.json"
VECTORS = json.loads(FILE.read_text())


def schema(name):
    content = json.loads((ROOT / f"spec/schemas/{name}.schema.json").read_text())
    Draft202012Validator.check_schema(content)
    return Draft202012Validator(content)


def test_the_file_is_what_the_command_writes():
    assert run("vectors").out == FILE.read_text()
    assert FILE.stat().st_size < 1_000_000


@pytest.mark.slow
def test_the_file_and_the_specs_example_follow_the_schema():
    schema("vectors").validate(VECTORS)
    shown = json.loads(
        re.search(r"```json\n(.*?)```", (ROOT / "spec/protocol.md").read_text(), re.S)[1]
    )
    assert all(case in VECTORS["cases"] for case in shown["cases"])
    assert not schema("vectors").is_valid(
        {**shown, "cases": [{**shown["cases"][0], "output": "x"}]}
    )


def test_requests_and_replies_follow_their_schemas():
    sample = [case.request for case in default_cases()[::97] if case.size < 2000]
    sample.append(UNKNOWN_OP.request)
    replies = run("serve", stdin=b"".join(sample)).out.splitlines()
    of_request, of_reply = schema("request"), schema("reply")
    for request, reply in zip(sample, replies, strict=True):
        of_request.validate(json.loads(request))
        of_reply.validate(json.loads(reply))
    assert not of_reply.is_valid({"id": "a", "output": [[True]]})
    assert not of_reply.is_valid({"id": "a", "output": "xD", "error": ""})


def test_what_a_vector_breaks_is_what_the_literal_reading_says():
    for case in VECTORS["cases"]:
        if case.get("breaks") != ["malformed"] and len(str(case["input"])) < 300:
            broken_by = getattr(literal, f"broken_by_{OPS[case['op']].source}")
            assert broken_by(case["input"]) == set(case.get("breaks", [])), case["id"]


def test_each_vector_is_a_default_case_and_comes_once():
    by_id = {case.id: case for case in default_cases()}
    assert all(by_id[vector["id"]].input == vector["input"] for vector in VECTORS["cases"])
    assert len({vector["id"] for vector in VECTORS["cases"]}) == len(VECTORS["cases"])


def test_the_specs_recurrence_gives_the_stirling_numbers():
    """The formula is read from the page, and evaluated."""
    (text,) = re.findall(r"^    s′\(k\) = (.*)", (ROOT / "spec/README.md").read_text(), re.M)
    rule = eval("lambda s, k, h: " + text.replace("−", "-").replace("·", "*"))
    for case in (v for v in VECTORS["cases"] if v["op"] == "stirling" and "output" in v):
        n, s, h = len(case["input"]) // 2, {0: 1}, 0
        for letter in case["input"]:
            if letter == "x":
                s = {k: rule(lambda j, s=s: s.get(j, 0), k, h) for k in range(n + 1)}
            h += 1 if letter == "x" else -1
        assert list(map(str, s.values())) == case["output"]
