"""Random but Italian-like timing and melody for a string of phones."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from asr.acoustic.phones import VOWELS, fold_unit

PAUSE = "#"

_SECONDS = {
    **dict.fromkeys(VOWELS, 0.062),
    **dict.fromkeys(("p", "t", "k", "f", "s"), 0.082),
    **dict.fromkeys(("ts", "dz", "tS", "dZ", "S"), 0.095),
    **dict.fromkeys(("b", "d", "g", "m", "z", "J", "L"), 0.064),
    **dict.fromkeys(("n", "l", "v", "j", "w"), 0.05),
    "r": 0.038,
}


class Segment(NamedTuple):
    phone: str
    seconds: float
    hertz: float


def perform(phrases: Sequence[Sequence[str]], hertz: float, rng: Generator) -> list[Segment]:
    """Phrases of units, with a pause after each. An empty phrase is a hesitation."""
    # People say a word on its own much more slowly than a sentence.
    pace = rng.uniform(0.75, 1.3) * (1 + rng.uniform(-1, 4) / max(sum(map(len, phrases)), 5))
    liveliness = rng.uniform(0.4, 1.6)
    segments = [Segment(PAUSE, 0.08, hertz)]
    for units in phrases:
        segments += _phrase(units, pace, hertz, liveliness, rng) or _hesitation(hertz, rng)
        segments.append(Segment(PAUSE, rng.uniform(0.06, 0.35), segments[-1].hertz))
    return segments


def _hesitation(hertz: float, rng: Generator) -> list[Segment]:
    sounds = (["e"], ["e", "m"], ["m"], ["a", "m"])[rng.integers(4)]
    return [Segment(p, rng.uniform(0.45, 0.9) / len(sounds), hertz * 0.9) for p in sounds]


def _phrase(
    units: Sequence[str], pace: float, hertz: float, liveliness: float, rng: Generator
) -> list[Segment]:
    nucleus = max((i for i, unit in enumerate(units) if "!" in unit), default=len(units))
    ending = rng.choice([-0.25, -0.15, 0.0, 0.25])
    segments = []
    accent = 0.0
    for index, unit in enumerate(units):
        seconds = _SECONDS[fold_unit(unit)] * pace * rng.lognormal(0, 0.16)
        before_long = index + 1 < len(units) and ":" in units[index + 1]
        accent *= 0.6
        if "!" in unit:
            seconds *= (1.1 if before_long else 1.35) * (1.5 if index == nucleus else 1)
            accent = rng.normal(0.12, 0.1)
        elif ":" in unit:
            seconds *= rng.uniform(1.5, 2.2)
        elif index > nucleus:
            seconds *= rng.uniform(1, 2.2 if index == len(units) - 1 else 1.4)
        tune = (
            accent + 0.1 - 0.2 * index / len(units) + ending * min(max(index - nucleus, 0), 2) / 2
        )
        pitch = hertz * float(np.exp(liveliness * tune + rng.normal(0, 0.015)))
        segments.append(Segment(unit.rstrip(":"), seconds, pitch))
    return segments
