"""The families `random` and `composed`, whose inputs are drawn from a seed.

A case's name holds the seed and a number, which together determine its input.
"""

from collections.abc import Iterable, Iterator
from random import Random

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.conformance.cases.named_inputs import NamedInput, built_input
from dyckmatrix.conformance.cases.plans import Plan
from dyckmatrix.generators.composing import composed
from dyckmatrix.generators.defects import broken_rules
from dyckmatrix.generators.random_words import random_word

_LAST_SMALL_NUMBER = 250  # Composed inputs with a higher number may be much larger.


def random_objects(kind: Kind, plan: Plan, seed: int) -> Iterator[NamedInput]:
    """Yield uniformly random valid objects. Every second one has a random number of peaks."""
    for number in range(1, plan.random_cases + 1):
        random = Random(f"{seed}.{number}")
        size = random.randint(9, 40 if number % 8 else 150)
        peaks = None if number % 2 else random.randint(1, size)
        word = random_word(size, random, peaks)
        yield NamedInput(f"seed{seed}.{number}", f"random, of size {size}", word.letters)


def composed_objects(kind: Kind, plan: Plan, seed: int) -> Iterator[NamedInput]:
    """Yield as many composed inputs as the plan asks for."""
    return composed_by_number(kind, seed, range(1, plan.composed_cases + 1))


def composed_by_number(kind: Kind, seed: int, numbers: Iterable[int]) -> Iterator[NamedInput]:
    """Yield the composed inputs with these numbers. Each name begins with a broken rule, if any."""
    for number in numbers:
        random = Random(f"{kind}.{seed}.{number}")
        largest = random.choice([4, 8, 8, 16, 40])
        if number > _LAST_SMALL_NUMBER:
            largest = random.choice([largest, largest, largest, 80, 150, 300, 1100])
        value = composed(kind, random, largest)
        rule = next(iter(broken_rules(kind, value)), "valid")
        name, purpose = f"{rule}.seed{seed}.{number}", "composed at random"
        if rule == "valid" and kind == "word":
            yield NamedInput(name, purpose, value)
        else:
            yield built_input(name, purpose, value, refused=rule != "valid")
