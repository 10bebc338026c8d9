"""Searches inside other people's processes and threads, and what a signal leaves behind."""

import gc
import json
import os
import re
import select
import signal
import subprocess
import sys

import pytest

from dyckmatrix.audit import SIZES, workers
from dyckmatrix.audit.depths import DEPTHS
from dyckmatrix.audit.registry import load_claims
from dyckmatrix.audit.results import SearchOptions
from dyckmatrix.audit.runner import audit
from helpers import ROOT, run
from searches import searched

PARALLEL = """
import multiprocessing, warnings, joblib
from concurrent.futures import ThreadPoolExecutor
from dyckmatrix.audit import *

@claim("false", over=pairs(CYCLE_SEQUENCES))
def false(pair):
    return len(pair[0]) < 2

@claim("true", over=WORDS, max_size=3)
def true(word):
    assert word.semilength >= 0

def attack(predicate):
    return search(predicate, depth="quick")

if __name__ == "__main__":
    claims, filters = [false, true] * 2, list(warnings.filters)
    print(*(found.verdict for found in {call}), warnings.filters == filters)
"""


@pytest.mark.parametrize(
    "call",
    [
        "multiprocessing.get_context('fork').Pool(2).map(attack, claims)",
        "multiprocessing.get_context('spawn').Pool(2).map(attack, claims)",
        "multiprocessing.get_context('forkserver').Pool(2).map(attack, claims)",
        "joblib.Parallel(2)(joblib.delayed(attack)(each) for each in claims)",
        "list(ThreadPoolExecutor(4).map(attack, claims))",
    ],
    ids=["forked pool", "spawned pool", "fork server", "joblib", "threads"],
)
def test_search_works_in_parallel_and_leaves_the_warning_filters(call, tmp_path):
    (tmp_path / "script.py").write_text(PARALLEL.format(call=call))
    said = subprocess.check_output([sys.executable, "script.py"], cwd=tmp_path, text=True)
    assert said.split() == ["refuted", "no-counterexample"] * 2 + ["True"]


POOL_IN_A_CLAIM = """
from multiprocessing import get_context

def is_small(size):
    with get_context("forkserver").Pool(1) as pool:
        return pool.apply(abs, [size]) < 2

if __name__ == "__main__":
    from dyckmatrix.audit import *

    print(is_small(1), search(claim("c", over=SIZES)(is_small)).witness, is_small(2))
"""


def test_a_claim_may_use_a_pool_after_its_caller_has(tmp_path):
    (tmp_path / "script.py").write_text(POOL_IN_A_CLAIM)
    said = subprocess.check_output([sys.executable, "script.py"], cwd=tmp_path, text=True)
    assert said.split() == ["True", "2", "False"]


def test_the_callers_garbage_is_finalised_only_once(tmp_path):
    class Log:
        def __del__(self):
            with (tmp_path / "log").open("a") as file:
                file.write("closed")

    garbage = Log()
    garbage.cycle = garbage
    gc.collect()  # It is now in the oldest generation, which is seldom collected.
    del garbage
    searched(lambda size: gc.collect() >= 0, SIZES, ("exhaustive",), bound=1)
    gc.collect()
    assert (tmp_path / "log").read_text() == "closed"


SHARED_CHILD = """
import subprocess
from dyckmatrix.audit import *

child = subprocess.Popen("cat", stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

def echoes(word):
    print(word, file=child.stdin, flush=True)
    return child.stdout.readline() == f"{word}\\n"

claim("first", over=WORDS)(lambda word: echoes(word))
claim("second", over=WORDS)(lambda word: echoes(word))
"""


@pytest.mark.slow
def test_claims_may_share_one_child_process(tmp_path):
    (tmp_path / "claims.py").write_text(SHARED_CHILD)
    ran = run("audit", "--claims=claims.py", "--depth=quick", "--format=json", cwd=tmp_path)
    assert [each["verdict"] for each in json.loads(ran.out)["claims"]] == ["no-counterexample"] * 2


READING = """
from dyckmatrix.audit import *

@claim("reads", over=SIZES, bound=1)
def reads(size):
    return CALL != "no"

print(search(reads, engines="exhaustive", timeout=20).reason)
"""


def reason_for(call, **options):
    command = [sys.executable, "-c", READING.replace("CALL", call)]
    return subprocess.run(command, capture_output=True, text=True, check=True, **options).stdout


@pytest.mark.parametrize(
    ("call", "error"), [("input()", "EOFError"), ("breakpoint()", "BdbQuit|SystemExit")]
)
def test_a_claim_that_reads_the_terminal_fails_at_once(call, error):
    controller, terminal = os.openpty()
    with open(controller, "rb"), open(terminal, "rb") as stdin:
        assert re.search(error, reason_for(call, stdin=stdin))


def test_a_claim_may_read_a_pipe():
    assert "did not replay" in reason_for("input()", input="no\nyes\n")


WAITING = """
import os
from dyckmatrix.audit import *

@claim("waits", over=WORDS)
def waits(word):
    return os.system("trap '' TERM HUP; echo started; sleep 600") == 0

if __name__ == "__main__":
    search(waits)
"""
COMMAND = ["dyckmatrix", "audit", "--claims", "claims.py"]


@pytest.mark.parametrize(
    ("command", "signals"),
    [
        (COMMAND, [signal.SIGTERM]),
        (COMMAND, [signal.SIGHUP]),
        (COMMAND, [signal.SIGTERM, signal.SIGHUP, signal.SIGINT] * 30),
        (COMMAND, [signal.SIGKILL]),
        ([sys.executable, "claims.py"], [signal.SIGTERM]),
    ],
    ids=["TERM", "HUP", "many", "KILL", "a script"],
)
def test_no_worker_or_child_of_one_outlives_a_signal(command, signals, tmp_path):
    """They all hold standard error open, so it ends only when the last of them has."""
    if sys.platform != "linux" and (command != COMMAND or signal.SIGKILL in signals):
        pytest.skip("only Linux ends the workers of a parent that could not clean up")
    (tmp_path / "claims.py").write_text(WAITING)
    (scratch := tmp_path / "scratch").mkdir()
    environment = {**os.environ, "TMPDIR": str(scratch)}
    with subprocess.Popen(command, cwd=tmp_path, env=environment, stderr=subprocess.PIPE) as parent:
        assert parent.stderr.readline() == b"started\n"
        for number in signals:
            parent.send_signal(number)
        assert parent.wait(60) != 0
        assert select.select([parent.stderr], [], [], 60)[0] and parent.stderr.read1() == b""
    if command == COMMAND and signal.SIGKILL not in signals:
        assert not list(scratch.iterdir())


def test_where_there_is_no_fork_the_claims_are_loaded_again(monkeypatch):
    monkeypatch.setattr(workers, "FORKS", False)
    file = str(ROOT / "docs/examples/conjectures.py")
    options = SearchOptions(DEPTHS["quick"], 0, claims_file=file, engines=("exhaustive",))
    (result,) = audit([load_claims(file)["column-per-x"]], options, 1)
    assert result.verdict == "no-counterexample"
