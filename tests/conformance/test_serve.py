"""`dyckmatrix serve`."""

import json
import re
import subprocess

from hypothesis import given
from hypothesis import strategies as st

from dyckmatrix.bijection.limits import Limits
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.conformance.server import reply_to
from helpers import ROOT, run


def request(op, value, id="a"):
    return json.dumps({"id": id, "op": op, "input": value}).encode()


def served(*lines, options=()):
    ran = run("serve", *options, stdin=b"\n".join(lines))
    assert ran.status == 0
    return [json.loads(line) for line in ran.out.splitlines()]


def test_the_exchange_in_the_spec():
    page = (ROOT / "spec/protocol.md").read_text()
    requests, replies = (re.findall(f"^{arrow} (.*)", page, re.M) for arrow in "→←")
    assert served(*map(str.encode, requests)) == [json.loads(reply) for reply in replies] != []


def test_it_answers_each_line_at_once():
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    with subprocess.Popen(["dyckmatrix", "serve"], **pipes) as server:
        server.stdin.write(request("word_to_matrix", "xD", id=7) + b"\n")
        assert json.loads(server.stdout.readline()) == {"id": 7, "output": [[1]]}


def test_it_survives_bad_lines():
    bad = [b"{", b"\xff\0", b"[]", b"[" * 100_000, b'{"id": NaN}', b"9" * 5000, b'{"id": "a"}']
    bad += [
        b'{"id": "a", "op": []}',
        b'{"id": "a", "op": "stirling"}',
        request("stirling", "\ud800"),
    ]
    bad += [request("matrix_to_word", value) for value in ([[True]], [[1.0]], "1", [1], None)]
    bad += [request("digraph_to_matrix", value) for value in ([[0]], [["a"]])]
    bad += [request("word_to_matrix", [1, 0])]
    *errors, last = served(*bad, b"", request("matrix_to_word", [[1]]))
    assert [reply.keys() for reply in errors] == [{"id", "error"}] * len(bad)
    assert last["output"] == "xD"


def test_a_limit_is_no_refusal():
    large = [request("word_to_matrix", "xD" * 100_000), request("stirling", "xD" * 100_000)]
    assert [(r["limit"], "limit" in r["error"]) for r in served(*large)] == [(True, True)] * 2
    options = ("--max-cells", "1", "--max-letters", "2")
    long, short = served(b"x" * 9999, request("word_to_matrix", "xD"), options=options)
    assert long["limit"] and short["output"] == [[1]]


JSON = st.recursive(st.none() | st.booleans() | st.integers(-1, 3) | st.text("xDy"), st.lists)


@given(st.binary() | st.builds(request, st.sampled_from(list(OPS)), JSON))
def test_any_line_gets_one_reply(line):
    assert len(reply_to(line, Limits(), 100).keys() & {"output", "error"}) == 1
