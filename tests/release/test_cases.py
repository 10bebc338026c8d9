"""Every case of a public release is still there, under the same id and with the same input."""

import pytest

from dyckmatrix.conformance.cases.plans import DEEP, STANDARD
from dyckmatrix.conformance.cases.suite import suite
from released_cases import assert_released_cases_are_kept, default_and_moved_cases


def test_the_default_cases():
    assert_released_cases_are_kept(default_and_moved_cases(), "standard 0")


def test_those_of_another_seed():
    cases = suite((), STANDARD, 7, ["*/random/*", "*/composed/*"])
    assert_released_cases_are_kept(cases, "standard 7")


@pytest.mark.slow
def test_the_deep_cases():
    assert_released_cases_are_kept(suite((), DEEP, 0), "deep 0")
