"""The statements of the paper, in its order, and then ours. Importing a module registers them."""

from importlib import import_module

for _name in (
    "background",
    "digraphs",
    "theorem",
    "listings",
    "rows",
    "columns",
    "scans",
    "counting",
    "conditions",
):
    import_module(f"{__name__}.{_name}")
