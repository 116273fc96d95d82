"""One language's search: frames in; hypotheses, lattice and the evidence for them out."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from asr.search.alignment import fit
from asr.search.beam import EDGE, NO_ENTRY, UNKNOWN, WordEnd, search_words
from asr.search.bigrams import class_token
from asr.search.frames import BLANK, Frames
from asr.search.language_model import LanguageModel
from asr.search.lattice import Lattice, Path
from asr.search.lexicon import Lexicon
from asr.search.spelling import spell
from asr.search.tree import Forest, grow_tree, join_trees
from asr.search.tuning import Tuning
from asr.search.vocabulary import Term
from grammars.context import Context
from grammars.language import Language, Phrase
from grammars.text import join_words
from grammars.wordgraph import Hypothesis, WordGraph

MAX_HYPOTHESES = 10


@dataclass(frozen=True)
class Evidence:
    """How the best path accounts for the sound."""

    phones: int
    """How many were heard."""
    unexplained: int
    """How many of them are in no word of the language."""
    misfit: float
    """What the known words lose against the phones that were heard."""
    surprise: float
    """What the path's words cost in the language model."""
    certainty: float
    """The network's mean probability for the phones that it heard."""
    has_name: bool


@dataclass(frozen=True)
class Decoding:
    hypotheses: tuple[Hypothesis, ...]
    lattice: WordGraph
    evidence: Evidence


class Search:
    def __init__(
        self, language: Language, model: LanguageModel, lexicon: Lexicon, tuning: Tuning
    ) -> None:
        self.tuning = tuning
        self._model = model
        self._lexicon = lexicon
        self._forest = lexicon.forest(language, model)
        names = (model.tokens.get(class_token(name)) for name in ("first_name", "surname"))
        self._name_tokens = {token for token in names if token}

    def decode(self, frames: Frames, context: Context, guesses: Sequence[str] = ()) -> Decoding:
        """`guesses` are another recognizer's words, best first, which may be heard this once."""
        forest = self._forest
        if guesses:
            forest = join_trees([forest, self._guess_tree(guesses)])

        def wording(end: WordEnd) -> Phrase:
            if end.entry != NO_ENTRY:
                return forest.words[end.entry]
            return () if end.token == EDGE else (spell(frames.units(end.start, end.end)),)

        successors = self._model.successors(context)
        ends = search_words(frames, forest, successors, self.tuning)
        lattice = Lattice(ends, successors, wording, self.tuning.lattice_beam)
        paths: dict[Phrase, Path] = {}
        for path in islice(lattice.paths(), 3 * MAX_HYPOTHESES):
            paths.setdefault(path.words, path)
        best = list(paths.values())[:MAX_HYPOTHESES]
        shares = [math.exp(path.score - best[0].score) for path in best]
        hypotheses = tuple(
            Hypothesis(join_words(path.words), share / sum(shares))
            for path, share in zip(best, shares, strict=True)
        )
        return Decoding(
            hypotheses,
            lattice.graph(frames, self.tuning.lattice_sharpness),
            self._evidence(frames, best[0], forest),
        )

    def rescore(self, frames: Frames, sentences: Sequence[Sequence[str]]) -> list[float]:
        fits = fit(frames, [self._lexicon.pattern(words) for words in sentences])
        return [score * self.tuning.rescore_scale for score in fits]

    def _guess_tree(self, guesses: Sequence[str]) -> Forest:
        terms = []
        for rank, word in enumerate(guesses):
            if word not in self._model.tokens:
                length = len(self._lexicon.units([word]))
                score = self.tuning.guess_phone * length - 0.02 * rank
                terms.append(Term((word,), UNKNOWN, score))
        return grow_tree(self._lexicon.entries(terms))

    def _evidence(self, frames: Frames, path: Path, forest: Forest) -> Evidence:
        heard = frames.heard != BLANK
        known = [end for end in path.ends if end.token != UNKNOWN]
        unknown = [end for end in path.ends if end.token == UNKNOWN]
        priors = sum(float(forest.scores[end.entry]) + self.tuning.word_bonus for end in known)
        # A word's own score has its leading silence in the word before; the first has none.
        silence = float(frames.scores[: path.ends[0].start if path.ends else None, BLANK].sum())
        misfit = priors - sum(end.own for end in known) - silence
        return Evidence(
            phones=int(heard.sum()),
            unexplained=sum(int(heard[end.start : end.end].sum()) for end in unknown),
            misfit=misfit,
            surprise=sum(end.own for end in unknown) - misfit - path.score,
            certainty=float(np.mean(frames.certainty[heard])) if heard.any() else 0.0,
            has_name=any(end.token in self._name_tokens for end in known),
        )
