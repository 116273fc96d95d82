"""The phone network at run time, in NumPy, and the file that holds it."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from safetensors import SafetensorError, safe_open
from safetensors.numpy import save

from asr.acoustic.mel import Matrix
from asr.acoustic.phonotactics import Phonotactics
from grammars.errors import FileError

FORMAT = "sportello-acoustic-model"
FORMAT_VERSION = 1
SHIPPED = Path(__file__).parent / "data" / "italian.safetensors"

_CARD = ("phones", "whisper", "encoder_layers", "dilations", "training")


@dataclass(frozen=True, eq=False)
class PhoneNetwork:
    """Residual convolutions over pairs of encoder frames; asr.training.network is its twin."""

    tensors: dict[str, Matrix]
    phones: tuple[str, ...]
    whisper: str
    encoder_layers: int
    dilations: tuple[int, ...]
    phonotactics: Phonotactics
    training: dict[str, Any]
    """The data and settings that made it."""

    def log_probs(self, features: Matrix) -> Matrix:
        """[frame, phone] from an even number of encoder frames."""
        scaled = (features - self.tensors["mean"]) * self.tensors["scale"]
        hidden = self._linear("input", _normalise(scaled).reshape(len(features) // 2, -1))
        for index, step in enumerate(self.dilations):
            padded = np.pad(_normalise(hidden), ((step, step), (0, 0)))
            context = np.hstack([padded[: -2 * step], padded[step:-step], padded[2 * step :]])
            hidden += np.maximum(self._linear(f"blocks.{index}", context), 0)
        logits = self._linear("output", _normalise(hidden)).reshape(len(features), -1)
        logits -= logits.max(axis=1, keepdims=True)
        return logits - np.log(np.exp(logits).sum(axis=1, keepdims=True))

    def _linear(self, name: str, values: Matrix) -> Matrix:
        return values @ self.tensors[f"{name}.weight"].T + self.tensors[f"{name}.bias"]

    def save(self, path: Path) -> None:
        card = {name: getattr(self, name) for name in _CARD}
        # One entry: the library writes several in a random order, and a seed should fix the bytes.
        metadata = {FORMAT: json.dumps({"version": FORMAT_VERSION, **card})}
        halves = {name: tensor.astype(np.float16) for name, tensor in self.tensors.items()}
        partial = path.with_name(f".{path.name}.partial")
        try:
            partial.write_bytes(save(halves | vars(self.phonotactics), metadata))
            partial.replace(path)
        except OSError as error:
            raise FileError(str(path), None, f"cannot be written: {error.strerror}") from error

    @classmethod
    def read(cls, path: Path = SHIPPED) -> "PhoneNetwork":
        remedy = "give a file written by `sportello train`"
        if not path.is_file():
            raise FileError(str(path), None, f"there is no such file; {remedy}")
        try:
            with safe_open(path, "np") as file:
                card = json.loads(file.metadata()[FORMAT])
                version = card.pop("version")
                if version <= FORMAT_VERSION:
                    names = set(file.keys()) - {"keys", "counts"}
                    runs = Phonotactics(file.get_tensor("keys"), file.get_tensor("counts"))
                    tensors = {name: file.get_tensor(name).astype(np.float32) for name in names}
                    lists = {name: tuple(card[name]) for name in ("phones", "dilations")}
                    network = cls(tensors, phonotactics=runs, **card | lists)
                    network.log_probs(np.zeros((2, len(tensors["mean"])), np.float32))
                    return network
        except (SafetensorError, OSError, KeyError, TypeError, ValueError) as error:
            raise FileError(str(path), None, f"is not a whole acoustic model; {remedy}") from error
        cause = f"has format {version}, newer than this program's {FORMAT_VERSION}"
        raise FileError(str(path), None, f"{cause}; upgrade Sportello")


def _normalise(values: Matrix) -> Matrix:
    centred = values - values.mean(axis=1, keepdims=True)
    return centred / np.sqrt((centred**2).mean(axis=1, keepdims=True) + 1e-5)
