"""Programs whose replies depend on earlier requests, and sound ones that only seem to."""

import pytest

from programs import BUFFERED, after, changed, conform, on, rerun

FEW = ("--case=*/small/??", "--case=*/small/????", "--case=*/small/??????", "--case=*/invalid/???")
FEW += ("--case=*/large/run-65",)
WORDS = ("--op=word_to_matrix", *FEW)
CALL = 'function(request["input"])'
COUNT = "(n := state.setdefault('n', [])).append(0) or len(n)"


def cached(key):
    return CALL, f"state[k] if (k := str({key})) in state else state.setdefault(k, {CALL})"


REFUSE = "request['input'] = ''"
FAULTS = {
    "a refusal leaves the height": (WORDS, after("value == 'xxD'", "value == 'xD'", REFUSE)),
    "a refusal spoils another op": (
        FEW,
        after("value == 'xxD'", "request['op'] == 'stirling'", REFUSE),
    ),
    "small after large": (WORDS, after("len(value) > 99", "len(value) < 9", REFUSE)),
    "a crash after a refusal": (WORDS, after("value == 'xxD'", "value == 'xD'", "os._exit(1)")),
    "the same, buffered": (
        WORDS,
        (*after("value == 'xxD'", "value == 'xD'", "os._exit(1)"), *BUFFERED),
    ),
    "a cache by id": (WORDS, cached("request['id']")),
    "a cache by length": (WORDS, cached("len(request['input'])")),
    "a cache without the op": (
        ("--op=word_to_matrix", "--op=stirling", *FEW),
        cached("request['input']"),
    ),
    "a cache that keeps the id": (
        WORDS,
        on("True", "request['id'] = state.setdefault(value, request['id'])"),
    ),
    "a second time": (WORDS, on("value in state or state.update({value: 1})", REFUSE)),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", FAULTS)
def test_state_is_caught_and_traced_to_two_requests(name, tmp_path):
    options, fault = FAULTS[name]
    failure = conform(changed(tmp_path, *fault), *options)["failures"][0]
    assert "depends on what came before" in failure["detail"]
    assert (failure["fails_alone"], len(failure["sequence"])) == (False, 2)
    assert rerun(failure)["failures"][0]["outcome"] == failure["outcome"]


@pytest.mark.slow
def test_requests_in_between_are_taken_out(tmp_path):
    fault = on("state.update({value: 1}) or value == 'xD' and {'xxDD', 'DDD'} < {*state}", REFUSE)
    command = changed(tmp_path, *fault)
    (failure,) = conform(command, *WORDS)["failures"]
    assert sorted(id.split("/")[2] for id in failure["sequence"]) == ["DDD", "xD", "xxDD"]


@pytest.mark.slow
def test_a_counter_is_rerun_by_a_count(tmp_path):
    command = changed(tmp_path, *on(f"({COUNT}) == 256", "os._exit(1)"), *BUFFERED)
    (failure,) = conform(command, *WORDS)["failures"]
    assert len(failure["sequence"]) == 256 and "*25" in failure["rerun"]
    assert not rerun(failure)["passed"]


@pytest.mark.slow
def test_the_shortest_failing_sequence_comes_first(tmp_path):
    """The crash is on the smaller input, but takes far more requests than the refusal does."""
    crash = on(f"({COUNT}) >= 60 and value == 'xD'", "os._exit(1)")
    refusal = after("value == 'xxD'", "len(value) == 6", REFUSE)
    command = changed(tmp_path, *crash, *refusal)
    lengths = [len(failure["sequence"]) for failure in conform(command, *WORDS)["failures"]]
    assert lengths == [2, 60]


@pytest.mark.slow
def test_a_hang_that_needs_an_earlier_request_is_not_taken_for_buffering(tmp_path):
    fault = after("value == 'xD'", "value == 'xxDD'", "time.sleep(600)")
    options = ("--op=word_to_matrix", "--case=*/small/xD", "--case=*/small/xxDD", "--timeout=2")
    (failure,) = conform(changed(tmp_path, *fault, *BUFFERED), *options)["failures"]
    assert (failure["outcome"], failure["fails_alone"]) == ("timeout", False)


@pytest.mark.slow
def test_a_failure_that_does_not_come_again_still_fails(tmp_path):
    mark = repr(str(tmp_path / "mark"))
    once = on(f"value == 'xxDD' and not os.path.exists({mark})", f"os.mkdir({mark}); {REFUSE}")
    (failure,) = conform(changed(tmp_path, *once), *WORDS)["failures"]
    assert "chance" in failure["detail"] and "/large/run-65" in failure["rerun"]


def test_a_sound_cache_passes(tmp_path):
    assert conform(changed(tmp_path, *cached("[request['op'], request['input']]")), *FEW)["passed"]


@pytest.mark.slow
def test_replies_that_are_held_back_share_their_time(tmp_path):
    command = changed(tmp_path, *on("True", "time.sleep(0.02)"), *BUFFERED)
    assert conform(command, *WORDS, "--timeout=2")["passed"]


GOOD, BAD, LATER = (f"word_to_matrix/small/{word}" for word in ("xD", "xxDD", "xDxD"))


@pytest.mark.slow
@pytest.mark.parametrize("ids", [[GOOD, BAD], [GOOD, BAD, LATER], [f"{GOOD}*999", BAD, LATER]])
@pytest.mark.parametrize("habit", [(), BUFFERED], ids=["flushing", "buffered"])
def test_a_case_that_crashes_alone_is_blamed_in_a_sequence_too(ids, habit, tmp_path):
    command = changed(tmp_path, *on("value == 'xxDD'", "os._exit(1)"), *habit)
    report = conform(command, "--sequence", " ".join(ids))
    (failure,) = report["failures"]
    assert (failure["case"], failure["cases"], failure["fails_alone"]) == (BAD, [BAD], True)
    assert "not alone" not in failure["detail"] and report["counts"]["passed"] == 1


@pytest.mark.slow
def test_not_alone_is_not_said_of_a_case_that_fails_alone_in_another_way(tmp_path):
    crash = after("value == 'xD'", "value == 'xxDD'", "os._exit(1)")
    command = changed(tmp_path, *on("value == 'xxDD'", REFUSE), *crash)
    (failure,) = conform(command, "--sequence", f"{GOOD} {BAD}")["failures"]
    assert (failure["outcome"], failure["fails_alone"]) == ("crash", True)
    assert "refused-valid" in failure["detail"] and "not alone" not in failure["detail"]
    assert rerun(failure)["failures"][0]["outcome"] == "crash"


@pytest.mark.slow
def test_a_crash_that_needs_an_earlier_request_is_listed_under_its_own_id(tmp_path):
    """Behind buffered output, the first request with no reply is not the one to blame."""
    crash = on("state.update({value: 1}) or value == 'xxDD' and 'xDxD' in state", "os._exit(1)")
    command = changed(tmp_path, *crash, *BUFFERED)
    assert conform(command, *WORDS)["failures"][0]["cases"] == [BAD]
    (file := tmp_path / "known.txt").write_text(BAD)
    report = conform(command, *WORDS, "--known-failures", file)
    assert report["passed"] and report["known_failures_that_fail"] == [BAD]
