"""The statements of the paper. Importing a module registers its claims, in the report's order."""

from importlib import import_module

for _name in ("theorem", "digraphs", "listings", "steps", "counting"):
    import_module(f"{__name__}.{_name}")
