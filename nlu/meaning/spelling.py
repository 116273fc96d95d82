"""Names spelled in letters or towns: "erre o doppia esse i", "D come Domodossola"."""

from collections.abc import Sequence
from difflib import SequenceMatcher

from grammars.text import fold
from nlu.graphs.edges import TAG, Part

_SIMILAR = 0.5
_VOWELS = tuple("aeiou")


def _without_stammers(parts: Sequence[Part]) -> list[Part]:
    """A drawn-out vowel is heard twice: "o o come Otranto" is one O."""
    tags = [part.value if part.kind == TAG else None for part in parts]

    def is_stammer(at: int) -> bool:
        is_bare = at == 0 or tags[at - 1] not in ("example", "double")
        return is_bare and tags[at] in _VOWELS and tags[at + 1 : at + 3] == ["example", tags[at]]

    return [part for at, part in enumerate(parts) if not is_stammer(at)]


def spelled(parts: Sequence[Part]) -> str:
    letters: list[str] = []
    times, example_ahead, last_was_letter = 1, False, False
    for part in _without_stammers(parts):
        if part.kind != TAG:
            initial = fold(part.words[0])[0]
            if example_ahead and last_was_letter:
                # The town is the easier of the two to hear: "ti come Domodossola" is a D.
                if letters[-1] not in "hjkwxy":
                    letters[-1] = initial
            else:
                letters.append(initial)
            example_ahead = last_was_letter = False
        elif part.value == "example":
            example_ahead, last_was_letter = True, False
        elif part.value == "double":
            times = 2
        else:
            example_ahead &= not last_was_letter
            letters += [part.value] * times
            times, last_was_letter = 1, True
    return "".join(letters).replace("_", " ").strip().title()


def respelled(name: str, spelling: str) -> str:
    """The name with the spelling in place of the words that it spells."""
    words = name.split()
    runs = [(i, j) for i in range(len(words)) for j in range(i + 1, len(words) + 1)]

    def letters(run: tuple[int, int]) -> str:
        return "".join(filter(str.isalpha, fold("".join(words[run[0] : run[1]]))))

    def likeness(run: tuple[int, int]) -> float:
        return SequenceMatcher(None, letters(run), fold(spelling)).ratio()

    best = max(runs, key=likeness)
    if letters(best).startswith(fold(spelling)):
        return name
    if likeness(best) < _SIMILAR:
        return f"{name} {spelling}"
    return " ".join([*words[: best[0]], spelling, *words[best[1] :]])
