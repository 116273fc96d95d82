"""Every stage of a parse as plain data, for people and for the console."""

from typing import TYPE_CHECKING, Any

from nlu.decoder import Candidate
from nlu.frame import Understanding
from nlu.graphs.concepts import Segment
from nlu.graphs.paths import best_path
from nlu.words.lemmas import best_lemmas

if TYPE_CHECKING:
    from nlu.parser import Analysis

_SOLUTIONS = 5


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
    """The concept graph is cut down to the arcs of the best solutions: in full it is unreadable."""
    best = analysis.candidates[0].solution
    distinct: dict[object, Candidate] = {}
    for candidate in analysis.candidates:
        distinct.setdefault(candidate.solution.segments, candidate)
    shown = list(distinct.values())[:_SOLUTIONS]
    concepts = {s[:4]: s for candidate in reversed(shown) for s in candidate.solution.segments}
    likeliest = set(best_path(analysis.words))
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
                    "best": arc in likeliest,
                }
                for arc in analysis.words.arcs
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
