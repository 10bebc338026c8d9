"""Three ways to look for a counterexample. Each module has `search(claim, settings, scratch)`.

That yields runs, each better than the one before. The last is the engine's result, and a witness
among them still counts if the engine is stopped.
"""
