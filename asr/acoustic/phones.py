"""The network's units, and how SAMPA readings map to them."""

from collections.abc import Iterable

BLANK = "_"
VOWELS = ("a", "e", "i", "o", "u")
STRESSED = ("a!", "e!", "E!", "i!", "o!", "O!", "u!")
GLIDES = ("j", "w")
CONSONANTS = (
    *("p", "b", "t", "d", "k", "g", "ts", "dz", "tS", "dZ"),
    *("f", "v", "s", "z", "S", "m", "n", "J", "l", "L", "r"),
)
LONG = tuple(f"{consonant}:" for consonant in CONSONANTS if consonant != "z")
PHONES = (BLANK, *VOWELS, *STRESSED, *GLIDES, *CONSONANTS, *LONG)

# Open vowels are told from closed ones only under stress; the rest are loans and allophones.
_NEAREST = {"E": "e", "O": "o", "N": "n", "M": "m", "Z": "dZ"}


def to_units(reading: Iterable[str]) -> tuple[str, ...]:
    """A doubled consonant is one long unit: `p i! ts ts a` is `p i! ts: a`."""
    units: list[str] = []
    for written in reading:
        phone = _NEAREST.get(written, written)
        if units and units[-1] == phone and f"{phone}:" in LONG:
            units[-1] += ":"
        elif phone in PHONES:
            units.append(phone)
    return tuple(units)


def to_sampa(units: Iterable[str]) -> tuple[str, ...]:
    """The inverse of `to_units`."""
    return tuple(p for unit in units for p in ([unit[:-1]] * 2 if unit in LONG else [unit]))


def fold_unit(unit: str) -> str:
    """Without length, stress or openness."""
    bare = unit.rstrip("!:")
    return _NEAREST.get(bare, bare)


FOLDED = tuple(dict.fromkeys(map(fold_unit, PHONES)))
