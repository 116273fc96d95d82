"""Which word translates which: IBM model 1 in both directions, then their consensus."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from nlu.translation.templates import Phrase

Links = set[tuple[int, int]]
"""Positions in the source and in the target."""

_ROUNDS = 5
_NULL_PRIOR = 0.3
_DIAGONAL_PULL = 0.5

_Integers = NDArray[np.intp]


def _numbered(phrases: Sequence[Phrase]) -> tuple[_Integers, _Integers, _Integers]:
    """All the words as numbers from 1, with each phrase's start and length."""
    numbers: dict[str, int] = {}
    words = [numbers.setdefault(word, len(numbers) + 1) for phrase in phrases for word in phrase]
    lengths = np.array([len(phrase) for phrase in phrases], np.intp)
    return np.array(words, np.intp), np.cumsum(lengths) - lengths, lengths


def _origins(
    givens: Sequence[Phrase], produced: Sequence[Phrase], weights: Sequence[float]
) -> list[list[int]]:
    """For each produced word, the position of the given word that explains it, or -1."""
    given, given_starts, given_lengths = _numbered(givens)
    words, starts, lengths = _numbered(produced)
    sentence = np.repeat(np.arange(len(produced)), lengths)

    # One cell for each produced word and each of its possible origins, the empty word first.
    widths = given_lengths[sentence] + 1
    firsts = np.cumsum(widths) - widths
    token = np.repeat(np.arange(len(words)), widths)
    position = np.arange(len(token)) - firsts[token] - 1
    row = sentence[token]
    origin = np.where(position < 0, 0, given[given_starts[row] + position])
    base = words.max() + 1
    couples, couple = np.unique(origin * base + words[token], return_inverse=True)
    distance = (position + 0.5) / given_lengths[row] - (token - starts[row] + 0.5) / lengths[row]
    prior = np.where(position < 0, _NULL_PRIOR, np.exp(-_DIAGONAL_PULL * np.abs(distance)))

    weight, chance = np.array(weights)[row], np.ones(len(couples))
    for _ in range(_ROUNDS):
        belief = chance[couple] * prior
        counts = np.bincount(couple, weight * belief / np.add.reduceat(belief, firsts)[token])
        chance = counts / np.bincount(couples // base, counts)[couples // base]
    best = position[np.lexsort((-chance[couple] * prior, token))[firsts]].tolist()
    return [best[start : start + length] for start, length in zip(starts, lengths, strict=True)]


def _consensus(source_of: list[int], target_of: list[int]) -> Links:
    """The links that both directions make, grown by their neighbours that only one makes."""
    forward = {(i, j) for j, i in enumerate(source_of) if i >= 0}
    backward = {(i, j) for i, j in enumerate(target_of) if j >= 0}
    links = forward & backward
    sources, targets = {i for i, _ in links}, {j for _, j in links}
    for i, j in sorted(forward ^ backward):
        beside = any(abs(i - a) <= 1 and abs(j - b) <= 1 for a, b in links)
        if (i not in sources) + (j not in targets) + beside >= 2:
            links.add((i, j))
            sources.add(i)
            targets.add(j)
    return links


def align(
    sources: Sequence[Phrase], targets: Sequence[Phrase], weights: Sequence[float]
) -> list[Links]:
    """No phrase may be empty."""
    if not sources:
        return []
    both = zip(
        _origins(sources, targets, weights), _origins(targets, sources, weights), strict=True
    )
    return [_consensus(source_of, target_of) for source_of, target_of in both]
