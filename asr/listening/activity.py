"""How likely each frame of a stream is to be speech.

The model is Silero VAD 6.3 (MIT), as its authors publish it.
"""

from functools import cache
from importlib.resources import files

import numpy as np
import onnxruntime

from asr.audio import MODEL_RATE, Samples

FRAME = 512
FRAME_MS = FRAME * 1000 // MODEL_RATE

_CONTEXT = 64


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
        self._window = np.zeros((1, _CONTEXT + FRAME), np.float32)
        self._hidden = self._cell = np.zeros((1, 1, 128), np.float32)

    def probability(self, frame: Samples) -> float:
        self._window[0, :_CONTEXT] = self._window[0, -_CONTEXT:]
        self._window[0, _CONTEXT:] = frame
        inputs = {"input": self._window, "h": self._hidden, "c": self._cell}
        speech, self._hidden, self._cell = self._model.run(["speech_probs", "hn", "cn"], inputs)
        return float(speech.item())
