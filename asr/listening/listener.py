"""One call's ear: takes sound at any rate, in pieces of any size."""

from collections import deque

import numpy as np

from asr.audio import MODEL_RATE, Audio, Samples
from asr.listening.activity import FRAME, VoiceActivity
from asr.listening.echo import EchoFilter
from asr.listening.endpointing import Endpointer, NoiseFloor, frame_power, is_quiet
from asr.listening.framing import Framer

_CLOCK_MEMORY_S = 1.0
_FRAMES_AT_ONCE = 4
"""In mid-word the model judges this many in one run: fewer make no pause that anything awaits."""


class StreamClock:
    """When a stream began. Its pieces come late but never early, so the promptest one tells."""

    def __init__(self) -> None:
        self._received_s = 0.0
        self._promptest: deque[tuple[float, float]] = deque()

    def origin_s(self, piece_s: float, now_s: float) -> float:
        self._received_s += piece_s
        origin_s = now_s - self._received_s
        while self._promptest and self._promptest[-1][0] >= origin_s:
            self._promptest.pop()
        self._promptest.append((origin_s, now_s))
        # Lost packets and drifting clocks move the origin for good.
        while self._promptest[0][1] < now_s - _CLOCK_MEMORY_S:
            self._promptest.popleft()
        return self._promptest[0][0]


class Listener:
    def __init__(self, echo: EchoFilter | None = None) -> None:
        self.echo = echo or EchoFilter()
        self.endpointer = Endpointer()
        self._activity = VoiceActivity()
        self._noise = NoiseFloor()
        self._framer = Framer(MODEL_RATE)
        self._clock = StreamClock()
        self._framed_s = 0.0
        self._unjudged: list[tuple[Samples, float]] = []

    def hear(self, audio: Audio, now_s: float) -> None:
        if audio.rate != self._framer.rate:
            self._framer = Framer(audio.rate)
        origin_s = self._clock.origin_s(audio.seconds, now_s)
        for frame in self._framer.frames(audio.samples):
            self._framed_s += FRAME / MODEL_RATE
            self._hear_frame(frame, origin_s + self._framed_s)

    def hear_nothing(self, seconds: float, now_s: float) -> None:
        """For a line that sends no packets while the caller is silent."""
        rate = self._framer.rate
        self.hear(Audio(np.zeros(round(seconds * rate), np.float32), rate), now_s)

    def _hear_frame(self, frame: Samples, ends_at_s: float) -> None:
        power = frame_power(frame)
        noise = self._noise.update(power)
        quiet, in_speech = is_quiet(power, noise), self.endpointer.speech_ms > 0
        cleaned = self.echo.clean(frame, ends_at_s, quiet=quiet, in_speech=in_speech)
        if is_quiet(frame_power(cleaned), noise):
            self._judge()
            self._activity.skip(cleaned)
            self.endpointer.push(cleaned, 0.0, noise)
            return
        self._unjudged.append((cleaned, noise))
        if not in_speech or self.endpointer.pause_ms or len(self._unjudged) >= _FRAMES_AT_ONCE:
            self._judge()

    def _judge(self) -> None:
        if self._unjudged:
            probabilities = self._activity.probabilities([frame for frame, _ in self._unjudged])
            for (frame, noise), probability in zip(self._unjudged, probabilities, strict=True):
                self.endpointer.push(frame, probability, noise)
            self._unjudged.clear()
