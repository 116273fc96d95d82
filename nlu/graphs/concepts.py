"""Stage one: the best way for each concept to explain the words between each pair of nodes."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from grammars.wordgraph import SKIP
from nlu.graphs.automaton import Move, Moves, Start, State
from nlu.graphs.edges import Edge, EdgeGraph, Part
from nlu.words.function_words import HESITATIONS, RESTORABLE, fitting

UNKNOWN = "unknown"
"""The concept of a word that no other explains."""

MAX_SEGMENT_WORDS = 24


@dataclass(frozen=True)
class Weights:
    """Scales and costs, in natural-log units."""

    heard: float = 1.2
    """How much the recognizers' probabilities count."""
    grammar: float = 0.08
    """How much a phrase's probability within its concept counts."""
    word: float = 1.0
    """A reward for each word, or the path that says least would win."""
    unknown: float = 6.0
    hesitation: float = 0.5
    missing_word: float = 2.2
    wrong_word: float = 2.4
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
        return _Search(self, graph, misheard).run()


class _Search:
    """Token passing, node by node, for all concepts and first nodes at once."""

    def __init__(self, models: ConceptModels, graph: EdgeGraph, misheard: bool) -> None:
        self.models = models
        self.weights = models.weights
        self.graph = graph
        self.misheard = misheard
        self.waiting: list[_Tokens] = [defaultdict(dict) for _ in graph]
        self.best: dict[tuple[object, ...], Segment] = {}
        self.symbols = [{edge.symbol for edge in edges} for edges in graph]
        self.alive: list[dict[State, bool]] = [{} for _ in graph]

    def run(self) -> list[Segment]:
        for node in range(len(self.graph)):
            self._skip_words(node)
            self._advance(self.models.start, node, node, _FRESH)
            for (state, source), readings in self.waiting[node].items():
                ranked = sorted(readings.values(), key=lambda token: -token.score)
                for token in ranked[: self.weights.readings_per_state]:
                    # A hesitation is crossed inside a phrase; after it, it is a segment of its own.
                    if state.end and (len(token.words) == 1 or token.words[-1] not in HESITATIONS):
                        self._finish(state, state.end, source, node, token)
                    if state.moves and len(token.words) < MAX_SEGMENT_WORDS:
                        self._advance(state, source, node, token)
        return list(self.best.values())

    def _advance(self, state: State | Start, source: int, node: int, token: _Token) -> None:
        weights, moves = self.weights, state.moves
        may_repair = not token.placeholder and (self.misheard or token.words)
        repairs = state.repairs if may_repair else {}
        for edge in self.graph[node]:
            symbol = edge.symbol
            for move in moves.get(symbol, ()):
                self._cross(source, token, edge, move, 0.0)
            if symbol in repairs and not edge.guessed:
                for move in repairs[symbol]:
                    self._cross(source, token, edge, move, weights.missing_word)
            if self.misheard and repairs and symbol in RESTORABLE:
                self._replace_word(source, token, edge, repairs)
            if symbol in HESITATIONS and isinstance(state, State):
                passed = self._pass(token, edge, weights.hesitation, edge.words)
                self._wait(state, source, edge.target, passed)

    def _replace_word(self, source: int, token: _Token, wrong: Edge, repairs: Moves) -> None:
        """Tries another function word before a value: "al dodici" for "dal dodici"."""
        for edge in self.graph[wrong.target]:
            if edge.part and not edge.guessed and edge.symbol in repairs:
                passed = self._pass(token, wrong, self.weights.wrong_word, ())
                for move in repairs[edge.symbol]:
                    if wrong.symbol not in move.placeholder:
                        self._cross(source, passed, edge, move, 0.0)

    def _can_go_on(self, state: State, node: int) -> bool:
        symbols = self.symbols[node]
        return bool(
            state.end
            or not state.moves.keys().isdisjoint(symbols)
            or not state.repairs.keys().isdisjoint(symbols)
            or not HESITATIONS.isdisjoint(symbols)
            or (self.misheard and state.repairs and not RESTORABLE.isdisjoint(symbols))
        )

    def _pass(self, token: _Token, edge: Edge, cost: float, words: tuple[str, ...]) -> _Token:
        gain = self.weights.heard * edge.heard + self.weights.word * len(words) - cost
        score, heard = token.score + gain, token.heard + edge.heard
        return _Token(score, heard, token.guess, token.words + words, *token[4:])

    def _cross(self, source: int, token: _Token, edge: Edge, move: Move, cost: float) -> None:
        alive = self.alive[edge.target].get(move.state)
        if alive is None:
            alive = self.alive[edge.target][move.state] = self._can_go_on(move.state, edge.target)
        if not alive:
            return
        words, placeholder = token.words, token.placeholder
        if move.placeholder:
            options = fitting(move.placeholder, edge.words[0], edge.after)
            if not options:
                return
            words, placeholder = (*words, options[0]), (len(words), options)
        elif edge.after is not None:
            before = next((word for word in reversed(words) if word not in HESITATIONS), "")
            if before not in edge.after:
                return
        weights = self.weights
        gain = weights.heard * edge.heard + weights.grammar * move.score
        moved = _Token(
            token.score + gain + weights.word * len(edge.words) - edge.doubt - cost,
            token.heard + edge.heard,
            token.guess + edge.doubt * edge.guessed,
            words + edge.words,
            token.parts + move.tags + ((edge.part,) if edge.part else ()),
            placeholder,
        )
        self._wait(move.state, source, edge.target, moved)

    def _wait(self, state: State, source: int, node: int, token: _Token) -> None:
        readings, key = self.waiting[node][state, source], (token.parts, not token.placeholder)
        rival = readings.get(key)
        if rival is None or token.score > rival.score:
            readings[key] = token

    def _finish(self, state: State, end: Move, source: int, target: int, token: _Token) -> None:
        concept, rule = state.rule
        shape = self.weights.grammar * (end.score + self.models.rule_scores[state.rule])
        span = (concept, source, target, token.words, token.parts + end.tags)
        self._keep(
            Segment(*span, token.score + shape, token.heard, token.guess, token.placeholder, rule)
        )

    def _skip_words(self, node: int) -> None:
        """The skip arcs: any word can be passed over, at a price."""
        weights = self.weights
        for edge in self.graph[node]:
            if edge.part is None and not edge.doubt:
                cost = 0.0 if edge.symbol == SKIP else weights.unknown - weights.word
                span = (UNKNOWN, node, edge.target, edge.words, ())
                score = weights.heard * edge.heard - cost
                self._keep(Segment(*span, score, edge.heard, familiar=edge.familiar))

    def _keep(self, segment: Segment) -> None:
        key = (*segment[:3], segment.parts, not segment.placeholder)
        rival = self.best.get(key)
        if rival is None or segment.score > rival.score:
            self.best[key] = segment
