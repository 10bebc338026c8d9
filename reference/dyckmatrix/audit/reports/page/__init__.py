"""The referee's page: an audit as one HTML file, which has no script and loads nothing."""

from importlib.metadata import version
from typing import Any
from urllib.parse import quote

from dyckmatrix.audit.registry import AMENDED
from dyckmatrix.audit.reports import phrases
from dyckmatrix.audit.reports.page import argument, figures, graphs
from dyckmatrix.audit.reports.report import KINDS, AuditReport
from dyckmatrix.audit.reports.text import what_stands
from dyckmatrix.bijection.kinds import AMENDMENTS, CONDITIONS
from dyckmatrix.formats.writing import as_cycle_notation
from dyckmatrix.reporting.text import printable


def as_html(report: AuditReport) -> str:
    import jinja2  # Imported here, so that the other formats start sooner.

    def without_control_characters(value: Any) -> Any:
        return printable(value) if type(value) is str else value

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__name__, "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=without_control_characters,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    # The argument is shown only if every claim in it was searched.
    is_whole = report.about_paper and not report.selected
    parts = argument.repaired_argument(report) if is_whole else []
    steps = {step.result.claim.id: step for part in parts for step in part.steps}

    def row_anchor(id: str) -> str:
        return "step-" + quote(printable(id), safe="")

    def anchor(id: str) -> str:
        """Where an id is best explained: in the argument if it occurs there, or else in its row."""
        in_argument = is_whole and (id in steps or id in CONDITIONS)
        return f"argument-{id}" if in_argument else row_anchor(id)

    environment.filters.update(
        anchor=anchor, row_anchor=row_anchor, cycle_notation=as_cycle_notation
    )
    environment.globals.update(
        phrases=phrases,
        figures=figures,
        graphs=graphs,
        report=report,
        steps=steps,
        linkable={*(CONDITIONS if is_whole else ()), *(each.claim.id for each in report.results)},
    )
    page = environment.get_template("page.html").render(
        is_whole=is_whole,
        parts=parts,
        aside=argument.derived_aside(report),
        breaks=argument.breaks(report),
        wording=argument.wording(),
        stands=what_stands(report) if is_whole else "",
        kinds=KINDS,
        amended=AMENDED,
        amendments=AMENDMENTS.values(),
        version=version("dyckmatrix"),
    )
    # Pure ASCII reads the same in whatever encoding the file is opened.
    return page.encode("ascii", "xmlcharrefreplace").decode()
