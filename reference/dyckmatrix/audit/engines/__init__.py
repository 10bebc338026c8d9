"""Three ways to look for a counterexample. Each has a function `search`, from a Job to a result."""

from dyckmatrix.audit.engines import exhaustive, property_based, symbolic

ENGINES = {
    "exhaustive": exhaustive.search,
    "hypothesis": property_based.search,
    "crosshair": symbolic.search,
}
"""The engines by their public names, in the order in which they take a user's claim."""
