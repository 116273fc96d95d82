"""Paths through word graphs: the best one, pruning, and edits that keep the node order."""

import math
from collections.abc import Iterable, Sequence

from grammars.wordgraph import SKIP, Arc, WordGraph

Detour = tuple[int, int, Sequence[str], float]
"""Another way from one node to a later one: source, target, words, score."""


def _best_scores(graph: WordGraph) -> tuple[list[float], list[float]]:
    """Each node's best score from the start, and to the end."""
    arcs = sorted(graph.arcs, key=lambda arc: arc.source)
    before, after = [-math.inf] * graph.size, [-math.inf] * graph.size
    before[0] = after[-1] = 0.0
    for arc in arcs:
        before[arc.target] = max(before[arc.target], before[arc.source] + arc.score)
    for arc in reversed(arcs):
        after[arc.source] = max(after[arc.source], after[arc.target] + arc.score)
    return before, after


def best_path(graph: WordGraph) -> list[Arc]:
    _, after = _best_scores(graph)
    outgoing, path, node = graph.outgoing(), [], 0
    while outgoing[node]:
        path.append(max(outgoing[node], key=lambda arc: arc.score + after[arc.target]))
        node = path[-1].target
    return path


def prune(graph: WordGraph, max_arcs: int, beam: float) -> WordGraph:
    """The best path and the arcs on paths close to it, without the nodes that this leaves idle."""
    before, after = _best_scores(graph)
    # Rounded, so that the arcs of one path tie and stay or go together.
    loss = [round(after[0] - before[a.source] - a.score - after[a.target], 6) for a in graph.arcs]
    ranked = sorted(value for value in loss if value <= beam)
    limit = ranked[max_arcs] if len(ranked) > max_arcs else math.inf
    best = set(best_path(graph))
    kept = [
        arc
        for arc, value in zip(graph.arcs, loss, strict=True)
        if arc in best or (value <= beam and value < limit)
    ]
    nodes = sorted({0} | {arc.target for arc in kept} | {arc.source for arc in kept})
    number = {node: index for index, node in enumerate(nodes)}
    arcs = tuple(Arc(number[a.source], number[a.target], a.word, a.score) for a in kept)
    return WordGraph(len(nodes), arcs)


def without_skips(graph: WordGraph) -> WordGraph:
    """The same sentences, with a skip left only where it leads straight to the end."""
    if all(arc.word != SKIP or arc.target == graph.size - 1 for arc in graph.arcs):
        return graph
    outgoing = graph.outgoing()
    reach: list[dict[tuple[int, str], float]] = [{} for _ in range(graph.size)]
    for node in reversed(range(graph.size)):
        for arc in outgoing[node]:
            crossed = arc.word == SKIP and arc.target < graph.size - 1
            steps = reach[arc.target] if crossed else {(arc.target, arc.word): 0.0}
            for key, score in steps.items():
                reach[node][key] = max(reach[node].get(key, -math.inf), arc.score + score)
    arcs = (
        Arc(node, target, word, score)
        for node, steps in enumerate(reach)
        for (target, word), score in steps.items()
    )
    return WordGraph(graph.size, tuple(arcs))


def with_detours(graph: WordGraph, detours: Iterable[Detour]) -> WordGraph:
    arcs = [((a.source, 0), (a.target, 0), a.word, a.score) for a in graph.arcs]
    for source, target, words, score in detours:
        inner = [(source, len(arcs) + step) for step in range(1, len(words))]
        stops = [(source, 0), *inner, (target, 0)]
        arcs += [(stops[i], stops[i + 1], w, 0.0 if i else score) for i, w in enumerate(words)]
    if len(arcs) == len(graph.arcs):
        return graph
    nodes = sorted({(node, 0) for node in range(graph.size)} | {arc[0] for arc in arcs})
    number = {node: index for index, node in enumerate(nodes)}
    return WordGraph(len(nodes), tuple(Arc(number[s], number[t], w, p) for s, t, w, p in arcs))
