"""Every case of a public release is still sent, under the same id and with the same input.

Each release computed the digests in its own cases.json, for a depth, a seed and a family. They
are never computed again.
"""

import hashlib
import json
from collections import defaultdict
from pathlib import Path

import pytest

from dyckmatrix.conformance.cases.plans import PLANS
from dyckmatrix.conformance.cases.released import GROWING_FAMILIES, released_ids
from dyckmatrix.conformance.cases.suite import suite
from programs import default_cases

RUNS = ["standard 0", "standard 7", pytest.param("deep 0", marks=pytest.mark.slow)]


def stored_digests(release, run):
    return json.loads((Path(__file__).parent / release / "cases.json").read_text())[run]


def built(run, families):
    depth, seed = run.split()
    return suite((), PLANS[depth], int(seed), [f"*/{family}/*" for family in families])


def by_family(cases):
    found = defaultdict(list)
    for case in cases:
        found[case.family].append(case)
    return found


def sha256(data):
    return hashlib.sha256(data).hexdigest()


@pytest.mark.parametrize("run", RUNS)
def test_the_families_of_4846dab_hold_exactly_the_same_cases(run):
    stored = stored_digests("4846dab", run)
    digests = {
        family: sha256(b"".join(c.request + f"{c.purpose}\n{c.expected}\n".encode() for c in cases))
        for family, cases in by_family(built(run, stored)).items()
    }
    assert digests == stored


def summary(cases):
    """Count the cases, and digest their requests and answers in the order of their ids."""
    digests = [sha256(case.request + f"{case.expected}\n".encode())[:16] for case in sorted(cases)]
    return {"cases": len(cases), "sha256": sha256("".join(digests).encode())}


@pytest.mark.parametrize("run", RUNS)
def test_each_case_of_44e7066_keeps_its_id_input_and_answer(run):
    """Two families have grown since. The digests also show that the list of their ids is right."""
    stored, released = stored_digests("44e7066", run), released_ids(run.split()[0])
    found = by_family(default_cases() if run == "standard 0" else built(run, stored))
    for family in found.keys() & GROWING_FAMILIES:
        found[family] = [case for case in found[family] if case.id in released]
    assert {family: summary(cases) for family, cases in found.items()} == stored
