"""Pickles of search results from version 1.1 name this module, so it stays."""

from dyckmatrix.audit.api import Search

__all__ = ["Search"]
