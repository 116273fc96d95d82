"""One call's ear: takes sound at any rate, in pieces of any size."""

from collections import deque

import numpy as np

from asr.audio import MODEL_RATE, Audio, Samples
from asr.listening.activity import FRAME, VoiceActivity
from asr.listening.echo import EchoFilter
from asr.listening.endpointing import Endpointer, NoiseFloor
from asr.listening.framing import Framer

_CLOCK_PIECES = 40


class Listener:
    def __init__(self, echo: EchoFilter | None = None) -> None:
        self.echo = echo or EchoFilter()
        self.endpointer = Endpointer()
        self._activity = VoiceActivity()
        self._noise = NoiseFloor()
        self._framer = Framer(MODEL_RATE)
        self._received_s = 0.0
        self._framed_s = 0.0
        self._offset = 0.0
        self._origins_s: deque[float] = deque(maxlen=_CLOCK_PIECES)

    def hear(self, audio: Audio, now_s: float) -> None:
        if audio.rate != self._framer.rate:
            self._framer = Framer(audio.rate)
        # Pieces arrive late but never early, so the promptest one tells when the stream began.
        self._received_s += audio.seconds
        self._origins_s.append(now_s - self._received_s)
        for frame in map(self._centred, self._framer.frames(audio.samples)):
            self._framed_s += FRAME / MODEL_RATE
            cleaned = self.echo.clean(frame, min(self._origins_s) + self._framed_s)
            probability = self._activity.probability(cleaned)
            self.endpointer.push(cleaned, probability, self._noise.update(frame))

    def hear_nothing(self, seconds: float, now_s: float) -> None:
        """For a line that sends no packets while the caller is silent."""
        rate = self._framer.rate
        self.hear(Audio(np.zeros(round(seconds * rate), np.float32), rate), now_s)

    def _centred(self, frame: Samples) -> Samples:
        """Without the constant offset that cheap microphones add."""
        weight = 0.1 if self._framed_s else 1.0
        self._offset += weight * (float(frame.sum()) / FRAME - self._offset)
        return frame - np.float32(self._offset)
