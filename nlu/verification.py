"""Feedback verification: the best solutions are realigned with the audio, and it chooses."""

import math
import time
from collections.abc import Iterator

from grammars.wordgraph import Rescorer
from nlu.decoder import Candidate
from nlu.graphs.concepts import Weights

BUDGET_MS = 15.0
"""Of this thread's own time, so that a busy machine gives the same answers."""

_SOLUTIONS = 6
_BATCH = 3
_FILLINGS = 3
_MARGIN = 8.0
_ACOUSTIC_SCALE = 0.6
_KEPT_OF_HEARD = 0.5
"""The word graph's scores already hold the same sound, so they count for less afterwards."""

Words = tuple[str, ...]


def _fillings(candidate: Candidate) -> Iterator[Words]:
    """The solution's words, with each function word that its placeholders could be."""
    words = candidate.solution.words
    yield tuple(words)
    offset = 0
    for segment in candidate.solution.segments:
        if segment.placeholder:
            index, options = segment.placeholder
            for option in options[1:_FILLINGS]:
                yield (*words[: offset + index], option, *words[offset + index + 1 :])
        offset += len(segment.words)


def _rivals(candidates: list[Candidate]) -> list[Candidate]:
    distinct: dict[object, Candidate] = {}
    for candidate in candidates:
        if candidate.score >= candidates[0].score - _MARGIN:
            distinct.setdefault((candidate.meaning.key, tuple(candidate.solution.words)), candidate)
    return list(distinct.values())[:_SOLUTIONS]


def verify(
    candidates: list[Candidate], rescore: Rescorer, weights: Weights, budget_ms: float = BUDGET_MS
) -> list[Candidate]:
    """The candidates in a new order. When the budget runs out, those not reached keep their gap."""
    rivals = _rivals(candidates)
    if (
        len({c.meaning.key for c in rivals}) < 2
        or len({tuple(c.solution.words) for c in rivals}) < 2
    ):
        return candidates
    deadline = time.thread_time() + budget_ms / 1000
    scores: dict[Words, float] = {}
    for start in range(0, len(rivals), _BATCH):
        batch = (words for c in rivals[start : start + _BATCH] for words in _fillings(c))
        if fresh := [words for words in dict.fromkeys(batch) if words not in scores]:
            scores.update(zip(fresh, rescore(fresh), strict=True))
        if time.thread_time() > deadline:
            break
    for candidate in candidates:
        heard = [scores[words] for words in _fillings(candidate) if words in scores]
        candidate.acoustic = max(heard) if heard and math.isfinite(max(heard)) else None
    if candidates[0].acoustic is None:
        return candidates
    first = _correction(candidates[0], weights)
    for candidate in candidates:
        if candidate.acoustic is not None:
            candidate.score += _correction(candidate, weights) - first
    return sorted(candidates, key=lambda c: (c.acoustic is None, -c.score))


def _correction(candidate: Candidate, weights: Weights) -> float:
    heard = sum(segment.heard for segment in candidate.solution.segments)
    acoustic = _ACOUSTIC_SCALE * (candidate.acoustic or 0.0)
    return acoustic - (1 - _KEPT_OF_HEARD) * weights.heard * heard
