"""Explain a value to a person, as the commands `check`, `trace` and `draw` do."""
