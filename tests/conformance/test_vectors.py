"""The committed vectors, the schemas, and what the default cases cover."""

import json
import re
from collections import Counter
from functools import cache

import pytest
from jsonschema import Draft202012Validator

import literal
from dyckmatrix.bijection.kinds import conditions_of
from dyckmatrix.conformance.ops import OPS
from dyckmatrix.conformance.suite import PLANS, suite
from helpers import ROOT, run

FILE = ROOT / "spec/vectors/vectors.json"
VECTORS = json.loads(FILE.read_text())


def schema(name):
    content = json.loads((ROOT / f"spec/schemas/{name}.schema.json").read_text())
    Draft202012Validator.check_schema(content)
    return Draft202012Validator(content)


@cache
def cases_of(op):
    return list(suite(op, PLANS["standard"], seed=0))


def test_the_file_is_what_the_command_writes():
    assert run("vectors").out == FILE.read_text()
    assert FILE.stat().st_size < 1_000_000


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
    sample = [case.request for op in OPS for case in cases_of(op)[::37] if case.size < 2000]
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


@pytest.mark.parametrize("op", OPS)
def test_the_default_cases_cover_what_is_promised(op):
    cases = cases_of(op)
    by_id = {case.id: case.input for case in cases}
    assert len(by_id) == len(cases) and all(re.fullmatch(r"[\w./+-]+", id) for id in by_id)
    assert all(by_id[v["id"]] == v["input"] for v in VECTORS["cases"] if v["op"] == op)
    assert Counter(case.family for case in cases)["small"] == 2055
    misses = {tuple(case.breaks) for case in cases if case.family == "near-miss"}
    rules = {"malformed", *conditions_of(OPS[op].source)} - {"M2.4"}
    assert misses == {(rule,) for rule in rules}
    longest = max(len(case.request) for case in cases)
    assert op == "stirling" or 2**16 < longest < 200_000
    assert max(len(case.expected or "") for case in cases) < 200_000
