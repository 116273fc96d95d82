"""How likely each frame of a stream is to be speech.

The model is Silero VAD 6.3 (MIT), as its authors publish it.
"""

from collections import deque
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
        self._recent = deque([np.zeros(FRAME, np.float32)], maxlen=_CATCH_UP_FRAMES + 2)
        self._hidden = self._cell = np.zeros((1, 1, 128), np.float32)

    def skip(self, frame: Samples) -> None:
        """For a frame too quiet to matter, as most of a call is."""
        self._recent.append(frame)

    def probability(self, frame: Samples) -> float:
        """The model first catches up on what it skipped, to know the line's noise."""
        self._recent.append(frame)
        pairs = pairwise(self._recent)
        windows = np.array([np.concatenate([before[-_CONTEXT:], each]) for before, each in pairs])
        self._recent.clear()
        self._recent.append(frame)
        inputs = {"input": windows, "h": self._hidden, "c": self._cell}
        speech, self._hidden, self._cell = self._model.run(["speech_probs", "hn", "cn"], inputs)
        return float(speech.flat[-1])
