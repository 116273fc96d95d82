"""Whether words were said to us, or were forced on stray sound.

A logistic model reads the search's evidence. `sportello evaluate fit-rejection` makes its weights.
"""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

WEIGHTS = Path(__file__).parent / "data" / "rejection.json"
ACCEPTED = 0.5

_NEAR_VOICE_DB = 9
_ANSWER_MARGIN = 0.6
"""In log odds. A question primes the search, and one stray word is enough to answer it."""
_SURE_ODDS = 1.7
"""The margin has faded by here, so that a clear answer costs no second opinion."""


@dataclass(frozen=True)
class Voicing:
    probability: float = 1.0
    """Of speech, over its likeliest tenth of a second."""
    contrast_db: float = 60.0
    """How far the loud moments stand above the quiet ones."""


@dataclass(frozen=True)
class Evidence:
    """How the best path accounts for the sound."""

    phones: int
    """How many were heard."""
    unexplained: int
    """How many of them are in no known word."""
    everyday: int
    """How many are in words that the grammar does not have."""
    unlisted: int
    """How many are in a name or a place that the grammar's lists do not have."""
    words: int
    misfit: float
    """What the words lose against the phones that were heard."""
    surprise: float
    """What they cost in the language model."""
    pertinence: float
    """How much likelier they are here than in talk of anything at all."""
    coherence: float
    """How much likelier they are in this order than in any."""
    clearest: float
    """How far the best run of the grammar's words beats the filler on the same sound."""
    is_open: bool
    """Whether no particular answer was expected."""
    certainty: float
    """The network's mean probability for the phones that it heard."""
    lead: float
    """The best hypothesis's share of the n-best list."""
    name_misfit: float
    """The part of `misfit` that is in listed first names and surnames."""
    voicing: Voicing = Voicing()


def features(evidence: Evidence) -> dict[str, float]:
    phones, words = max(evidence.phones, 1), max(evidence.words, 1)
    return {
        "bias": 1.0,
        "length": math.log(min(phones, 40)),
        "unexplained": evidence.unexplained / phones,
        "everyday": evidence.everyday / phones,
        "unlisted": evidence.unlisted / phones,
        "misfit": evidence.misfit / (phones + 2),
        "surprise": evidence.surprise / (phones + 2),
        "pertinence": min(evidence.pertinence / words, 6.0) / 2,
        "total_pertinence": math.asinh(evidence.pertinence / 4),
        "coherence": math.asinh(evidence.coherence / 3),
        "clearest": math.sqrt(evidence.clearest) / 2,
        "open": float(evidence.is_open),
        "doubt": 5 * (1 - evidence.certainty),
        "lead": evidence.lead,
        "voiceless": 1 - evidence.voicing.probability,
    }


@cache
def _shipped_weights() -> Mapping[str, float]:
    weights: dict[str, float] = json.loads(WEIGHTS.read_text("utf-8"))["weights"]
    return weights


def confidence(evidence: Evidence) -> float:
    """The probability that the caller spoke to us, and that the best path has the gist of it."""
    weights = _shipped_weights()
    odds = sum(weights[name] * value for name, value in features(evidence).items())
    if not evidence.is_open:
        odds -= float(np.interp(odds, (_ANSWER_MARGIN, _SURE_ODDS), (_ANSWER_MARGIN, 0.0)))
    return 1 / (1 + math.exp(-max(odds, -30)))


def is_noise(evidence: Evidence) -> bool:
    """Rejected, and not even speech: nothing is reported of it."""
    voicing = evidence.voicing
    is_voice = voicing.probability > 0.5 and voicing.contrast_db > _NEAR_VOICE_DB
    return not is_voice and confidence(evidence) < ACCEPTED
