"""Every stage of a parse as plain data, for people and for the console."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from grammars.wordgraph import Arc, WordGraph
from nlu.decoder import Candidate
from nlu.frame import Understanding
from nlu.graphs.concepts import Segment
from nlu.graphs.paths import best_path
from nlu.words.lemmas import best_lemmas

if TYPE_CHECKING:
    from nlu.parser import Analysis

_SOLUTIONS = 5
_ARCS_A_NODE = 3
_CHOSEN_BONUS = 100.0


def _chosen_arcs(graph: WordGraph, segments: tuple[Segment, ...]) -> set[Arc]:
    """The path that the solution read, which need not be the recognizers' likeliest."""

    def is_read(arc: Arc) -> bool:
        around = (s for s in segments if s.source <= arc.source and arc.target <= s.target)
        return any(arc.word in segment.words for segment in around)

    favoured = {replace(a, score=a.score + _CHOSEN_BONUS * is_read(a)): a for a in graph.arcs}
    return {favoured[arc] for arc in best_path(WordGraph(graph.size, tuple(favoured)))}


def _segment(segment: Segment) -> dict[str, Any]:
    return {
        "source": segment.source,
        "target": segment.target,
        "concept": segment.concept,
        "words": list(segment.words),
        "score": round(segment.score, 2),
        "restored": segment.words[segment.placeholder[0]] if segment.placeholder else None,
    }


def _solution(candidate: Candidate) -> dict[str, Any]:
    meaning = candidate.meaning
    return {
        "score": round(candidate.score, 2),
        "acoustic": None if candidate.acoustic is None else round(candidate.acoustic, 2),
        "task": meaning.sentence.task,
        "segments": [_segment(segment) for segment in candidate.solution.segments if segment.words],
        "frame": {"intent": meaning.intent, "slots": meaning.filled.slots},
    }


def explanation(analysis: "Analysis", understanding: Understanding) -> dict[str, Any]:
    """Both graphs are cut down to their best arcs: in full they are unreadable."""
    best = analysis.candidates[0].solution
    distinct: dict[object, Candidate] = {}
    for candidate in analysis.candidates:
        distinct.setdefault(candidate.solution.segments, candidate)
    shown = list(distinct.values())[:_SOLUTIONS]
    concepts = {s[:4]: s for candidate in reversed(shown) for s in candidate.solution.segments}
    chosen = _chosen_arcs(analysis.words, best.segments)
    likeliest = (sorted(arcs, key=lambda arc: -arc.score) for arcs in analysis.words.outgoing())
    drawn = chosen.union(*(arcs[:_ARCS_A_NODE] for arcs in likeliest))
    return {
        "understanding": understanding.model_dump(mode="json"),
        "hypotheses": [
            {"source": source, "text": hypothesis.text, "confidence": hypothesis.confidence}
            for source, hypotheses in enumerate(analysis.heard.nbest)
            for hypothesis in hypotheses
        ],
        "lemmas": [list(pair) for pair in zip(best.words, best_lemmas(best.words), strict=True)],
        "word_graph": {
            "size": analysis.words.size,
            "arcs": [
                {
                    "source": arc.source,
                    "target": arc.target,
                    "word": arc.word,
                    "score": round(arc.score, 2),
                    "best": arc in chosen,
                }
                for arc in analysis.words.arcs
                if arc in drawn
            ],
        },
        "concept_graph": {
            "size": analysis.words.size,
            "arcs": [
                _segment(segment) | {"best": segment in best.segments}
                for segment in concepts.values()
            ],
        },
        "solutions": [_solution(candidate) for candidate in shown],
    }
