"""How well given phone sequences fit an utterance, with no language model."""

from collections.abc import Sequence

import numpy as np

from asr.acoustic.phones import PHONES
from asr.compiled import compiled
from asr.search.frames import BLANK, Floats, Frames, Indices
from asr.search.paths import REPEAT

ANY_SOUND = len(PHONES)
"""The unit of the filler."""
IMPOSSIBLE = -1e4


def fit(frames: Frames, sequences: Sequence[bytes]) -> list[float]:
    """The score of each sequence's best alignment; 0 is as good as the best phones there are."""
    scores = np.column_stack((frames.scores, frames.filler))
    units = (np.array([BLANK, *sequence], np.intp) for sequence in sequences)
    return [max(_align(scores, each, REPEAT), IMPOSSIBLE) for each in units]


@compiled()
def _align(scores: Floats, units: Indices, repeat: np.float32) -> float:
    """`units` begins with the blank, for the silence before the first phone."""
    in_phone = np.full(len(units), IMPOSSIBLE, np.float32)
    in_blank = np.full(len(units), IMPOSSIBLE, np.float32)
    in_blank[0] = 0
    for frame in scores:
        arriving = np.float32(-np.inf)
        for at, unit in enumerate(units):
            leaving = max(in_phone[at], in_blank[at])
            in_phone[at] = max(in_phone[at], in_blank[at] + repeat, arriving) + frame[unit]
            in_blank[at], arriving = leaving + frame[units[0]], leaving
    return float(max(in_phone[-1], in_blank[-1]))
