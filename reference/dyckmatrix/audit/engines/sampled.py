"""Let Hypothesis try large and odd shapes from a seed, and shrink what fails."""

from pathlib import Path

import hypothesis
from hypothesis import strategies as st
from hypothesis.configuration import set_hypothesis_home_dir

from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.results import Finding, Settings, accident
from dyckmatrix.bijection.kinds import plain

_QUIET = hypothesis.settings(
    hypothesis.settings.get_profile("default"),
    database=None,
    deadline=None,
    phases=[hypothesis.Phase.generate, hypothesis.Phase.shrink],
    suppress_health_check=list(hypothesis.HealthCheck),
    report_multiple_bugs=False,
    verbosity=hypothesis.Verbosity.quiet,
)


class _Refuted(Exception):
    pass


def warm_up(scratch: Path) -> None:
    """Do the work that Hypothesis does on first use, so that forked workers need not."""
    set_hypothesis_home_dir(scratch)
    many_draws = st.lists(st.integers(), min_size=100)
    hypothesis.settings(_QUIET, max_examples=5)(hypothesis.given(many_draws)(lambda _: None))()


def search(claim: Claim, settings: Settings, scratch: Path) -> Finding:
    set_hypothesis_home_dir(scratch)
    domain, sizes, latest = claim.domain, [], None

    @hypothesis.seed(settings.seed)
    @hypothesis.settings(_QUIET, max_examples=settings.depth.examples)
    @hypothesis.given(domain.strategy)
    def attack(value: object) -> None:
        nonlocal latest  # Hypothesis ends on the example that it shrank to.
        latest = value
        sizes.append(domain.size(value))
        if not claim.holds(value):
            raise _Refuted

    try:
        attack()
    except _Refuted:
        return Finding("refuted", f"seed {settings.seed}, shrunk", len(sizes), plain(latest))
    except Exception as error:
        return accident(error, latest)
    bound = f"seed {settings.seed}, the largest with {domain.measure} {max(sizes, default=0)}"
    return Finding("sampled", bound, len(sizes))
