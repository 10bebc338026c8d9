"""The committed vectors, the schemas, and what the default cases cover."""

import json
import re
from collections import Counter, defaultdict

import pytest
from jsonschema import Draft202012Validator

import literal
from dyckmatrix import DyckWord
from dyckmatrix.bijection.kinds import conditions_of
from dyckmatrix.conformance.cases.case import UNKNOWN_OP
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.generators.shapes import outline_of
from dyckmatrix.generators.sizes import around_powers
from helpers import ROOT, run
from programs import default_cases

FILE = ROOT / "spec/vectors/vectors.json"
VECTORS = json.loads(FILE.read_text())


def schema(name):
    content = json.loads((ROOT / f"spec/schemas/{name}.schema.json").read_text())
    Draft202012Validator.check_schema(content)
    return Draft202012Validator(content)


def cases_of(op):
    return [case for case in default_cases() if case.op == op]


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
    sample = [case.request for op in OPS for case in cases_of(op)[::97] if case.size < 2000]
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


@pytest.mark.parametrize("op", OPS)
def test_the_default_cases_cover_what_is_promised(op):
    cases = cases_of(op)
    by_id = {case.id: case for case in cases}
    assert len(by_id) == len(cases) and all(re.fullmatch(r"[\w./+-]+", id) for id in by_id)
    assert all(by_id[v["id"]].input == v["input"] for v in VECTORS["cases"] if v["op"] == op)
    assert Counter(case.family for case in cases)["small"] == 2055
    misses = {tuple(case.breaks) for case in cases if case.family == "near-miss"}
    rules = {"malformed", *conditions_of(OPS[op].source)} - {"M2.4"}
    assert misses == {(rule,) for rule in rules}
    longest = max(len(case.request) for case in cases)
    assert op == "stirling" or 2**16 < longest < 200_000
    assert max(len(case.expected or "") for case in cases) < 200_000


def test_each_quantity_lands_on_and_beside_each_power_of_two():
    seen = defaultdict(set)
    for case in cases_of("word_to_matrix"):
        word = case.input
        if case.family not in ("sized", "stretched", "small", "invalid"):
            continue
        seen["letters"].add(len(word))
        seen["excess"].add(word.count("x") - word.count("D"))
        if case.expected:
            peaks = outline_of(word := DyckWord(word))
            seen["slope"].update(word.slopes)
            seen["descent"].update(word.descents[:-1])
            seen["shared"].update(peak.kept for peak in peaks)
            seen["height"].add(max(peak.kept + peak.new for peak in peaks))
            seen["columns"].add(word.semilength)
            seen["rows"].add(len(peaks))
    assert len(seen) == 8
    for quantity, values in seen.items():
        assert values >= set(around_powers(256 if quantity == "rows" else 4096)), quantity


def test_each_stretched_case_is_one_to_refuse():
    assert not [case.id for case in default_cases() if case.family == "stretched" and case.expected]


def test_a_request_has_the_length_that_its_name_says():
    lines = [case for case in default_cases() if "/sized/line." in case.id]
    lengths = [int(re.search(r"\d+", case.id)[0]) for case in lines]
    assert [len(case.request) for case in lines] == lengths and 2**16 in lengths


def test_vertices_keep_to_their_range():
    for case in cases_of("digraph_to_matrix"):
        vertices = [vertex for cycle in case.input for vertex in cycle] or [1]
        assert min(vertices) >= 1 and max(vertices) < 2**53, case.id


def test_the_specs_recurrence_gives_the_stirling_numbers():
    """The page's rule is read off it, and run."""
    (text,) = re.findall(r"^    s′\(k\) = (.*)", (ROOT / "spec/README.md").read_text(), re.M)
    rule = eval("lambda s, k, h: " + text.replace("−", "-").replace("·", "*"))
    for case in (v for v in VECTORS["cases"] if v["op"] == "stirling" and "output" in v):
        n, s, h = len(case["input"]) // 2, {0: 1}, 0
        for letter in case["input"]:
            if letter == "x":
                s = {k: rule(lambda j, s=s: s.get(j, 0), k, h) for k in range(n + 1)}
            h += 1 if letter == "x" else -1
        assert list(map(str, s.values())) == case["output"]
