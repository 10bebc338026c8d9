"""Shapes, sizes, defects and renamings: one source of input for the audit and the oracle."""
