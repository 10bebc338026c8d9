"""The sizes at which programs and conjectures tend to break."""


def around_powers(largest: int, smallest: int = 2) -> list[int]:
    """List the numbers just below, on and just past each power of two in a range.

    >>> around_powers(16, smallest=4)
    [3, 4, 5, 7, 8, 9, 15, 16, 17]
    """
    powers = (2**n for n in range(largest.bit_length()) if 2**n >= smallest)
    return sorted({power + step for power in powers for step in (-1, 0, 1)} - {0})
