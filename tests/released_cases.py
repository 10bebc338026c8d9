"""Compare the cases with the digests that each release stored as cases.json.

A release computed them for a depth, a seed and a family. They are never computed again.
"""

import gzip
import hashlib
import json
import re
from collections import Counter, defaultdict

from dyckmatrix.conformance.cases.plans import STANDARD
from dyckmatrix.conformance.cases.released import GROWING_FAMILIES, released_ids
from dyckmatrix.conformance.cases.suite import selected_cases
from helpers import ROOT

RELEASES = ROOT / "tests/release"
# The oldest comes first.
COMMITS = ["4846dab", "44e7066", "4871d53", "6fd4463", "464dd16", "49deb4f", "aab2fe0"]
MOVED_TO_DEEP = ["stirling/sized/digits.700.327", "stirling/sized/digits.1420.326"]


def default_and_moved_cases():
    return selected_cases((), STANDARD, 0, ["*", *MOVED_TO_DEEP], valid_only=False)


def stored_file(release, name):
    """Find a release's file, or None. A release stores only what differs from the one before."""
    is_recorded = (RELEASES / release / "version.txt").exists()  # That always differs.
    assert is_recorded, f"{release} was never recorded; see Making a release in architecture.md"
    paths = (RELEASES / each / name for each in reversed(COMMITS[: COMMITS.index(release) + 1]))
    return next((path for path in paths if path.exists()), None)


def stored_json(release, name):
    return json.loads(stored_file(release, name).read_text())


def stated_sizes(root, columns):
    """Read three columns of the protocol's table of sizes. Each label opens with a name."""
    page = (root / "spec/protocol.md").read_text()
    rows = re.findall(r"^\| \*\*(.*?)\*\*.*?\|(.*)\|$", page, re.M)
    stated = Counter(), Counter(), Counter()
    for name, cells in rows:
        for sizes, cell in zip(stated, cells.split("|")[columns], strict=True):
            if cell.strip():
                sizes[name] = int(cell.replace(",", ""))
    return stated


def sha256(data):
    return hashlib.sha256(data).hexdigest()


def digest_in_order(cases):
    return sha256(b"".join(c.request + f"{c.purpose}\n{c.expected}\n".encode() for c in cases))


def summary(cases):
    """Count the cases, and digest their requests and answers in the order of their ids."""
    digests = [sha256(case.request + f"{case.expected}\n".encode())[:16] for case in sorted(cases)]
    return {"cases": len(cases), "sha256": sha256("".join(digests).encode())}


def ids_in_growing_families(release, depth):
    """A release after 44e7066 lists the ids that it had beyond those of 44e7066."""
    added = stored_file(release, f"added-{depth}.txt.gz")
    more = gzip.decompress(added.read_bytes()).decode().split() if added else ()
    return released_ids(depth).union(more)


def assert_released_cases_are_kept(cases, run):
    """Two families may gain cases. Each of the others holds exactly the same ones, for ever."""
    for release in COMMITS:
        stored, families = stored_json(release, "cases.json")[run], defaultdict(list)
        known = ids_in_growing_families(release, run.split()[0])
        for case in cases:
            if case.family not in GROWING_FAMILIES or case.id in known:
                families[case.family].append(case)
        digest = digest_in_order if release == "4846dab" else summary
        assert {family: digest(families[family]) for family in stored} == stored, release
