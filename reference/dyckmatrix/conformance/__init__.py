"""Test an implementation of the bijection. From Python, call `assert_conforms`.

cases/ decides what is sent, run/ sends it and judges the replies, diagnose/ finds a small example
of each cause of failure, and report.py writes the result.
"""

from dyckmatrix.conformance.api import assert_conforms

__all__ = ["assert_conforms"]
