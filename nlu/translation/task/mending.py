"""Mends what a recognizer spelled wrongly but heard rightly: "vermidi" is "vers midi"."""

import heapq
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from nlu.translation.task.sounds import Sounds
from nlu.translation.templates import Phrase
from nlu.translation.tokens import Token

_MAX_WORDS = 3
_MAX_SOUNDS = 20
_READINGS = 8
_RIVALS = 2
_PART_COST = 0.5
_EDIT_COST = 0.35
_MENDS = 20
_GARBLED_EDITS, _REAL_WORD_EDITS = 0.24, 0.1
"""The share of its spelling that may change. A real word must sound all but the same."""

_VOWELS = frozenset("aeiouy")
_KINDS = ("aeiouyA", "pb", "td", "kg", "fv", "sj", "mn", "lr")
# Each sound is written as its kind and itself, so a change within a kind is one edit and any
# other is two. "E" comes and goes in speech, and is its kind alone.
_SPELLING = {sound: f"{at}{sound}" for at, kind in enumerate(_KINDS) for sound in kind} | {"e": "0"}


class Mend(NamedTuple):
    start: int
    end: int
    words: Phrase
    cost: float

    def applied(self, tokens: Sequence[Token]) -> list[Token]:
        new = (Token(word, word, " ", False) for word in self.words)
        return [*tokens[: self.start], *new, *tokens[self.end :]]


class _Reading(NamedTuple):
    cost: float
    edits: int
    words: Phrase


class Mender:
    def __init__(self, sounds: Sounds, phrases: Iterable[Phrase]) -> None:
        self._sounds = sounds
        known: dict[str, Phrase] = {}
        for run in dict.fromkeys(run for phrase in phrases for run in _runs(phrase)):
            known.setdefault(_spelled(sounds.of(run)), run)
        known.pop("", None)
        self._spellings, self._phrases = list(known), list(known.values())
        self._readings = lru_cache(maxsize=4096)(self._read)

    def mends(self, tokens: Sequence[Token], at: int, suspects: Mapping[int, bool]) -> list[Mend]:
        """For the token `at`, with its neighbours or not; the most promising first.

        `suspects` are the words outside the task, each with whether it is no word at all.
        """
        found = []
        for start, end in _windows(tokens, at):
            said = tuple(token.key for token in tokens[start:end])
            sound = self._sounds.of(said)
            garbled = any(suspects.get(index) for index in range(start, end))
            allowed = len(_spelled(sound)) * (_GARBLED_EDITS if garbled else _REAL_WORD_EDITS)
            for cost, edits, words in self._readings(sound) if len(sound) <= _MAX_SOUNDS else ():
                if edits <= allowed and words != said:
                    explained = sum(0.3 + (index in suspects) for index in range(start, end))
                    found.append((cost - explained, Mend(start, end, words, cost)))
        return [mend for _, mend in heapq.nsmallest(_MENDS, found)]

    def _read(self, sound: str) -> list[_Reading]:
        """The cheapest ways to cut a sound into known phrases."""
        size = len(sound)
        spans = [(start, end) for end in range(1, size + 1) for start in range(end)]
        near = self._nearest([_spelled(sound[start:end]) for start, end in spans])
        ending: list[list[_Reading]] = [[_Reading(0.0, 0, ())], *([] for _ in sound)]
        for (start, end), parts in zip(spans, near, strict=True):
            ending[end] += (
                _Reading(head.cost + part.cost, head.edits + part.edits, head.words + part.words)
                for head in _best(ending[start])
                for part in parts
            )
        return _best(ending[size])

    def _nearest(self, spellings: list[str]) -> Iterator[list[_Reading]]:
        most = int(max(map(len, spellings), default=0) * _GARBLED_EDITS)
        table = process.cdist(
            spellings, self._spellings, scorer=Levenshtein.distance, score_cutoff=most
        )
        for spelling, row in zip(spellings, table, strict=True):
            close = np.flatnonzero(row <= min(most, (len(spelling) + 1) // 4))
            yield [
                _Reading(_PART_COST + _EDIT_COST * row.item(i), row.item(i), self._phrases[i])
                for i in close[np.argsort(row[close], kind="stable")[:_RIVALS]]
            ]


def _best(readings: list[_Reading]) -> list[_Reading]:
    distinct = {reading.words: reading for reading in sorted(readings, reverse=True)}
    return heapq.nsmallest(_READINGS, distinct.values())


def _spelled(sound: str) -> str:
    return "".join(_SPELLING.get(letter, letter * 2) for letter in sound)


def _runs(phrase: Phrase) -> Iterator[Phrase]:
    """Up to three words in a row. A lone consonant is a letter, not a word."""
    for length in range(1, _MAX_WORDS + 1):
        for start in range(len(phrase) - length + 1):
            run = phrase[start : start + length]
            if all(map(str.isalpha, run)) and (length > 1 or run[0] in _VOWELS or len(run[0]) > 1):
                yield run


def _windows(tokens: Sequence[Token], at: int) -> Iterator[tuple[int, int]]:
    for start in range(max(0, at - _MAX_WORDS + 1), at + 1):
        for end in range(at + 1, min(start + _MAX_WORDS, len(tokens)) + 1):
            if all(token.key.isalpha() for token in tokens[start:end]):
                yield start, end
