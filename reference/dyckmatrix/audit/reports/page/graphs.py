"""The boxes and arrows of the page's graphs: the places where the published argument breaks, and
the parts of the repaired one."""

import textwrap
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from dyckmatrix.audit.registry import AMENDED
from dyckmatrix.audit.reports.page.argument import ProofPart, ProofStep, wording
from dyckmatrix.audit.reports.page.layout import Arrow, GraphLayout, Size, laid_out
from dyckmatrix.audit.results import ClaimResult
from dyckmatrix.bijection.kinds import AMENDMENTS, CONDITIONS

_FULL_SIZE, _SMALL_SIZE = Size(160, 52), Size(42, 24)
_CHARACTERS_IN_A_LINE = 22


class GraphBox(NamedTuple):
    style: str  # Its CSS class.
    label: str
    note: str = ""  # A box with no note is small: it only refers to a condition or another step.

    @property
    def lines(self) -> list[str]:
        return textwrap.wrap(self.label, _CHARACTERS_IN_A_LINE)

    @property
    def size(self) -> Size:
        return _FULL_SIZE if self.note else _SMALL_SIZE


class ProofGraph(NamedTuple):
    boxes: dict[str, GraphBox]  # By the id of the claim or condition.
    layout: GraphLayout


def _condition_box(id: str) -> GraphBox:
    return GraphBox("amendment" if id in AMENDMENTS.values() else "condition", id)


def _step_box(step: ProofStep) -> GraphBox:
    style = step.source if step.result.as_expected else "refuted"
    sign = "⊢ " if step.result.claim.inference else ""
    return GraphBox(style, step.label, f"{sign}({step.number}) {step.note}")


def _graph(boxes: dict[str, GraphBox], heads: Sequence[ClaimResult]) -> ProofGraph:
    arrows = [Arrow(used, each.claim.id) for each in heads for used in each.claim.uses]
    return ProofGraph(boxes, laid_out({id: box.size for id, box in boxes.items()}, arrows))


def graph_of_part(part: ProofPart, steps: Mapping[str, ProofStep]) -> ProofGraph:
    """The steps of one part, with an arrow for everything that they use."""
    boxes: dict[str, GraphBox] = {}
    for step in part.steps:
        for used in step.result.claim.uses:
            if used in CONDITIONS:
                boxes[used] = _condition_box(used)
            elif used not in boxes:
                boxes[used] = GraphBox("earlier", f"({steps[used].number})")
        boxes[step.result.claim.id] = _step_box(step)
    return _graph(boxes, [step.result for step in part.steps])


def graph_of_breaks(broken: Sequence[ClaimResult], steps: Mapping[str, ProofStep]) -> ProofGraph:
    """Some refuted steps, with an arrow for everything that the paper cites for them."""
    labels = wording()["published"]
    boxes: dict[str, GraphBox] = {}
    for used in (id for result in broken for id in result.claim.uses):
        if used in CONDITIONS:
            boxes[used] = _condition_box(used)
        elif used in steps:
            boxes[used] = GraphBox("cited", steps[used].label, f"step ({steps[used].number})")
        else:
            boxes[used] = GraphBox("cited", labels[used], "relied on")
    for claim in (result.claim for result in broken):
        repair = steps.get(claim.id + AMENDED)
        note = f"✗ refuted; see step ({repair.number})" if repair else "✗ refuted"
        boxes[claim.id] = GraphBox("refuted", labels[claim.id], note)
    return _graph(boxes, broken)
