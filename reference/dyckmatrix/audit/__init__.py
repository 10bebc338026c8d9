"""Write a conjecture, for `dyckmatrix audit --claims FILE.py` to attack."""

from dyckmatrix.audit.domains import DIGRAPHS, MATRICES, WORDS
from dyckmatrix.audit.registry import claim

__all__ = ["DIGRAPHS", "MATRICES", "WORDS", "claim"]
