"""Test inputs, valid and invalid, for the audit, the conformance suite and the strategies.

Nothing here calls the paper's algorithms, so these inputs can be used to judge them.
"""
