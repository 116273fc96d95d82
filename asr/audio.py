"""Mono sound in memory."""

from dataclasses import dataclass

import numpy as np
import soxr
from numpy.typing import NDArray

Samples = NDArray[np.float32]

MODEL_RATE = 16_000

_PCM16_STEP = np.float32(1 / 32768)


@dataclass(frozen=True, eq=False)
class Audio:
    samples: Samples
    """Between -1 and 1."""
    rate: int

    @classmethod
    def from_pcm16(cls, data: bytes, rate: int) -> "Audio":
        """From signed little-endian samples."""
        return cls(np.frombuffer(data, "<i2") * _PCM16_STEP, rate)

    def to_pcm16(self) -> bytes:
        return np.clip(np.rint(self.samples * 32768), -32768, 32767).astype("<i2").tobytes()

    @property
    def seconds(self) -> float:
        return len(self.samples) / self.rate

    def resampled(self, rate: int) -> "Audio":
        if rate == self.rate:
            return self
        return Audio(soxr.resample(self.samples, self.rate, rate), rate)
