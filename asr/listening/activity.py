"""How likely each frame of a stream is to be speech.

The model is Silero VAD 6.3 (MIT), as its authors publish it.
"""

from collections import deque
from collections.abc import Iterator, Sequence
from functools import cache
from importlib.resources import files
from itertools import pairwise

import numpy as np
import onnxruntime

from asr.audio import MODEL_RATE, Samples

FRAME = 512
FRAME_MS = FRAME * 1000 // MODEL_RATE

_CONTEXT = 64
_CATCH_UP_FRAMES = 8
_BATCH_FRAMES = 8


@cache
def load_silero() -> onnxruntime.InferenceSession:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    model = files(__package__).joinpath("silero_vad.onnx").read_bytes()
    return onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])


class VoiceActivity:
    """One stream's state, around the one shared model."""

    def __init__(self) -> None:
        self._model = load_silero()
        self._recent = deque([np.zeros(FRAME, np.float32)], maxlen=_CATCH_UP_FRAMES + 1)
        self._hidden = self._cell = np.zeros((1, 1, 128), np.float32)

    def skip(self, frame: Samples) -> None:
        """For a frame too quiet to matter, as most of a call is."""
        self._recent.append(frame)

    def probabilities(self, frames: Sequence[Samples]) -> list[float]:
        """The model first catches up on what it skipped, to know the line's noise."""
        pairs = pairwise([*self._recent, *frames])
        parts = [part for before, each in pairs for part in (before[-_CONTEXT:], each)]
        windows = np.concatenate(parts).reshape(-1, _CONTEXT + FRAME)
        self._recent.clear()
        self._recent.append(frames[-1])
        inputs = {"input": windows, "h": self._hidden, "c": self._cell}
        speech, self._hidden, self._cell = self._model.run(["speech_probs", "hn", "cn"], inputs)
        return list(speech.ravel()[-len(frames) :].tolist())


def speech_probabilities(frames: Samples) -> Iterator[float]:
    """Of a recording's frames, worked out a few at a time for a reader that may stop early."""
    activity = VoiceActivity()
    for start in range(0, len(frames), _BATCH_FRAMES):
        yield from activity.probabilities(list(frames[start : start + _BATCH_FRAMES]))
