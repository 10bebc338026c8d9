"""The two listings as the paper prints them, with a switch for each misprint or reading.

With every switch off they are the repaired listings. They share no code with `algorithms`, so that
the audit can compare the two. The numbers in the margin are the lines of the paper's listings.
"""

from collections.abc import Sequence


class NotADyckWord(Exception):
    """The repaired getMatrix refuses its input."""


class NoSuchEntry(Exception):
    """getDyckWord reads an entry that the matrix does not have."""


# fmt: off
def get_matrix(
    s: str, *, until: bool = False, prec: bool = False, unchecked: bool = False
) -> list[list[int]]:
    """Run getMatrix on the letters s.

    With `until`, line 2 ends the loop when its condition holds, as it is typeset. With `prec`,
    line 9 leaves prev as it was. With `unchecked`, a string that is no Dyck word is not refused.
    """
    M: list[list[int]] = []

    def add_row() -> None:
        previous = M[-1] if M else []
        row = previous.copy()                                                       # R1
        for j in [j for j, entry in enumerate(previous) if entry][k:]:
            row[j] = 0
        row += [1] * (X - k)                                                        # R2
        for earlier in M:
            earlier += [0] * (X - k)
        M.append(row)

    X, D, k, prev = 0, 0, 0, "x"                                    # 1
    while True:  # The test is at the end, so even the empty word gets one turn.
        if s[:1] == "D":                                            # 3
            prev, D = "D", D + 1                                    # 4
        elif prev == "x":                                           # 5
            X += 1                                                  # 6
        else:
            add_row()                                               # 7, 8
            prev = prev if prec else "x"                            # 9
            k = X - D
            X, D = k + 1, 0
        s = s[1:]                                                   # 10
        condition = s != "" and X >= D                              # 2
        if condition if until else not condition:
            break
    if X != D and not unchecked:
        raise NotADyckWord
    add_row()                                                       # 11, 12
    return M                                                        # 13


def get_dyck_word(rows: Sequence[Sequence[int]], *, from_zero: bool = False) -> str:
    """Run getDyckWord. With `from_zero`, line 4 starts at j = 0, though the columns are 1 to k."""
    i, dyck = 1, ""                                                 # 1
    k = len(rows[0])
    M = [[0] * k, *rows, [0] * k]                                   # 2

    def m(i: int, j: int) -> int:
        if not 1 <= j <= k:
            raise NoSuchEntry
        return M[i][j - 1]

    while i < len(M):                                               # 3
        j = 0 if from_zero else 1                                   # 4
        while j <= k:                                               # 5
            above, below = m(i - 1, j), m(i, j)
            dyck += "D" if above > below else "x" if above < below else ""          # 6
            j += 1                                                  # 7
        i += 1                                                      # 8
    return dyck                                                     # 9
# fmt: on
