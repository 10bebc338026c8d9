"""Programs that fail only sometimes. Their chance is seeded by the number of their starts."""

from itertools import cycle

import pytest

from dyckmatrix.conformance.cases.plans import STANDARD
from dyckmatrix.conformance.cases.suite import suite
from dyckmatrix.conformance.diagnose.explaining import circumstances
from dyckmatrix.conformance.diagnose.grouping import failure_groups
from dyckmatrix.conformance.diagnose.repeating import fails_each_time
from dyckmatrix.conformance.run.results import CaseResult, Fault
from helpers import run
from programs import after, changed, conform, on, rerun

BAD = "word_to_matrix/small/xxDD"
FEW = ("--op=word_to_matrix", "--case=*/small/??", "--case=*/small/????")
REFUSE = "request['input'] = ''"


def counting_starts(directory, *changes):
    """The program knows which `start` this is, and has a `draw` that is seeded by it."""
    setup = (
        f"    with open({str(directory / 'starts')!r}, 'a') as file: start = file.tell(); "
        "file.write('.')\n    import random; draw = random.Random(start).random\n    serve()"
    )
    return changed(directory, "    serve()", setup, *changes)


def starts(directory):
    return len((directory / "starts").read_text())


@pytest.mark.slow
@pytest.mark.parametrize("action", [REFUSE, "os._exit(1)", "request['op'] = ''"])
@pytest.mark.parametrize("options", [FEW, ("--case", BAD)], ids=["among others", "alone"])
def test_a_fault_of_chance_is_called_one_and_its_rerun_line_fails(action, options, tmp_path):
    fault = on("value == 'xxDD' and (start < 2 or draw() < 1 / 6)", action)
    command = counting_starts(tmp_path, *fault)
    (failure,) = conform(command, "--op=word_to_matrix", *options)["failures"]
    assert "depends on chance" in failure["detail"] and "came before" not in failure["detail"]
    assert (failure["case"], failure["fails_alone"], failure["sequence"]) == (BAD, True, [])
    assert f"--sequence '{BAD}*200'" in failure["rerun"]
    assert rerun(failure)["failures"][0]["outcome"] == failure["outcome"]


@pytest.mark.parametrize(
    ("failing_starts", "counts"),
    [
        ("0, 2, 3", "failed 3 times and passed 2 times"),
        ("0,", "failed 1 time and passed 4 times"),
    ],
)
def test_the_counts_are_those_of_the_tries(failing_starts, counts, tmp_path):
    command = counting_starts(tmp_path, *on(f"start in ({failing_starts})", REFUSE))
    text = " ".join(run("conform", "--case", BAD, "--", *command).out.split())
    assert "Chance It depends on chance" in text and counts in text and starts(tmp_path) == 5


def test_a_fault_of_chance_is_not_shrunk(tmp_path):
    command = counting_starts(tmp_path, *on("start % 2 == 0", REFUSE))
    (failure,) = conform(command, "--case=word_to_matrix/large/run-33")["failures"]
    assert "depends on chance" in failure["detail"] and not failure["shrunk"]


def test_an_input_of_the_users_own_is_said_to_be_sent_once(tmp_path):
    command = counting_starts(tmp_path, *on("start % 2 == 0", REFUSE))
    (failure,) = conform(command, "--op=stirling", '--input="xD"')["failures"]
    assert "sends it once" in failure["detail"] and "--input" in failure["rerun"]


def test_a_fault_that_always_comes_gets_no_such_wording(tmp_path):
    command = counting_starts(tmp_path, *on("value == 'xxDD'", REFUSE))
    (failure,) = conform(command, *FEW)["failures"]
    assert failure["fails_alone"] and not failure["detail"] and f"--case {BAD}" in failure["rerun"]


@pytest.mark.slow
def test_a_fault_of_state_is_still_called_one(tmp_path):
    command = changed(tmp_path, *after("value == 'xxDD'", "value == 'xDxD'", REFUSE))
    (failure,) = conform(command, *FEW)["failures"]
    assert "It depends on what came before" in failure["detail"]
    assert "passed 40 times in 40" in failure["detail"] and "chance" not in failure["detail"]
    assert (failure["fails_alone"], len(failure["sequence"])) == (False, 2)


@pytest.mark.slow
@pytest.mark.parametrize("action", [REFUSE, "time.sleep(600)"])
def test_a_sequence_that_failed_by_luck_is_not_taken_for_state(action, tmp_path):
    """The case fails in the run, passes all its tries alone, and then fails once after another."""
    mark = repr(str(tmp_path / "mark"))
    is_second = f"start > 40 and not os.path.exists({mark}) and not os.mkdir({mark})"
    fault = after("True", f"value == 'xDxD' and (start < 1 or {is_second})", action)
    options = ("--sequence", f"{BAD} word_to_matrix/small/xDxD", "--timeout=2")
    (failure,) = conform(counting_starts(tmp_path, *fault), *options)["failures"]
    assert (tmp_path / "mark").exists() and failure["sequence"] == []
    assert "what came before, or on chance" in failure["detail"]


def test_nor_is_one_that_fails_each_time_but_in_another_place():
    (case,) = suite((), STANDARD, 0, [BAD])
    places = iter([7, 7, 3])

    def ask(cases, grace):
        results = [CaseResult(each, "passed") for each in cases]
        results[next(places)] = CaseResult(case, "refused-valid")
        return results, None

    failure = CaseResult(case, "refused-valid").at([case] * 10, 7)
    assert not fails_each_time(failure, ask, seconds=60) and not list(places)


def test_a_crash_whose_last_reply_varies_is_not_said_to_have_passed():
    """Each process dies before its tenth reply, but loses more or less of its buffered output."""
    (case,) = suite((), STANDARD, 0, [BAD])
    lost_replies = cycle([1, 2, 3])

    def ask(cases, grace):
        if len(cases) < 10:
            return [CaseResult(each, "passed") for each in cases], None
        return [CaseResult(case, "passed")] * (9 - next(lost_replies)), Fault("crash", "", "")

    failure = CaseResult(case, "crash").at([case] * 10, 9)
    (group,) = failure_groups([failure], ask, restarts=True)
    ((_, said),) = circumstances(group)
    assert "did not always give that outcome at the same place" in said and "each time" not in said


@pytest.mark.slow
def test_a_time_out_is_not_tried_again(tmp_path):
    command = counting_starts(tmp_path, *on("value == 'xxDD'", "time.sleep(600)"))
    (tmp_path / "known.txt").write_text(BAD)
    options = ("--case", BAD, "--timeout=1")
    conform(command, *options, "--known-failures", tmp_path / "known.txt")  # This explains nothing.
    for_the_run_itself = starts(tmp_path)
    (failure,) = conform(command, *options)["failures"]
    assert failure["outcome"] == "timeout" and starts(tmp_path) == 2 * for_the_run_itself
