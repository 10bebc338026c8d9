"""This module exists because the pickles of release 1.0 look for NearMiss in it."""

from dyckmatrix.generators.defects import NearMiss

__all__ = ["NearMiss"]
