"""The referee's page, as a browser shows it."""

import re
import shlex
import shutil
from itertools import combinations

import attrs
import pytest
from playwright.sync_api import sync_playwright

from dyckmatrix.audit.registry import load_claims
from dyckmatrix.audit.reports.page import argument, as_html
from dyckmatrix.audit.reports.text import as_text
from dyckmatrix.audit.results import EngineResult
from dyckmatrix.bijection.kinds import CONDITIONS
from helpers import ROOT, need, run
from quick_audit import quick_report

pytestmark = pytest.mark.xdist_group("audit")
NASTY = "<img/src=x/onerror=alert(1)>\"'&amp;{{7*7}}"
CLAIMS = load_claims(None)
STEPS = {id: words for part in argument.wording()["parts"] for id, words in part["steps"].items()}
RESULTS = ["bijection", "digraphs-meet-e1-e2", "digraph-characterisation.amended"]


def test_the_argument_is_just_what_its_results_rest_on_and_each_step_follows_its_uses():
    defined = {id for group in argument.wording()["conditions"].values() for id in group}
    assert defined == set(CONDITIONS)
    earlier = set(defined)
    for id in STEPS:
        assert earlier.issuperset(CLAIMS[id].uses), id
        earlier.add(id)
    used = {each for id in STEPS for each in CLAIMS[id].uses}
    assert [id for id in STEPS if id not in used] == RESULTS


def test_a_reason_cites_exactly_the_steps_that_its_claim_uses():
    for id, words in STEPS.items():
        # An inference names its premises in its own statement.
        wanted = set() if CLAIMS[id].inference else set(CLAIMS[id].uses)
        assert set(argument.CITATION.findall(words["reason"])) == wanted, id


def test_the_page_accounts_for_each_derivation_that_the_report_counts():
    derived = {id for id, claim in CLAIMS.items() if claim.uses_theorem}
    inside, aside = derived & set(STEPS), derived - set(STEPS)
    assert f"Coq derives {len(derived)} from" in " ".join(as_text(quick_report()).split())
    counts = re.search(r'<p id="counts">(.*?)</p>', as_html(quick_report()), re.S)[1]
    numbers = [len(STEPS), len(STEPS) - len(inside), len(inside), len(aside), len(derived)]
    assert list(map(int, re.findall(r"\s(\d+)\s", counts))) == numbers
    assert set(re.findall("<code>(.*?)</code>", counts)) == aside
    readme = (ROOT / "spec/proof/README.md").read_text()
    counts = re.search(r"^The page that .*?\n\n", readme, re.M | re.S)[0]
    assert list(map(int, re.findall(r"\s(\d+)\s", counts))) == numbers


def test_the_page_says_which_text_was_audited():
    credit = re.search(r'<p class="credit">(.*?)</p>', as_html(quick_report()), re.S)[1]
    assert "Genuzio" in credit and re.search("Dyck-Eulerian digraphs.*was not audited", credit)


def test_a_step_that_fails_in_a_run_is_marked_in_the_argument():
    def failing(result):
        runs = dict.fromkeys(result.runs, EngineResult("inconclusive", detail="timed out"))
        return attrs.evolve(result, runs=runs) if result.claim.id == "rule-r1" else result

    report = attrs.evolve(quick_report(), results=list(map(failing, quick_report().results)))
    assert "(1) ? inconclusive in this run" in as_html(report)
    assert "in this run" not in as_html(quick_report())


def test_a_page_of_chosen_claims_has_their_details_and_no_argument():
    page = as_html(attrs.evolve(quick_report(), results=quick_report().results[:2], selected=True))
    assert page.count("<details open>") == 2 and "The repaired argument" not in page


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
    assert len(findings) == len(quick_report().findings) == 12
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


@pytest.mark.slow
def test_a_click_on_a_box_leads_to_its_step_and_on_to_its_details_whose_command_runs(
    browser, paper
):
    page = opened(browser, paper)
    page.locator('#proof .box[href="#argument-column-claim.amended"]').click()
    step = page.locator(":target")
    assert 0 <= step.bounding_box()["y"] < 900
    assert CLAIMS["column-claim.amended"].statement in step.inner_text()
    step.locator("a").last.click()
    page.locator(":target summary").click()
    row = page.locator(":target")
    for part in ("Claim 1", "exhaustive", "column_claim_amended_follows"):
        assert part in row.inner_text()
    command = shlex.split(row.locator("dd code").last.inner_text())
    assert run(*command[1:]).out.startswith("column-claim.amended: no counterexample")


def test_the_keyboard_leads_from_a_box_to_its_step(browser, paper):
    page = opened(browser, paper)
    page.locator("#proof .graph").first.focus()
    page.keyboard.press("Tab")
    id = page.locator(":focus title").text_content()
    page.keyboard.press("Enter")
    assert id in page.locator(".step:target").inner_text()


def arrows(section):
    ends = "all => all.map(each => [each.dataset.tail, each.dataset.head])"
    return sorted(map(tuple, section.locator(".arrow").evaluate_all(ends)))


def test_the_two_arguments_are_drawn_apart_and_with_every_arrow(browser, paper):
    page = opened(browser, paper)
    repaired, published = page.locator("#proof"), page.locator("#published")
    assert arrows(repaired) == sorted((used, id) for id in STEPS for used in CLAIMS[id].uses)
    assert repaired.locator(".refuted").count() == 0
    heads = {head for _, head in arrows(published)}
    assert {"column-claim", "matrix-round-trip", "abc-imply-m2"} <= heads
    assert all(CLAIMS[id].expected == "refuted" for id in heads)
    assert arrows(published) == sorted((used, id) for id in heads for used in CLAIMS[id].uses)
    for words in ("read off the listing", "repaired", "added by us"):
        assert words in repaired.locator(".graph").first.text_content()


def test_no_two_boxes_overlap_and_each_holds_its_text(browser, paper):
    boxes = opened(browser, paper).locator(".box")
    measure = """all => all.map(box => [box, box.querySelector("rect")].map(
        each => each.getBoundingClientRect().toJSON()))"""
    measured = boxes.evaluate_all(measure)
    assert all(whole["width"] <= frame["width"] + 1 for whole, frame in measured)
    for (one, _), (other, _) in combinations(measured, 2):
        beside = one["right"] <= other["left"] or other["right"] <= one["left"]
        assert beside or one["bottom"] <= other["top"] or other["bottom"] <= one["top"]


@pytest.mark.slow
def test_it_fits_a_phone_and_prints_on_about_twelve_pages(browser, paper):
    page = opened(browser, paper, width=360)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.set_viewport_size({"width": 700, "height": 900})
    page.emulate_media(media="print")
    assert all(each.bounding_box()["width"] <= 700 for each in page.locator(".graph svg").all())
    assert page.locator("#steps tr").last.is_visible()
    pages = re.findall(rb"/Type /Page\b", page.pdf(format="A4"))
    assert 8 <= len(pages) <= 13  # The number depends a little on the fonts at hand.


@pytest.mark.slow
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
    assert page.locator(":target summary").inner_text().startswith(NASTY)
    assert "größe: no counterexample" in page.locator("#steps").inner_text()
