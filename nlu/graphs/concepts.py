"""Stage one: the best way for each concept to explain the words between each pair of nodes."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from grammars.wordgraph import SKIP
from nlu.graphs.automaton import Move, Start, State
from nlu.graphs.edges import Edge, EdgeGraph, Part
from nlu.words.function_words import HESITATIONS, RESTORABLE, fitting

UNKNOWN = "unknown"
"""The concept of a word that no other explains."""

MAX_SEGMENT_WORDS = 24


@dataclass(frozen=True)
class Weights:
    """Scales and costs, in natural-log units."""

    heard: float = 2.0
    """How much the recognizers' probabilities count."""
    grammar: float = 0.08
    """How much a phrase's probability within its concept counts."""
    word: float = 1.0
    """A reward for each word, or the path that says least would win."""
    unknown: float = 6.0
    hesitation: float = 0.5
    missing_word: float = 2.5
    wrong_word: float = 4.5
    readings_per_state: int = 4


class Segment(NamedTuple):
    """An arc of the concept graph."""

    concept: str
    source: int
    target: int
    words: tuple[str, ...]
    """With a missing or wrong function word already restored."""
    parts: tuple[Part, ...]
    score: float
    heard: float = 0.0
    """The recognizers' log probability of the words."""
    guess: float = 0.0
    """How much of the cost is for names that no list has."""
    placeholder: tuple[int, tuple[str, ...]] | None = None
    """The restored word's place among `words`, and all the words that could stand there."""
    rule: int = 0
    familiar: bool = False
    """Of an unknown word: the grammar has it, in phrases that do not fit here."""


class _Token(NamedTuple):
    score: float
    heard: float
    guess: float
    words: tuple[str, ...]
    parts: tuple[Part, ...]
    placeholder: tuple[int, tuple[str, ...]] | None


_FRESH = _Token(0.0, 0.0, 0.0, (), (), None)
_Tokens = dict[tuple[State, int], dict[tuple[object, ...], _Token]]
"""By state and first node, then by what has been captured so far."""


@dataclass(frozen=True)
class ConceptModels:
    """Each concept's automaton, smoothed for hesitations and missing or wrong function words."""

    start: Start
    rule_scores: Mapping[tuple[str, int], float]
    weights: Weights

    def concept_graph(self, graph: EdgeGraph, *, misheard: bool = False) -> list[Segment]:
        """`misheard`: the words come from a recognizer, so a function word may be another one."""
        waiting: list[_Tokens] = [defaultdict(dict) for _ in graph]
        best: dict[tuple[object, ...], Segment] = {}
        for node, edges in enumerate(graph):
            active: list[tuple[State | Start, int, _Token]] = [(self.start, node, _FRESH)]
            found = list(self._unknown_words(node, edges))
            for (state, source), readings in waiting[node].items():
                ranked = sorted(readings.values(), key=lambda token: -token.score)
                for token in ranked[: self.weights.readings_per_state]:
                    if state.end and token.words[-1] not in _inner_only(token):
                        found.append(self._segment(state, state.end, source, node, token))
                    if state.moves and len(token.words) < MAX_SEGMENT_WORDS:
                        active.append((state, source, token))
            for segment in found:
                key = (*segment[:3], segment.parts, segment.placeholder is None)
                if key not in best or segment.score > best[key].score:
                    best[key] = segment
            for origin, source, token in active:
                for target, state, moved in self._steps(graph, edges, origin, token, misheard):
                    readings = waiting[target][state, source]
                    key = (moved.parts, moved.placeholder is None)
                    if key not in readings or moved.score > readings[key].score:
                        readings[key] = moved
        return list(best.values())

    def _steps(
        self, graph: EdgeGraph, edges: list[Edge], state: State | Start, token: _Token, heard: bool
    ) -> Iterator[tuple[int, State, _Token]]:
        weights, moves = self.weights, state.moves
        repairs = {} if token.placeholder else state.repairs
        for edge in edges:
            symbol = edge.symbol
            for move in moves.get(symbol, ()):
                if moved := self._cross(token, edge, move, 0.0):
                    yield edge.target, move.state, moved
            if symbol in repairs and not edge.guessed and (heard or token.words):
                for move in repairs[symbol]:
                    if moved := self._cross(token, edge, move, weights.missing_word):
                        yield edge.target, move.state, moved
            if heard and repairs and symbol in RESTORABLE:
                passed = self._pass(token, edge, weights.wrong_word, ())
                for following in graph[edge.target]:
                    for move in () if following.guessed else repairs.get(following.symbol, ()):
                        wrong = symbol not in move.placeholder
                        if wrong and (moved := self._cross(passed, following, move, 0.0)):
                            yield following.target, move.state, moved
            if symbol in HESITATIONS and isinstance(state, State):
                yield edge.target, state, self._pass(token, edge, weights.hesitation, edge.words)

    def _pass(self, token: _Token, edge: Edge, cost: float, words: tuple[str, ...]) -> _Token:
        score = token.score + self.weights.heard * edge.heard + self.weights.word * len(words)
        return token._replace(
            score=score - cost - edge.doubt,
            heard=token.heard + edge.heard,
            words=token.words + words,
        )

    def _cross(self, token: _Token, edge: Edge, move: Move, cost: float) -> _Token | None:
        words, placeholder = token.words, token.placeholder
        if move.placeholder:
            options = fitting(move.placeholder, edge.words[0], edge.after)
            if not options:
                return None
            words, placeholder = (*words, options[0]), (len(words), options)
        elif edge.after is not None:
            before = next((word for word in reversed(words) if word not in HESITATIONS), "")
            if before not in edge.after:
                return None
        weights = self.weights
        gain = weights.heard * edge.heard + weights.grammar * move.score
        return _Token(
            token.score + gain + weights.word * len(edge.words) - edge.doubt - cost,
            token.heard + edge.heard,
            token.guess + edge.doubt * edge.guessed,
            words + edge.words,
            token.parts + move.tags + ((edge.part,) if edge.part else ()),
            placeholder,
        )

    def _segment(self, state: State, end: Move, source: int, target: int, token: _Token) -> Segment:
        concept, rule = state.rule
        score = token.score + self.weights.grammar * (end.score + self.rule_scores[state.rule])
        return Segment(
            concept,
            source,
            target,
            token.words,
            token.parts + end.tags,
            score,
            token.heard,
            token.guess,
            token.placeholder,
            rule,
        )

    def _unknown_words(self, node: int, edges: list[Edge]) -> Iterator[Segment]:
        """The skip arcs: any word can be passed over, at a price."""
        weights = self.weights
        for edge in edges:
            if edge.part is None and not edge.doubt:
                cost = 0.0 if edge.symbol == SKIP else weights.unknown - weights.word
                score = weights.heard * edge.heard - cost
                skipped = Segment(UNKNOWN, node, edge.target, edge.words, (), score, edge.heard)
                yield skipped._replace(familiar=edge.familiar)


def _inner_only(token: _Token) -> frozenset[str]:
    """A hesitation is crossed inside a phrase; after it, it is a segment of its own."""
    return HESITATIONS if len(token.words) > 1 else frozenset()
