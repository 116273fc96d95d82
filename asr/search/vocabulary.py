"""Every phrase that can be heard, with the token that the language model knows it by."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from asr.search.beam import EVERYDAY, UNKNOWN
from asr.search.bigrams import class_token
from asr.search.everyday import everyday_words
from asr.search.language_model import LanguageModel
from grammars.language import Language, Phrase

LEARNED_SHARE = 0.3
"""How often a learned phrase is said, beside the words that it means."""


class Term(NamedTuple):
    words: Phrase
    token: int
    score: float
    """Its log-probability among the terms of that token."""


def word_terms(language: Language, model: LanguageModel) -> Iterator[Term]:
    for word, token in model.tokens.items():
        if not word.startswith("<"):
            yield Term((word,), token, 0.0)
    for phrase, means in language.synonyms:
        classes = (class_token(name) for name, own in language.classes.items() if means in own)
        # The first word of its meaning says what it may follow; the last, what may follow it.
        names = {*classes} or {*means[:1], *means[-1:]}
        for token in {model.tokens.get(name, UNKNOWN) for name in names}:
            yield Term(phrase, token, math.log(LEARNED_SHARE))


def everyday_terms(model: LanguageModel) -> Iterator[Term]:
    for word, probability in everyday_words().items():
        if word not in model.tokens:
            yield Term((word,), EVERYDAY, math.log(probability / model.everyday[EVERYDAY]))


def class_terms(phrases: Sequence[Phrase], token: int) -> list[Term]:
    """Lists put their commonest members first, so the weights fall with the rank."""
    weights = [1 / (rank + 100) for rank in range(len(phrases))]
    total = sum(weights)
    return [Term(p, token, math.log(w / total)) for p, w in zip(phrases, weights, strict=True)]
