"""Cepstra in, phones out: one hidden layer, and a search that knows each category's duration."""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from safetensors import SafetensorError, safe_open
from safetensors.numpy import save

from asr.acoustic.encoder import level
from asr.acoustic.mel import Matrix, mel_power
from asr.audio import Audio
from asr.training.baseline.categories import phone_loop
from grammars.errors import FileError

FORMAT = "sportello-baseline-model"
FORMAT_VERSION = 1

_BANDS, _CEPSTRA = 24, 13
_WINDOW_FRAMES = np.array([-6, -3, 0, 3, 6])
_SHORT_FRAME_COST = 4.0
_PHONE_COST = 4.0


def features(audio: Audio) -> Matrix:
    """[frame, 130]: mean-free cepstra and their deltas, at five places 30 ms apart."""
    cosines = np.cos(np.pi / _BANDS * np.outer(np.arange(_BANDS) + 0.5, np.arange(_CEPSTRA)))
    cepstra = np.log(mel_power(np.pad(level(audio), 800), _BANDS) + 1e-5) @ cosines
    cepstra -= cepstra.mean(axis=0)
    edged = np.pad(cepstra, ((2, 2), (0, 0)), "edge")
    deltas = (2 * (edged[4:] - edged[:-4]) + edged[3:-1] - edged[1:-3]) / 10
    around = np.add.outer(np.arange(len(cepstra)), _WINDOW_FRAMES).clip(0, len(cepstra) - 1)
    return np.hstack([cepstra, deltas])[around].reshape(len(cepstra), -1).astype(np.float32)


@cache
def _loop() -> tuple[list[str], NDArray[np.int64], NDArray[np.int64]]:
    labels, before = phone_loop()
    width = max(map(len, before))
    sources = np.array([row + row[:1] * (width - len(row)) for row in before])
    return [unit for unit, _ in labels], np.array([category for _, category in labels]), sources


@dataclass(frozen=True, eq=False)
class Baseline:
    tensors: dict[str, Matrix]
    training: dict[str, Any]

    def log_likelihoods(self, inputs: Matrix) -> Matrix:
        """[frame, category], up to a constant a frame. Dividing by the prior flattens it."""
        t = self.tensors
        hidden = np.maximum((inputs * t["scale"]) @ t["0.weight"].T + t["0.bias"], 0)
        return hidden @ t["2.weight"].T + t["2.bias"] - t["log_prior"]

    def hear_phones(self, audio: Audio) -> list[str]:
        begun, categories, sources = _loop()
        scores = self.log_likelihoods(features(audio))[:, categories]
        shortest = self.tensors["min_frames"][categories]
        entry = _PHONE_COST * np.array([bool(unit) for unit in begun])
        states = np.arange(len(begun))
        total, frames_in = np.where(states == 0, 0.0, -np.inf), np.ones(len(states))
        came_from = np.empty(scores.shape, np.int16)
        for frame, row in enumerate(scores):
            leaving = total - _SHORT_FRAME_COST * np.maximum(shortest - frames_in, 0)
            source = sources[states, leaving[sources].argmax(axis=1)]
            moved = leaving[source] - entry > total
            came_from[frame] = np.where(moved, source, states)
            total = np.where(moved, leaving[source] - entry, total) + row
            frames_in = np.where(moved, 1, frames_in + 1)
        units, state = [], int(total.argmax())
        for row in came_from[::-1]:
            if row[state] != state and begun[state]:
                units.append(begun[state])
            state = row[state]
        return units[::-1]

    def save(self, path: Path) -> None:
        card = json.dumps({"version": FORMAT_VERSION, "training": self.training})
        halves = {name: tensor.astype(np.float16) for name, tensor in self.tensors.items()}
        try:
            path.write_bytes(save(halves, {FORMAT: card}))
        except OSError as error:
            raise FileError(str(path), None, f"cannot be written: {error.strerror}") from error

    @classmethod
    def read(cls, path: Path) -> "Baseline":
        try:
            with safe_open(path, "np") as file:
                card, names = json.loads(file.metadata()[FORMAT]), file.keys()
                if card["version"] <= FORMAT_VERSION:
                    tensors = {name: file.get_tensor(name).astype(np.float32) for name in names}
                    return cls(tensors, card["training"])
        except (SafetensorError, OSError, KeyError, TypeError, ValueError) as error:
            cause = "is not a model from `sportello train --engine baseline`"
            raise FileError(str(path), None, cause) from error
        raise FileError(str(path), None, "is from a newer Sportello; upgrade this one")
