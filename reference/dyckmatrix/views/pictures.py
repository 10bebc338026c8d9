"""Check that a value can be drawn, and only then import matplotlib to draw it."""

from importlib.util import find_spec
from typing import TYPE_CHECKING

from dyckmatrix.bijection.conversion import to_matrix
from dyckmatrix.bijection.kinds import TYPES, kind_of
from dyckmatrix.bijection.limits import Limits, matrix_shape, refuse_past
from dyckmatrix.definitions.amendments import Value
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph

if TYPE_CHECKING:
    from dyckmatrix.views.drawing import Picture


def figure_of(value: Value, max_semilength: int, limits: Limits | None = None) -> "Picture":
    """Draw the value. Raises ImportError if the value is fine but matplotlib is missing."""
    value = TYPES[kind_of(value)](value)
    width = matrix_shape(value)[1]
    refuse_past(max_semilength, "semilength", width, f"the semilength is {width:,}")
    matrix = to_matrix(value, limits or Limits())
    if not find_spec("matplotlib"):
        raise ImportError("drawing needs matplotlib; install the extra: pip install '.[plot]'")
    from dyckmatrix.views.drawing import drawn

    names = value.vertices if isinstance(value, OrderedEulerianDigraph) else range(1, width + 1)
    return drawn(matrix, [str(name) for name in names])
