"""Words typed with the letters printed on a telephone's keys."""

from collections.abc import Iterable

from grammars.text import fold

_KEYS = ("abc", "def", "ghi", "jkl", "mno", "pqrs", "tuv", "wxyz")
_PAIRS = {
    letter: f"{key}{place}"
    for key, letters in enumerate(_KEYS, 2)
    for place, letter in enumerate(letters, 1)
}
_LETTERS = {pair: letter for letter, pair in _PAIRS.items()}
_MIN_KEYS = 3


def pairs_of(name: str) -> str:
    """Two keys a letter: the letter's own, then its place on it."""
    return "".join(_PAIRS.get(letter, "") for letter in fold(name))


def keys_of(name: str) -> str:
    return pairs_of(name)[::2]


def name_from(pairs: str) -> str | None:
    """No list holds every surname, so one key a letter would leave it in doubt."""
    letters = [_LETTERS.get(pairs[at : at + 2], "") for at in range(0, len(pairs), 2)]
    return "".join(letters).title() if len(letters) > 1 and all(letters) else None


def places_for(keys: str, names: Iterable[str]) -> list[str]:
    """The shortest names that begin with those keys."""
    found = [name for name in names if len(keys) >= _MIN_KEYS and keys_of(name).startswith(keys)]
    return sorted(found, key=lambda name: (len(name), name))[:4]
