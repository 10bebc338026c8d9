"""Three ways to look for a counterexample. Each module has `search(claim, settings, scratch)`."""
