"""One word graph from all that was heard."""

import math
from collections import defaultdict
from collections.abc import Sequence

from grammars.errors import TooLargeError
from grammars.wordgraph import Heard, Hypothesis, WordGraph
from nlu.graphs.alignment import merge
from nlu.graphs.paths import best_path, prune, without_skips
from nlu.words.written import words_of

MAX_CHARACTERS = 2000
MAX_HYPOTHESES = 50
"""In one list."""
MAX_LISTS = 8

_ALIGNED = 16
_RANK_DECAY = 0.5
_LATER_LIST_SHARE = 0.5
_ARCS_PER_WORD = 3
_BEAM = 6.0


def check_limits(heard: Heard) -> None:
    if len(heard.nbest) > MAX_LISTS:
        raise TooLargeError(f"too many lists of hypotheses: send at most {MAX_LISTS}")
    for hypotheses in heard.nbest:
        if len(hypotheses) > MAX_HYPOTHESES:
            raise TooLargeError(f"too many hypotheses: send the best {MAX_HYPOTHESES} at most")
        if any(len(hypothesis.text) > MAX_CHARACTERS for hypothesis in hypotheses):
            raise TooLargeError(f"the text is too long: keep it to {MAX_CHARACTERS:,} characters")


def _shares(hypotheses: Sequence[Hypothesis]) -> list[float]:
    """Gateways often give a confidence to the first hypothesis alone, or to none."""
    weights: list[float] = []
    for hypothesis in hypotheses:
        given = hypothesis.confidence
        usable = given is not None and math.isfinite(given) and given > 0
        weights.append(given if given and usable else (weights or [2.0])[-1] * _RANK_DECAY)
    return [max(weight / sum(weights), 1e-9) for weight in weights]


def weighted_sentences(heard: Heard) -> list[tuple[tuple[str, ...], float]]:
    """The distinct hypotheses of all the lists, likeliest first."""
    weights: dict[tuple[str, ...], float] = defaultdict(float)
    for index, hypotheses in enumerate(heard.nbest):
        for hypothesis, share in zip(hypotheses, _shares(hypotheses), strict=True):
            weights[tuple(words_of(hypothesis.text))] += share * (_LATER_LIST_SHARE if index else 1)
    return sorted(weights.items(), key=lambda pair: -pair[1])[:_ALIGNED]


def word_graph(heard: Heard) -> WordGraph:
    """The lattice where there is one; otherwise the lists, aligned."""
    if heard.lattice and heard.lattice.arcs:
        graph = without_skips(heard.lattice)
    elif len(sentences := weighted_sentences(heard)) > 1:
        graph = merge(sentences)
    else:
        return WordGraph.from_words(sentences[0][0] if sentences else ())
    return prune(graph, _ARCS_PER_WORD * (len(best_path(graph)) + 4), _BEAM)
