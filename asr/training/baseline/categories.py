"""Phones split into parts that depend on the broad class of a neighbour."""

from collections.abc import Sequence
from itertools import pairwise, product
from typing import NamedTuple

from asr.acoustic.phones import PHONES, VOWELS, fold_unit

SILENCE = "#"

_CLASSES = {
    "front": "i e j i! e!",
    "mid": "a a! E!",
    "back": "o u w o! O! u!",
    "labial": "p b f v m",
    "alveolar": "t d ts dz s z n",
    "palatal": "tS dZ S J L",
    "velar": "k g",
    "lateral": "l",
    "trill": "r",
    "silence": SILENCE,
}
_CLASS_OF = {phone: name for name, phones in _CLASSES.items() for phone in phones.split()}


class Category(NamedTuple):
    unit: str
    left: str = ""
    right: str = ""


def broad_class(unit: str) -> str:
    return _CLASS_OF[unit.rstrip(":")]


def parts(unit: str, left: str, right: str) -> list[Category]:
    """A vowel has a steady middle, and so has a long consonant. A plosive opens with a closure."""
    if unit == SILENCE:
        return [Category(unit)]
    short = unit.rstrip(":")
    opening = Category(short, left="any" if short in ("p", "b", "t", "d", "k", "g") else left)
    middle = [Category(unit)] if unit != short or fold_unit(unit) in VOWELS else []
    return [opening, *middle, Category(short, right=right)]


UNITS = (SILENCE, *PHONES[1:])
CATEGORIES = {
    category: index
    for index, category in enumerate(
        dict.fromkeys(part for key in product(UNITS, _CLASSES, _CLASSES) for part in parts(*key))
    )
}


def spell(units: Sequence[str]) -> list[int]:
    """The categories of an utterance, between two silences."""
    framed = [SILENCE, SILENCE, *units, SILENCE, SILENCE]
    return [
        CATEGORIES[part]
        for before, unit, after in zip(framed, framed[1:], framed[2:], strict=False)
        for part in parts(unit, broad_class(before), broad_class(after))
    ]


def phone_loop() -> tuple[list[tuple[str, int]], list[list[int]]]:
    """Any unit after any other: states as (unit begun, category), and their predecessors."""
    states: dict[tuple[str, int], int] = {}
    labels: list[tuple[str, int]] = []
    before: list[set[int]] = []
    first: dict[tuple[str, str], set[int]] = {}
    last: dict[tuple[str, str], set[int]] = {}
    for unit, left, right in product(UNITS, _CLASSES, _CLASSES):
        chain = []
        for place, part in enumerate(parts(unit, left, right)):
            key = (unit, CATEGORIES[part])
            if key not in states:
                states[key] = len(labels)
                labels.append((unit if place == 0 and unit != SILENCE else "", CATEGORIES[part]))
                before.append(set())
            chain.append(states[key])
        for state, following in pairwise(chain):
            before[following].add(state)
        first.setdefault((left, broad_class(unit)), set()).add(chain[0])
        last.setdefault((broad_class(unit), right), set()).add(chain[-1])
    for junction, openers in first.items():
        for state in openers:
            before[state] |= last[junction]
    return labels, [sorted(sources) for sources in before]
