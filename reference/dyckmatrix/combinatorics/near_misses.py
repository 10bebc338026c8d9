"""Only for pickles of a NearMiss that release 1.0 wrote, which name this module."""

from dyckmatrix.generators.defects import NearMiss

__all__ = ["NearMiss"]
