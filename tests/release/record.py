"""Store what a release offers and writes: python tests/release/record.py CLONE

CLONE has the release checked out, and is installed in the Python that runs this. Its commit must
be in COMMITS. A file is written only if it differs from that of the release before.
"""

import gzip
import json
import os
import pickle
import subprocess
import sys
import sysconfig
import tomllib
from collections import defaultdict
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent))  # The tests' helpers lie there.

import dyckmatrix
from dyckmatrix import DyckMatrix, DyckWord, LabelledEulerianDigraph, OrderedEulerianDigraph
from dyckmatrix.audit import MATRICES, claim, search
from dyckmatrix.conformance.cases.plans import DEEP, STANDARD
from dyckmatrix.conformance.cases.released import GROWING_FAMILIES, released_ids
from dyckmatrix.conformance.cases.suite import suite
from dyckmatrix.formats import read
from dyckmatrix.strategies import NearMiss
from helpers import CYCLES, ROWS, WORD
from released_cases import (
    COMMITS,
    RELEASES,
    default_and_moved_cases,
    stated_sizes,
    stored_file,
    summary,
)


def output_of(clone, *command):
    path = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]  # For `python`.
    options = {"cwd": clone, "env": os.environ | {"PATH": path}, "stdout": subprocess.PIPE}
    return subprocess.run(command, check=False, **options).stdout


def as_json(data):
    return f"{json.dumps(data, indent=2)}\n".encode()


def reports(clone):
    command = (sys.executable, "-m", "dyckmatrix")
    yield "audit.json", output_of(clone, *command, "audit", "--depth=quick", "--format=json")
    options = ["--format=json", "--op=matrix_to_word", "--case=*/small/xD"]
    options += ["--case=*/near-miss/M3.*", "--case=*/stretched/M3.empty-columns.*"]
    program = ("python", "docs/examples/slip.py")
    yield "conform.json", output_of(clone, *command, "conform", *options, "--", *program)


def specification(clone):
    yield "surface.txt", (clone / "tests/surface.txt").read_bytes()
    sizes = stated_sizes(clone, slice(0, 3))
    yield (
        "limits.json",
        as_json(dict(zip(("request", "valid request", "reply"), sizes, strict=True))),
    )
    first, *cases, last = (clone / "spec/vectors/vectors.json").read_text().splitlines()
    sample = ",\n".join(case.rstrip(",") for case in cases[11::59])  # About fifty, of every op.
    yield "vectors.json", f"{first}\n{sample}\n{last}\n".encode()


def error_of(function, *arguments, **options):
    try:
        function(*arguments, **options)
    except ValueError as error:
        return error, type(error).__name__, str(error)
    raise AssertionError(f"{function.__name__} raised no error")


def pickles():
    digraph = OrderedEulerianDigraph(CYCLES)
    values = [DyckWord(WORD), DyckMatrix(ROWS), digraph, LabelledEulerianDigraph([["a"], ["a"]])]
    values += [NearMiss("word", "W1", "opens-with-a-descent", "Dx")]
    values.append(OrderedEulerianDigraph([[1]]).edges[0])
    values.append(dyckmatrix.InvariantError("W1", {"letter": 1}, "why"))
    errors = [
        error_of(DyckMatrix, [[2]]),
        error_of(dyckmatrix.stirling_numbers, "xDxDxD", max_semilength=2),
        error_of(read, "(x D)"),
        error_of(read, "digraph { 1 -> 2 }"),
    ]
    one_row = claim("one-row", over=MATRICES)(lambda matrix: len(matrix.rows) == 1)
    found = search(one_row, depth="quick")
    for name, content in {"values": values, "errors": errors, "search": found}.items():
        yield f"{name}.pickle", pickle.dumps(content, protocol=4)


def digests(cases):
    families = defaultdict(list)
    for case in cases:
        families[case.family].append(case)
    return {family: summary(families[family]) for family in sorted(families)}


def cases():
    runs = {
        "standard 0": default_and_moved_cases(),
        "standard 7": suite((), STANDARD, 7, ["*/random/*", "*/composed/*"]),
        "deep 0": suite((), DEEP, 0),
    }
    yield "cases.json", as_json({run: digests(each) for run, each in runs.items()})
    for depth in ("standard", "deep"):
        ids = {case.id for case in runs[f"{depth} 0"] if case.family in GROWING_FAMILIES}
        added = "".join(f"{id}\n" for id in sorted(ids - released_ids(depth)))
        yield f"added-{depth}.txt.gz", gzip.compress(added.encode(), mtime=0)


def version(clone):
    project = tomllib.loads((clone / "pyproject.toml").read_text())["project"]
    return "version.txt", f"{project['version']}\n".encode()


def meaning(name, content):
    """What a file says, however it was compressed or laid out."""
    if name.endswith(".gz"):
        return gzip.decompress(content).split()
    return json.loads(content) if name.endswith(".json") else content


def main(clone):
    if not Path(dyckmatrix.__file__).resolve().is_relative_to(clone):
        sys.exit(f"This Python does not have the dyckmatrix of {clone}.")
    commit = output_of(clone, "git", "rev-parse", "HEAD").decode()[:7]
    if commit not in COMMITS[1:]:
        sys.exit(f"Add {commit} to COMMITS in tests/released_cases.py first.")
    before = COMMITS[COMMITS.index(commit) - 1]
    # The version comes last, since the tests take it for the sign that the record is whole.
    files = [*specification(clone), *reports(clone), *pickles(), *cases(), version(clone)]
    for name, content in files:
        earlier = stored_file(before, name)
        if earlier and meaning(name, earlier.read_bytes()) == meaning(name, content):
            print(f"{name} is as in {before}.")
        else:
            (RELEASES / commit).mkdir(exist_ok=True)
            (RELEASES / commit / name).write_bytes(content)
            print(f"{name} was written.")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve())
