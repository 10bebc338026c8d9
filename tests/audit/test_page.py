"""The referee's page, as a browser shows it."""

import shlex
import shutil
from itertools import combinations

import pytest
from playwright.sync_api import sync_playwright

from dyckmatrix.audit.registry import load_claims
from dyckmatrix.audit.reports.page import argument, as_html
from helpers import need, run
from quick_audit import quick_report

pytestmark = pytest.mark.xdist_group("audit")
NASTY = "<img/src=x/onerror=alert(1)>\"'&amp;{{7*7}}"


def test_a_step_rests_on_the_refuted_steps_behind_it():
    steps = argument.steps(quick_report())
    assert steps["yields-dyck-matrix"].rests_on == ("abc-imply-m2",)
    assert steps["yields-dyck-word"].rests_on == ("column-holds-a-one", "column-claim")
    assert steps["no-vertex-returns"].rests_on == steps["rule-r1"].rests_on == ()
    assert steps["column-claim"].status == "repaired"


@pytest.fixture(scope="module")
def browser():
    need("chromium")
    quick_report()  # It forks, so it runs before the browser's threads start.
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    (file := tmp_path_factory.mktemp("page") / "audit.html").write_text(as_html(quick_report()))
    return file


def opened(browser, file, width=1280):
    context = browser.new_context(
        java_script_enabled=False, offline=True, viewport={"width": width, "height": 900}
    )
    page, asked = context.new_page(), []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(file.as_uri())
    assert asked == [file.as_uri()] and page.locator("script, img, link, iframe").count() == 0
    return page


def test_it_opens_on_the_findings_with_each_witness_drawn_and_marked(browser, paper):
    page = opened(browser, paper)
    findings = page.locator(".finding").all()
    assert len(findings) == len(quick_report().findings) == 13
    assert all(each.locator(".witness .marked").count() for each in findings)
    assert findings[1].bounding_box()["y"] < 900
    assert findings[0].locator("td").all_inner_texts() == ["1", "0"]
    assert findings[0].locator(".marked").inner_text() == "0"
    assert findings[1].locator(".marked + text").text_content() == "1"


def test_each_link_leads_somewhere_and_each_claim_has_its_place(browser, paper):
    page = opened(browser, paper)
    ids = page.locator("[id]").evaluate_all("all => all.map(each => each.id)")
    links = page.locator("a").evaluate_all("all => all.map(each => each.getAttribute('href'))")
    assert len(set(ids)) == len(ids) and {link[1:] for link in links} <= set(ids)
    assert {f"step-{id}" for id in load_claims(None)} <= set(ids)


def test_a_click_or_a_key_on_a_step_gives_its_details_and_its_command_runs(browser, paper):
    page = opened(browser, paper)
    page.locator('.box[href="#step-column-claim"]').first.click()
    step = page.locator(":target")
    assert 0 <= step.bounding_box()["y"] < 900
    for part in ("Statement", "Claim 1", "exhaustive", "column_claim_refuted", "Rests on"):
        assert part in step.inner_text()
    command = shlex.split(step.locator("dd code").last.inner_text())
    assert run(*command[1:]).out.startswith("column-claim: refuted")
    page.locator(".graph").first.focus()
    page.keyboard.press("Tab")
    name = page.locator(":focus").get_attribute("aria-label").split(":")[0]
    page.keyboard.press("Enter")
    assert page.locator(":target").inner_text().startswith(name)


def test_the_graph_says_in_words_how_each_step_stands_and_nothing_overlaps(browser, paper):
    graph = opened(browser, paper).locator(".graph").first
    said = graph.text_content()
    for words in ("proved in Coq", "refuted, repaired", "rests on a refuted step", "Theorem 2.2"):
        assert words in said
    assert graph.locator(".arrow.checked").count() and graph.locator(".arrow.declared").count()
    boxes = [each.bounding_box() for each in graph.locator(".box").all()]
    for one, other in combinations(boxes, 2):
        beside = abs(one["x"] - other["x"]) >= one["width"]
        assert beside or abs(one["y"] - other["y"]) >= one["height"]


def test_it_fits_a_phone_and_a_sheet_of_paper(browser, paper):
    page = opened(browser, paper, width=360)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.set_viewport_size({"width": 700, "height": 900})
    page.emulate_media(media="print")
    assert all(each.bounding_box()["width"] <= 700 for each in page.locator(".graph svg").all())
    assert page.locator("#steps article").last.is_visible()


def test_a_users_text_stays_text(browser, tmp_path):
    (tmp_path / "<b>.py").write_text(
        "from dyckmatrix.audit import *\n"
        f"def c(pair):\n    assert pair[0] == pair[1], {NASTY!r} + '\\x00'\n"
        f"c.__doc__ = {NASTY!r}\nclaim({NASTY!r}, over=pairs(DIGRAPHS), place={NASTY!r})(c)\n"
        "claim('größe', over=SIZES)(lambda size: True)\n",
        encoding="utf-8",
    )
    options = ("--claims", "<b>.py", "--depth=quick", "--format=html", "-o", "audit.html")
    assert run("audit", *options, cwd=tmp_path).status == 1
    page = opened(browser, tmp_path / "audit.html")
    assert page.title() == "An audit of <b>.py"
    assert page.locator(".finding").inner_text().count(NASTY) == 4
    assert page.locator(".finding svg.digraph").count() == 2
    page.locator(".finding a").click()
    assert page.locator(":target h3").inner_text().startswith(NASTY)
    assert "größe: no counterexample" in page.locator("#steps").inner_text()
