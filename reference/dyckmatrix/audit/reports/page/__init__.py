"""An audit as one HTML page, which has no script and loads nothing."""

from importlib.metadata import version
from typing import Any
from urllib.parse import quote

from dyckmatrix.audit.reports import phrases
from dyckmatrix.audit.reports.page import argument, figures
from dyckmatrix.audit.reports.page.layout import NODE_HEIGHT, NODE_WIDTH, laid_out
from dyckmatrix.audit.reports.report import KINDS, AuditReport
from dyckmatrix.audit.reports.text import what_stands
from dyckmatrix.bijection.kinds import AMENDMENTS, CONDITIONS
from dyckmatrix.reporting.text import printable


def as_html(report: AuditReport) -> str:
    import jinja2  # Here, so that the other formats start sooner.

    def spelled_out(value: Any) -> Any:
        return printable(value) if type(value) is str else value

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__name__, "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=spelled_out,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["anchor"] = lambda id: "step-" + quote(printable(id), safe="")
    environment.globals.update(phrases=phrases, figures=figures, argument=argument)
    steps = argument.steps(report)
    page = environment.get_template("page.html").render(
        report=report,
        steps=steps,
        graphs=[(title, laid_out(ids, arrows)) for title, ids, arrows in argument.graphs(steps)],
        box=(NODE_WIDTH, NODE_HEIGHT),
        known={*steps, *(result.claim.id for result in report.results)},
        stands=what_stands(report) if report.about_paper and not report.selected else "",
        kinds=KINDS,
        conditions=CONDITIONS,
        amendments=AMENDMENTS.values(),
        version=version("dyckmatrix"),
    )
    return page.encode("ascii", "xmlcharrefreplace").decode()  # So that no encoding can be wrong.
