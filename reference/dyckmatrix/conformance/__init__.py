"""Test an implementation of the bijection. From Python, call `assert_conforms`."""

from dyckmatrix.conformance.in_process import assert_conforms

__all__ = ["assert_conforms"]
