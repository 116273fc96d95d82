"""Mends what a recognizer spelled wrongly but heard rightly: "vermidi" is "vers midi"."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from nlu.translation.templates import Phrase
from nlu.translation.tokens import Token

_MAX_WORDS = 3
_MAX_PARTS = 3
_MAX_SOUNDS = 24
_MAX_SUSPECTS = 8
_SOUNDS_AN_EDIT = 5
_VOWELS = frozenset("aeiouy")
_DOUBLED = re.compile(r"(.)\1+")


class Mend(NamedTuple):
    start: int
    end: int
    words: Phrase
    cost: float


class Sounds:
    """A rough pronunciation, in which spellings that sound alike come out the same."""

    def __init__(self, rules: Mapping[str, str]) -> None:
        """In a rule's letters, `_` is the edge of a word."""
        self._rules = rules
        longest_first = sorted(rules, key=len, reverse=True)
        self._letters = re.compile("|".join(map(re.escape, longest_first)) or "(?!)")
        self._of_word = lru_cache(maxsize=20_000)(self._word)

    def _word(self, word: str) -> str:
        said = self._letters.sub(lambda found: self._rules[found[0]], f"_{word}_")
        return said.replace("_", "")

    def of(self, words: Iterable[str]) -> str:
        return _DOUBLED.sub(r"\1", "".join(map(self._of_word, words)))


class Mender:
    def __init__(self, sounds: Sounds, phrases: Iterable[Phrase]) -> None:
        self._sounds = sounds
        runs = dict.fromkeys(run for phrase in phrases for run in _runs(phrase))
        self._phrases: dict[str, Phrase] = {}
        for run in runs:
            self._phrases.setdefault(sounds.of(run), run)
        self._phrases.pop("", None)
        self._known = list(self._phrases)
        self._reading = lru_cache(maxsize=4096)(self._read)

    def mends(self, tokens: Sequence[Token], suspects: Mapping[int, bool]) -> list[Mend]:
        """`suspects` are the words outside the task, each with whether it is no word at all."""
        found = []
        for start, end in _windows(tokens, list(suspects)[:_MAX_SUSPECTS]):
            inside = [index for index in range(start, end) if index in suspects]
            sound = self._sounds.of(token.key for token in tokens[start:end])
            reading = self._reading(sound, any(suspects[index] for index in inside))
            if reading:
                explained = len(self._sounds.of(tokens[index].key for index in inside))
                worth = explained - 0.05 * (len(sound) - explained) - 2 * reading[1]
                found.append((worth, Mend(start, end, *reading)))
        chosen: list[Mend] = []
        for worth, mend in sorted(found, reverse=True):
            if worth > 0 and all(mend.end <= m.start or m.end <= mend.start for m in chosen):
                chosen.append(mend)
        return sorted(chosen)

    def _read(self, sound: str, garbled: bool) -> tuple[Phrase, float] | None:
        """A real word is given up only for something that sounds all but the same."""
        if len(sound) > _MAX_SOUNDS:
            return None
        edits = len(sound) // (_SOUNDS_AN_EDIT + 2 * (not garbled))
        parts = min(_MAX_PARTS - (not garbled), 1 + len(sound) // 4)
        return min(self._splits(sound, parts, edits), key=lambda found: found[1], default=None)

    def _splits(self, sound: str, parts: int, edits: int) -> Iterator[tuple[Phrase, float]]:
        allowed = min(edits, len(sound) // 4)
        if sound in self._phrases:
            yield self._phrases[sound], 0.4
            return
        if allowed and (
            near := process.extractOne(
                sound, self._known, scorer=OSA.distance, score_cutoff=allowed
            )
        ):
            yield self._phrases[near[0]], 0.4 + 0.5 * near[1]
        for cut in range(1, len(sound) - 1) if parts > 1 else ():
            if head := self._phrases.get(sound[:cut]):
                rest = self._splits(sound[cut:], parts - 1, edits)
                yield from ((head + words, cost + 0.4) for words, cost in rest)


def _runs(phrase: Phrase) -> Iterator[Phrase]:
    """Up to three words in a row. A lone consonant is a letter, not a word."""
    for length in range(1, _MAX_WORDS + 1):
        for start in range(len(phrase) - length + 1):
            run = phrase[start : start + length]
            if all(map(str.isalpha, run)) and (length > 1 or run[0] in _VOWELS or len(run[0]) > 1):
                yield run


def _windows(tokens: Sequence[Token], suspects: Sequence[int]) -> set[tuple[int, int]]:
    return {
        (start, end)
        for index in suspects
        for start in range(max(0, index - _MAX_WORDS + 1), index + 1)
        for end in range(index + 1, min(start + _MAX_WORDS, len(tokens)) + 1)
        if all(token.key.isalpha() for token in tokens[start:end])
    }


def mended(tokens: Sequence[Token], mends: Sequence[Mend]) -> list[Token]:
    result = list(tokens)
    for mend in reversed(mends):
        result[mend.start : mend.end] = [Token(word, word, " ", False) for word in mend.words]
    return result
