"""The sizes and the numbers of the test cases, for each `conform --depth`."""

from typing import NamedTuple


class Plan(NamedTuple):
    """The sizes and counts of one depth."""

    depth: str
    small_semilength: int  # Every valid object up to this size is sent.
    invalid_length: int  # So is every invalid string up to this length.
    random_cases: int
    composed_cases: int  # This is the number for each kind of input.
    mixed_requests: int  # So many are drawn at random for the process that gets every op.
    stirling_semilength: int  # Longer words go to `stirling` only in cases made for that op.
    large_powers: tuple[int, ...]  # The family `large` goes just past each of these.
    longest_run: int  # The largest power of two tested for words that grow without gaining peaks.
    most_peaks: int  # The largest power of two tested for words that gain peaks, and so rows.

    # The protocol promises that these are not exceeded.
    promised_line: int  # The bytes of a request or a reply.
    promised_letters: int  # The letters of a word in a request.
    promised_rows: int  # The rows of a matrix in a request.


STANDARD = Plan(
    depth="standard",
    small_semilength=8,
    invalid_length=9,
    random_cases=40,
    composed_cases=250,
    mixed_requests=3000,
    stirling_semilength=300,
    large_powers=(32, 64, 256),
    longest_run=4096,
    most_peaks=256,
    promised_line=200_000,
    promised_letters=66_002,
    promised_rows=259,
)
DEEP = Plan(
    depth="deep",
    small_semilength=10,
    invalid_length=12,
    random_cases=1000,
    composed_cases=4000,
    mixed_requests=70_000,
    stirling_semilength=1100,
    large_powers=(32, 64, 256, 128, 1024),
    longest_run=65_536,
    most_peaks=1024,
    promised_line=8_500_000,
    promised_letters=196_611,
    promised_rows=2049,
)
PLANS = {plan.depth: plan for plan in (STANDARD, DEEP)}


def densely_tested_up_to(adds_peaks: bool) -> int:
    """Return the last power of two that is tested from just below, exactly and from just above.

    Larger powers are tested only from just above, because each such case is long. The limit is
    lower where the size adds peaks, because a matrix grows as the square of their number.
    """
    return 64 if adds_peaks else 256


RELABELLED_SIZES = (17, 257)
"""At these sizes, a digraph is also sent with each labelling of its vertices."""
