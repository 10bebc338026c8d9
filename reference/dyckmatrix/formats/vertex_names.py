"""Which names of vertices need no quotes. The reader and the writer must agree on that."""

import re

# What spreadsheets and programs write for a missing value, an error or a truth value.
PLACEHOLDER = re.compile(r"|nan?|n/a|none|null|[+-]?inf|true|false|#.*[a!?]|\W+", re.IGNORECASE)
FORMULA = re.compile(
    r"""\\                                        # A LaTeX command.
      | \.\. | [‥…] | ^\d++[-‐-―]\d++$            # A range.
      | [±×÷·\u2190-\u22ff\u27c0-\u27ff\u2a00-\u2aff](?<!∞)  # An operator or an arrow.""",
    re.VERBOSE,
)
_NAME = re.compile(r"\w(?:[\w.-]|[^\0-\x7f])*+")


def is_plain_name(text: str) -> bool:
    """Tell a name such as v_1, Köln or New-York from a formula or a placeholder."""
    return bool(_NAME.fullmatch(text)) and not (FORMULA.search(text) or PLACEHOLDER.fullmatch(text))
