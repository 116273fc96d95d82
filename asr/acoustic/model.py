"""Audio in, phone scores out. One model serves every call, from any thread."""

import threading
from itertools import pairwise
from pathlib import Path

import ctranslate2
import numpy as np

from asr.acoustic.encoder import FRAME_MS, LEAD_MS, encode, level, open_whisper, window
from asr.acoustic.mel import Matrix
from asr.acoustic.network import SHIPPED, PhoneNetwork
from asr.acoustic.phonotactics import decode_phones
from asr.acoustic.scores import Scores
from asr.acoustic.whisper import Progress, ensure_whisper
from asr.audio import Audio

WHISPER_SECONDS = 30

# Attention costs the square of the length, so long audio is encoded in overlapping pieces.
_PIECE_FRAMES = 500
_OVERLAP_FRAMES = 50


class AcousticModel:
    def __init__(
        self, network: PhoneNetwork, threads: int, workers: int, progress: Progress | None
    ) -> None:
        self.network = network
        self.phones = network.phones
        self.whisper_folder = ensure_whisper(network.whisper, progress)
        folder = ensure_whisper(network.whisper, progress, encoder_layers=network.encoder_layers)
        self._encoder = open_whisper(folder, threads, workers)
        self._threads = (threads, workers)
        self._whisper: ctranslate2.models.Whisper | None = None
        self._lock = threading.Lock()

    @classmethod
    def load(
        cls,
        weights: Path | None = None,
        *,
        threads: int = 0,
        workers: int = 1,
        progress: Progress | None = None,
    ) -> "AcousticModel":
        """`workers` utterances are encoded at once, on `threads` threads each (0: automatic)."""
        return cls(PhoneNetwork.read(weights or SHIPPED), threads, workers, progress)

    @property
    def whisper(self) -> ctranslate2.models.Whisper:
        """The whole of Whisper, decoder included, loaded at its first use."""
        with self._lock:
            if self._whisper is None:
                self._whisper = open_whisper(self.whisper_folder, *self._threads)
            return self._whisper

    def encode(self, audio: Audio, window_seconds: float = 10) -> ctranslate2.StorageView:
        """The first 30 seconds for Whisper's decoder, which repeats itself on short windows."""
        mel = window(level(audio), window_seconds)[None, :, : WHISPER_SECONDS * 100]
        return self.whisper.encode(ctranslate2.StorageView.from_array(np.ascontiguousarray(mel)))

    def score(self, audio: Audio) -> Scores:
        log_probs = self.network.log_probs(self.features(window(level(audio))))
        return Scores(log_probs, self.phones, FRAME_MS, -LEAD_MS)

    def hear_phones(self, audio: Audio) -> list[str]:
        """Units with no grammar and no lexicon; `phones.to_sampa` writes them out."""
        return decode_phones(self.score(audio), self.network.phonotactics)

    def features(self, mel: Matrix) -> Matrix:
        frames = mel.shape[1] // 2
        edges = np.linspace(0, frames, -(-frames // _PIECE_FRAMES) + 1).astype(int)
        pieces = []
        for start, end in pairwise(edges):
            first = max(start - _OVERLAP_FRAMES, 0)
            encoded = encode(self._encoder, mel[:, 2 * first : 2 * (end + _OVERLAP_FRAMES)])
            pieces.append(encoded[start - first : end - first])
        return np.concatenate(pieces)
