"""A word's possible readings, out of context."""

from dataclasses import replace
from functools import lru_cache

from grammars.morphology.forms import MAX_WORD_LETTERS, Reading
from grammars.morphology.function_words import function_readings
from grammars.morphology.nominal_readings import guessed_nominals, nominal_readings
from grammars.morphology.verb_readings import verb_readings
from grammars.text import tokenize

_NEGLIGIBLE = 0.002
_NAME_WEIGHT = 0.001


def _not_a_word(token: str) -> Reading | None:
    if any(character.isdigit() for character in token):
        return Reading(token, token, "ADJ" if token[-1] in "°ºª" else "NUM")
    if not any(character.isalpha() for character in token):
        return Reading(token, token, "SYM" if token in ("€", "$", "%") else "PUNCT")
    return Reading(token, token, "X") if len(token) > MAX_WORD_LETTERS else None


def _participles_as_adjectives(readings: list[Reading]) -> list[Reading]:
    """Any participle can describe: "interessante", "una camera climatizzata"."""
    if any(reading.pos == "ADJ" for reading in readings):
        return []
    return [
        Reading(
            r.text,
            r.text[:-1] + "e",
            "ADJ",
            ("ADJ", "PL" if "PL" in r.features else "SG"),
            r.weight * 2,
        )
        for r in readings
        if r.features[:2] == ("V.PTCP", "PRS")
    ]


def _word(word: str) -> list[Reading]:
    closed = function_readings(word)
    readings = verb_readings(word) + nominal_readings(word)
    if closed:
        # The dictionary has the closed classes too, and would pass them off as nouns.
        return closed + [r for r in readings if r.weight >= 1 or r.pos in ("VERB", "AUX")]
    if word.endswith("mente") and len(word) > 7 and not any(r.weight >= 1 for r in readings):
        return [Reading(word, word, "ADV")]
    if not readings:
        name = Reading(word, word, "PROPN", (), _NAME_WEIGHT)
        readings = [*verb_readings(word, guess=True), *guessed_nominals(word), name]
    return readings + _participles_as_adjectives(readings)


def _parts(words: list[str]) -> list[Reading]:
    """Words written as one: "c'è" is read as its first word with the rest attached."""
    rest = tuple(part for word in words[1:] for part in split(_analyse(word)[0]))
    return [replace(reading, attached=reading.attached + rest) for reading in _analyse(words[0])]


def normalised(readings: list[Reading]) -> list[Reading]:
    """As probabilities, the likeliest first, without repeats or the negligible."""
    distinct: dict[Reading, float] = {}
    for reading in sorted(readings, key=lambda reading: -reading.weight):
        distinct.setdefault(replace(reading, weight=1.0), reading.weight)
    floor = max(distinct.values()) * _NEGLIGIBLE
    total = sum(weight for weight in distinct.values() if weight >= floor)
    return [replace(r, weight=weight / total) for r, weight in distinct.items() if weight >= floor]


@lru_cache(maxsize=20_000)
def _analyse(token: str) -> tuple[Reading, ...]:
    if other := _not_a_word(token):
        return (other,)
    words = tokenize(token)
    if len(words) > 1 and "".join(words) == token.lower().replace("’", "'"):
        return tuple(_parts(words))
    return tuple(normalised(_word(words[0] if len(words) == 1 else token.lower())))


def analyse(word: str) -> list[Reading]:
    """At least one reading, the likeliest first. An unknown word is guessed from its ending."""
    return list(_analyse(word))


def split(reading: Reading) -> list[Reading]:
    """One reading for each word that is written in it: prenotar + la, da + l'."""
    return [replace(reading, attached=()), *reading.attached]
