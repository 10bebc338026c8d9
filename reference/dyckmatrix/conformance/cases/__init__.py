"""The cases of the conformance suite. suite.py lists the families, and builds them."""
