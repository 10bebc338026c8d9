"""The examples in the README, the docs and the spec run as shown, and their references hold."""

import doctest
import re
import shutil
import subprocess
import textwrap
import tomllib

import pytest

from helpers import ROOT, need

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("spec/**/*.md"))]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page, language):
    found = re.findall(rf"^ *```{language}\n(.*?)^ *```", page.read_text(), re.M | re.S)
    return [textwrap.dedent(block) for block in found]


def name(page):
    return str(page.relative_to(ROOT))


def examples(block):
    """Yield each command with its output. One that shows none is run together with the next."""
    commands = []
    for example in re.split(r"^\$ ", block, flags=re.M)[1:]:
        command, _, shown = example.partition("\n")
        commands.append(command)
        if shown:
            yield "; ".join(commands), shown
            commands = []
    if commands:
        yield "; ".join(commands), ""


COMMANDS = [each for page in PAGES for block in blocks(page, "console") for each in examples(block)]


def marked(command, shown):
    """Those that send thousands of cases, or search more than one claim, are slow."""
    is_slow = re.search(r"conform --op| node |--claims|--depth quick", command)
    return pytest.param(command, shown, id=command, marks=[pytest.mark.slow] if is_slow else [])


@pytest.mark.parametrize(("command", "shown"), [marked(*each) for each in COMMANDS])
def test_a_command_prints_what_is_shown(command, shown, tmp_path):
    if " node " in command:
        need("node")
    shutil.copytree(ROOT / "docs", tmp_path / "docs")
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    done = subprocess.run(command, shell=True, cwd=tmp_path, text=True, check=False, **streams)
    assert doctest.OutputChecker().check_output(shown, done.stdout, FLAGS), done.stdout


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "pycon")], ids=name)
def test_python_prints_what_is_shown(page):
    test = doctest.DocTestParser().get_doctest(
        "\n".join(blocks(page, "pycon")), {}, name(page), "", 0
    )
    failed, attempted = doctest.DocTestRunner(optionflags=FLAGS).run(test)
    assert attempted and not failed


@pytest.mark.slow
@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")], ids=name)
def test_the_tests_that_are_shown_pass(page, tmp_path):
    (tmp_path / "test_shown.py").write_text("\n".join(blocks(page, "python")))
    assert subprocess.run(["pytest", "-q"], cwd=tmp_path, check=False).returncode == 0


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_workflow_needs_nothing_that_a_fork_is_denied():
    (workflow,) = blocks(ROOT / "docs/oracle.md", "yaml")
    assert "pull_request" in workflow and not re.search(r"\b(vars|secrets)\.", workflow)


def test_each_clause_leads_to_its_function():
    rows = re.findall(r"\| `(\S+\.py)` \| `(\w+)` \|", (ROOT / "spec/README.md").read_text())
    assert len(rows) > 10
    for file, function in rows:
        assert f"def {function}(" in (ROOT / "reference/dyckmatrix" / file).read_text()


def test_ci_tries_the_lower_bounds_that_are_declared():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    declared = project["dependencies"] + project["optional-dependencies"]["plot"]
    tried = (ROOT / ".ci/oldest.txt").read_text().splitlines()[1:]
    assert tried == [each.replace(">=", "==") for each in declared]


def test_each_dependency_has_an_exact_version_to_go_back_to():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    declared = project["dependencies"] + project["optional-dependencies"]["plot"]
    lines = (ROOT / ".ci/constraints.txt").read_text().lower().splitlines()
    assert all(re.fullmatch(r"[\w-]+==[\d.]+", line) for line in lines)
    assert {each.split(">=")[0] for each in declared} <= {line.split("==")[0] for line in lines}


def test_the_readme_names_the_pythons_that_are_declared():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    declared = re.findall(r"Python :: (3\.\d+)", " ".join(project["classifiers"]))
    limit = re.search(r"tested on Linux, .*", (ROOT / "README.md").read_text())[0]
    assert re.findall(r"3\.\d+", limit) == declared
    assert project["requires-python"] == f">={declared[0]}"
