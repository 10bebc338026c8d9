"""Show the steps of the paper's two algorithms, which report each step to a callback."""

from collections.abc import Callable
from typing import Any

from dyckmatrix.algorithms.get_dyck_word import scan_rows
from dyckmatrix.algorithms.get_matrix import filled, read_word
from dyckmatrix.definitions.coercion import Row
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.formats.writing import row_text
from dyckmatrix.reporting.data import compact

TraceStep = dict[str, Any]

# What getMatrix does on each of these lines of the paper's listing.
_ACTIONS = {
    1: "start",
    4: "a D: count it",
    6: "an x, with prev = x: count it",
    8: "a valley: add a row (R1, R2)",
    9: "carry k vertices over",
    12: "the end: add the last row",
}


def trace(value: DyckWord | DyckMatrix, show: Callable[[TraceStep], object]) -> None:
    """Call `show` with each step's line and variables, and the output so far if that has grown."""
    if isinstance(value, DyckWord):
        rows: list[Row] = []

        def watch_word(line: int, variables: TraceStep) -> None:
            so_far = {"matrix": filled(rows)} if line in (8, 12) else {}
            show({"line": line, **variables, **so_far})

        for row in read_word(value.letters, watch_word):
            rows.append(row)  # The callback reads this list as it grows.
    else:
        letters: list[str] = []

        def watch_matrix(line: int, variables: TraceStep) -> None:
            above, below = variables["window"]
            so_far = {"word": "".join(letters)} if above != below else {}
            show({"line": line, **variables, **so_far})

        for letter in scan_rows(value.rows, watch_matrix):
            letters.append(letter)


def header(value: DyckWord | DyckMatrix) -> str:
    if isinstance(value, DyckWord):
        return "getMatrix\nline   read     X     D     k  prev"
    return "getDyckWord\nline     i     j  window  word so far"


def step_text(value: DyckWord | DyckMatrix, step: TraceStep) -> str:
    if isinstance(value, DyckMatrix):
        text = f"{step['line']:4}{step['i']:6}{step['j']:6}  {step['window']!s:8}"
        return (text + _last_letters(step.get("word", ""))).rstrip()
    text = f"{step['line']:4}{step['read']:7}{step['X']:6}{step['D']:6}{step['k']:6}"
    lines = [f"{text}  {step['prev']:6}{_ACTIONS[step['line']]}"]
    if "matrix" in step:
        # At a valley, the x that was just read belongs to the next row.
        done = value.letters[: step["read"] - 1 if step["line"] == 8 else step["read"]]
        lines += ["", f"{'':8}M after {_last_letters(done)}:"]
        lines += [*(f"{'':8}{row_text(row)}" for row in step["matrix"]), ""]
    return "\n".join(lines)


def step_json(value: DyckWord | DyckMatrix, step: TraceStep) -> str:
    return compact(step)


def _last_letters(letters: str) -> str:
    return letters if len(letters) <= 54 else "..." + letters[-51:]
