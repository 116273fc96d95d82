"""Phones to the letters that an Italian would write, for words that no list has."""

from collections.abc import Sequence

_BEFORE_BACK_AND_FRONT = {
    "k": ("c", "ch"),
    "g": ("g", "gh"),
    "tS": ("ci", "c"),
    "dZ": ("gi", "g"),
    "S": ("sci", "sc"),
}
_LETTERS = {"ts": "z", "dz": "z", "z": "s", "J": "gn", "L": "gli", "j": "i", "w": "u"}
_ALWAYS_WRITTEN_SINGLE = ("S", "J", "L")


def spell(units: Sequence[str]) -> str:
    letters = []
    for unit, following in zip(units, [*units[1:], ""], strict=False):
        phone, after = unit.rstrip("!:"), following.rstrip("!")
        if phone == "k" and after == "w":
            written = "q"
        elif phone in _BEFORE_BACK_AND_FRONT:
            written = _BEFORE_BACK_AND_FRONT[phone][after in ("e", "E", "i", "j")]
        elif phone == "L" and after in ("i", "j"):
            written = "gl"
        else:
            written = _LETTERS.get(phone, phone.lower())
        single = phone in _ALWAYS_WRITTEN_SINGLE or (written == "z" and after == "j")
        if unit.endswith(":") and not single:
            written = ("c" if written == "q" else written[0]) + written
        letters.append(written)
    return "".join(letters)
