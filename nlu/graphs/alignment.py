"""A word graph from n-best lists, by multiple alignment."""

import math
from collections import defaultdict
from collections.abc import Sequence

from grammars.wordgraph import SKIP, Arc, WordGraph

Weighted = tuple[Sequence[str], float]
Column = dict[int, str]
"""The word that each sentence, by its number, has at one place of the alignment."""

_BAND = 12


def align(sentences: Sequence[Sequence[str]]) -> list[Column]:
    """Progressive alignment: each sentence in turn against the columns made so far."""
    columns: list[Column] = []
    for row, words in enumerate(sentences):
        merged = []
        for column, word in _pair(columns, words):
            merged.append({} if column is None else column)
            if word is not None:
                merged[-1][row] = word
        columns = merged
    return columns


def _pair(columns: list[Column], words: Sequence[str]) -> list[tuple[Column | None, str | None]]:
    """The cheapest edit script. Only a band round the diagonal is searched, to stay linear."""
    seen = [set(column.values()) for column in columns]
    slope = len(words) / max(len(columns), 1)
    reach = _BAND + math.ceil(slope)
    best: dict[tuple[int, int], tuple[float, int, int]] = {(0, 0): (0.0, 0, 0)}
    for i in range(len(columns) + 1):
        middle = round(i * slope)
        for j in range(max(0, middle - reach), min(len(words), middle + reach) + 1):
            options = []
            if corner := best.get((i - 1, j - 1)):
                options.append((corner[0] + _mismatch(words[j - 1], seen[i - 1]), i - 1, j - 1))
            if above := best.get((i - 1, j)):
                options.append((above[0] + 1, i - 1, j))
            if left := best.get((i, j - 1)):
                options.append((left[0] + 1, i, j - 1))
            if options:
                best[i, j] = min(options)
    pairs: list[tuple[Column | None, str | None]] = []
    i, j = len(columns), len(words)
    while i or j:
        _, from_i, from_j = best[i, j]
        pairs.append(
            (columns[from_i] if from_i < i else None, words[from_j] if from_j < j else None)
        )
        i, j = from_i, from_j
    return pairs[::-1]


def _mismatch(word: str, column: set[str]) -> float:
    if word in column:
        return 0.0
    # Of two equal alignments, prefer the one that pairs "dal" with "al" and "tre" with "tredici".
    alike = any(word[:2] == other[:2] or word[-2:] == other[-2:] for other in column)
    return 0.9 if alike else 1.1


def merge(sentences: Sequence[Weighted]) -> WordGraph:
    """A node after each column; each sentence adds its weight to the arcs along its own path.

    Paths cross wherever sentences share a column, so the graph also holds mixtures of them.
    """
    columns = align([words for words, _ in sentences])
    counts: dict[tuple[int, int, str], float] = defaultdict(float)
    leaving: dict[int, float] = defaultdict(float)
    for row, (_, weight) in enumerate(sentences):
        node = 0
        steps = [(j, column[row]) for j, column in enumerate(columns, 1) if row in column]
        if columns and (not steps or steps[-1][0] < len(columns)):
            steps.append((len(columns), SKIP))
        for target, word in steps:
            counts[node, target, word] += weight
            leaving[node] += weight
            node = target
    arcs = (Arc(*key, math.log(count / leaving[key[0]])) for key, count in sorted(counts.items()))
    return WordGraph(len(columns) + 1, tuple(arcs))
