"""Cuts a stream at any rate into frames at the models' rate.

soxr's stream holds back up to 120 ms of telephone sound, which the caller would wait for at every
turn and interruption. This windowed sinc holds back 3 ms.
"""

import math
from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from asr.audio import MODEL_RATE, Samples
from asr.compiled import compiled
from asr.listening.activity import FRAME

_ZERO_CROSSINGS = 24
_PHASES = 320
_OFFSET_WEIGHT = 0.1


class Framer:
    def __init__(self, rate: int) -> None:
        self.rate = rate
        self._taps = _taps(rate)
        self._pending = np.zeros((self._taps.shape[1] - 1) // 2, np.float32)
        # A place in `_pending`, in units of 1 / MODEL_RATE of a sample, so that nothing drifts.
        self._place = 0
        self._offset = math.nan

    def frames(self, samples: Samples) -> Iterator[Samples]:
        """Without the constant offset that cheap microphones add."""
        self._pending = np.concatenate([self._pending, samples], dtype=np.float32)
        last, width = (FRAME - 1) * self.rate, self._taps.shape[1]
        while len(self._pending) >= (self._place + last) // MODEL_RATE + width:
            frame = np.empty(FRAME, np.float32)
            _interpolate(self._pending, self._taps, self._place, self.rate, MODEL_RATE, frame)
            self._offset = _centre(frame, self._offset)
            used, self._place = divmod(self._place + FRAME * self.rate, MODEL_RATE)
            self._pending = self._pending[used:]
            yield frame


@compiled("void(f4[::1], f4[:, ::1], i8, i8, i8, f4[::1])")
def _interpolate(
    samples: Samples, taps: Samples, place: int, step: int, unit: int, frame: Samples
) -> None:
    start, fraction = divmod(place, unit)
    for at in range(len(frame)):
        near, weights = samples[start:], taps[int(fraction * len(taps) / unit)]
        total = np.float32(0)
        for tap in range(len(weights)):
            total += near[tap] * weights[tap]
        frame[at] = total
        fraction += step
        while fraction >= unit:
            start, fraction = start + 1, fraction - unit


@compiled("f8(f4[::1], f8)")
def _centre(frame: Samples, offset: float) -> float:
    mean = 0.0
    for at in range(len(frame)):
        mean += frame[at] / len(frame)
    offset = mean if math.isnan(offset) else offset + _OFFSET_WEIGHT * (mean - offset)
    for at in range(len(frame)):
        frame[at] -= offset
    return offset


@lru_cache(maxsize=8)
def _taps(rate: int) -> Samples:
    if rate == MODEL_RATE:
        return np.ones((1, 1), np.float32)
    cutoff = 0.95 * min(1.0, MODEL_RATE / rate)
    half = round(_ZERO_CROSSINGS / cutoff)
    offsets = np.arange(1 - half, half + 1) - np.arange(_PHASES)[:, None] / _PHASES
    taps = np.sinc(cutoff * offsets) * np.i0(7 * np.sqrt(1 - (offsets / half) ** 2))
    return np.asarray(taps / taps.sum(axis=1, keepdims=True), np.float32)
