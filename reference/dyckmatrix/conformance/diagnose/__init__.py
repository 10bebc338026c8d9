"""Turn the failures of a run into a few causes, each with a small example and an explanation."""
