"""The built-in claims: the statements of the paper, in its order, and then our own.

Importing one of these modules registers its claims. They are imported in a loop so that no tool
sorts them, since the reports list the claims in this order.
"""

from importlib import import_module

for _name in (
    "background",
    "digraphs",
    "theorem",
    "listings",
    "rows",
    "columns",
    "scans",
    "stacks",
    "counting",
    "conditions",
):
    import_module(f"{__name__}.{_name}")
