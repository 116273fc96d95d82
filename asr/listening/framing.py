"""Cuts a stream at any rate into frames at the models' rate.

soxr's stream holds back up to 120 ms of telephone sound, which the caller would wait for at every
turn and interruption. This windowed sinc holds back 3 ms.
"""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from asr.audio import MODEL_RATE, Samples
from asr.listening.activity import FRAME

_ZERO_CROSSINGS = 24
_PHASES = 320
_ROW = 64


class Framer:
    def __init__(self, rate: int) -> None:
        self.rate = rate
        self._taps = _taps(rate)
        self._width = 1 if rate == MODEL_RATE else self._taps.shape[1]
        self._pending = np.zeros((self._width - 1) // 2, np.float32)
        # A place in `_pending`, in units of 1 / MODEL_RATE of a sample, so that nothing drifts.
        self._place = 0
        self._steps = np.arange(FRAME) * rate

    def frames(self, samples: Samples) -> Iterator[Samples]:
        self._pending = np.concatenate([self._pending, samples])
        last = (FRAME - 1) * self.rate
        while len(self._pending) >= (self._place + last) // MODEL_RATE + self._width:
            frame = self._pending[:FRAME] if self._width == 1 else self._interpolated()
            used, self._place = divmod(self._place + FRAME * self.rate, MODEL_RATE)
            self._pending = self._pending[used:]
            yield frame

    def _interpolated(self) -> Samples:
        if self.rate * 2 == MODEL_RATE:
            rows, matrix = _doubling()
            return np.asarray(self._pending.take(rows).dot(matrix).ravel())
        starts, fractions = np.divmod(self._place + self._steps, MODEL_RATE)
        windows = sliding_window_view(self._pending, self._width)[starts]
        taps = self._taps[fractions * _PHASES // MODEL_RATE]
        return np.asarray(np.einsum("ij,ij->i", windows, taps))


@lru_cache(maxsize=8)
def _taps(rate: int) -> Samples:
    cutoff = 0.95 * min(1.0, MODEL_RATE / rate)
    half = round(_ZERO_CROSSINGS / cutoff)
    offsets = np.arange(1 - half, half + 1) - np.arange(_PHASES)[:, None] / _PHASES
    taps = np.sinc(cutoff * offsets) * np.i0(7 * np.sqrt(1 - (offsets / half) ** 2))
    return np.asarray(taps / taps.sum(axis=1, keepdims=True), np.float32)


@lru_cache(maxsize=1)
def _doubling() -> tuple[NDArray[np.intp], Samples]:
    """The telephone's rate needs only two of the phases, so a frame is one small product."""
    taps = _taps(MODEL_RATE // 2)[[0, _PHASES // 2]].T
    matrix = np.zeros((_ROW + len(taps) - 1, 2 * _ROW), np.float32)
    for place in range(_ROW):
        matrix[place : place + len(taps), 2 * place : 2 * place + 2] = taps
    return np.arange(0, FRAME // 2, _ROW)[:, None] + np.arange(len(matrix)), matrix
