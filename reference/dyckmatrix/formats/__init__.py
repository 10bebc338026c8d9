"""Read, write and draw words, matrices and digraphs, as the commands do."""

from dyckmatrix.formats.api import figure, read, to_networkx, write

__all__ = ["figure", "read", "to_networkx", "write"]
