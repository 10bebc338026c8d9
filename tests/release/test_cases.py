"""The families of the first release, 4846dab, hold just the cases that they held then.

That commit made the digests in cases.json: for a depth, a seed and a family, of each case in turn.
"""

import hashlib
import json
from pathlib import Path

import pytest

from dyckmatrix.conformance.plans import PLANS
from dyckmatrix.conformance.suite import suite

STORED = json.loads((Path(__file__).parent / "4846dab/cases.json").read_text())


@pytest.mark.parametrize(
    "run", ["standard 0", "standard 7", pytest.param("deep 0", marks=pytest.mark.slow)]
)
def test_each_case_keeps_its_id_input_purpose_and_answer(run):
    depth, seed = run.split()
    digests = {family: hashlib.sha256() for family in STORED[run]}
    for case in suite((), PLANS[depth], int(seed), [f"*/{family}/*" for family in digests]):
        digests[case.family].update(case.request + f"{case.purpose}\n{case.expected}\n".encode())
    assert {family: digest.hexdigest() for family, digest in digests.items()} == STORED[run]
