"""Synthesized sound, and what makes it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
import soxr
from numpy.typing import NDArray

_AUDIBLE = 80
_MARGIN_MS = 10


@dataclass(frozen=True, eq=False)
class Speech:
    samples: NDArray[np.int16]
    rate: int

    @classmethod
    def joined(cls, parts: Sequence["Speech"]) -> "Speech":
        if not parts:
            return cls(np.zeros(0, np.int16), 16_000)
        rate = parts[0].rate
        return cls(np.concatenate([part.resampled(rate).samples for part in parts]), rate)

    @property
    def seconds(self) -> float:
        return len(self.samples) / self.rate

    def to_pcm16(self) -> bytes:
        """Signed little-endian samples."""
        return self.samples.astype("<i2").tobytes()

    def resampled(self, rate: int) -> "Speech":
        if rate == self.rate:
            return self
        # Through floats, because soxr dithers integers and silence would no longer be silent.
        samples = soxr.resample(self.samples.astype(np.float32), self.rate, rate)
        return Speech(np.clip(np.rint(samples), -32768, 32767).astype(np.int16), rate)

    def trimmed(self) -> "Speech":
        """Without the silence that synthesizers put at both ends."""
        audible = np.flatnonzero((self.samples > _AUDIBLE) | (self.samples < -_AUDIBLE))
        if not len(audible):
            return Speech(self.samples[:0].copy(), self.rate)
        margin = self.rate * _MARGIN_MS // 1000
        start, end = max(0, audible[0] - margin), audible[-1] + margin
        return Speech(self.samples[start:end].copy(), self.rate)

    def after_pause(self, pause_ms: int) -> "Speech":
        return Speech(np.pad(self.samples, (self.rate * pause_ms // 1000, 0)), self.rate)


class Synthesizer(Protocol):
    """Must be safe to call from several threads."""

    def speaks(self, language: str) -> bool: ...

    def synthesize(self, clause: str, language: str) -> Speech:
        """Raises `UnavailableError` when the engine fails."""
