"""How well given phone sequences fit an utterance, with no language model."""

from collections.abc import Sequence

import numpy as np

from asr.acoustic.phones import PHONES
from asr.search.frames import BLANK, Frames
from asr.search.paths import REPEAT

ANY_SOUND = len(PHONES)
"""The unit of the filler."""
IMPOSSIBLE = -1e4


def fit(frames: Frames, sequences: Sequence[bytes]) -> list[float]:
    """The score of each sequence's best alignment; 0 is as good as the best phones there are."""
    if not sequences:
        return []
    lengths = np.array([len(sequence) for sequence in sequences])
    # Column 0 is the silence before the first phone.
    units = np.zeros((len(sequences), lengths.max() + 1), np.intp)
    for row, sequence in zip(units, sequences, strict=True):
        row[1 : len(sequence) + 1] = list(sequence)
    scores = np.column_stack((frames.scores, frames.filler))
    in_phone = np.full(units.shape, IMPOSSIBLE, np.float32)
    in_blank = in_phone.copy()
    in_blank[:, 0] = 0
    for frame in scores:
        leaving = np.maximum(in_phone, in_blank)
        in_phone = np.maximum(in_phone, in_blank + REPEAT)
        np.maximum(in_phone[:, 1:], leaving[:, :-1], out=in_phone[:, 1:])
        in_phone += frame[units]
        in_blank = leaving + frame[BLANK]
    final = np.maximum(in_phone, in_blank)[np.arange(len(sequences)), lengths]
    return [max(score, IMPOSSIBLE) for score in final.tolist()]
