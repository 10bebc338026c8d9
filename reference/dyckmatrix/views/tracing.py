"""Either algorithm step by step, as told by the one transcription to its watcher."""

from collections.abc import Callable
from typing import Any

from dyckmatrix.algorithms.get_dyck_word import scan_rows
from dyckmatrix.algorithms.get_matrix import filled, read_word
from dyckmatrix.definitions.coercion import Row
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.formats.writing import row_text
from dyckmatrix.reporting.data import compact

Step = dict[str, Any]
Show = Callable[[Step], object]

_ACTIONS = {
    1: "start",
    4: "a D: count it",
    6: "an x, with prev = x: count it",
    8: "a valley: add a row (R1, R2)",
    9: "carry k vertices over",
    12: "the end: add the last row",
}


def trace(value: DyckWord | DyckMatrix, show: Show) -> None:
    """Each step has its line, its variables, and the matrix or word so far when that has grown."""
    if isinstance(value, DyckWord):
        rows: list[Row] = []

        def watch_word(line: int, variables: Step) -> None:
            so_far = {"matrix": filled(rows)} if line in (8, 12) else {}
            show({"line": line, **variables, **so_far})

        for row in read_word(value.letters, watch_word):
            rows.append(row)  # The watcher looks at each row as it comes.
    else:
        letters: list[str] = []

        def watch_matrix(line: int, variables: Step) -> None:
            above, below = variables["window"]
            so_far = {"word": "".join(letters)} if above != below else {}
            show({"line": line, **variables, **so_far})

        for letter in scan_rows(value.rows, watch_matrix):
            letters.append(letter)


def header(value: DyckWord | DyckMatrix) -> str:
    if isinstance(value, DyckWord):
        return "getMatrix\nline   read     X     D     k  prev"
    return "getDyckWord\nline     i     j  window  word so far"


def step_text(value: DyckWord | DyckMatrix, step: Step) -> str:
    if isinstance(value, DyckMatrix):
        text = f"{step['line']:4}{step['i']:6}{step['j']:6}  {step['window']!s:8}"
        return (text + _end(step.get("word", ""))).rstrip()
    text = f"{step['line']:4}{step['read']:7}{step['X']:6}{step['D']:6}{step['k']:6}"
    lines = [f"{text}  {step['prev']:6}{_ACTIONS[step['line']]}"]
    if "matrix" in step:
        done = value.letters[: step["read"] - (step["line"] == 8)]  # The valley's x is still to do.
        lines += ["", f"{'':8}M after {_end(done)}:"]
        lines += [*(f"{'':8}{row_text(row)}" for row in step["matrix"]), ""]
    return "\n".join(lines)


def step_json(value: DyckWord | DyckMatrix, step: Step) -> str:
    return compact(step)


def _end(letters: str) -> str:
    return letters if len(letters) <= 54 else "..." + letters[-51:]
