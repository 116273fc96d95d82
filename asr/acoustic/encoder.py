"""Whisper's encoder on windows no longer than the utterance."""

from pathlib import Path

import ctranslate2
import numpy as np

from asr.acoustic.mel import Matrix, log_mel
from asr.audio import MODEL_RATE, Audio, Samples
from grammars.errors import UnavailableError

FRAME_MS = 20
LEAD_MS = 100
TAIL_MS = 300

_FRAME = MODEL_RATE * FRAME_MS // 1000
_SPEECH_RMS = 0.1
_FAINTEST_RMS = 1e-5


def level(audio: Audio) -> Samples:
    """16 kHz samples with no DC offset, their loud frames at one fixed level."""
    if not len(audio.samples):
        return np.zeros(0, np.float32)
    samples = np.nan_to_num(audio.samples, posinf=0, neginf=0).astype(np.float32)
    samples = Audio(samples - samples.mean(), audio.rate).resampled(MODEL_RATE).samples
    frames = np.pad(samples, (0, _FRAME - len(samples) % _FRAME)).reshape(-1, _FRAME)
    # The loudest fifth of a second: a click does not set it, nor does the length of the silence.
    loud = np.median(np.sort(frames.std(axis=1))[-10:])
    return samples * np.float32(_SPEECH_RMS / max(loud, _FAINTEST_RMS))


def window(samples: Samples, min_seconds: float = 0) -> Matrix:
    """The log-mel of levelled samples between silences, for an even number of encoder frames."""
    lead, tail = (ms * MODEL_RATE // 1000 for ms in (LEAD_MS, TAIL_MS))
    length = max(lead + len(samples) + tail, round(min_seconds * MODEL_RATE))
    length += -length % (2 * _FRAME)
    return log_mel(np.pad(samples, (lead, length - lead - len(samples))))


def open_whisper(folder: Path, threads: int = 0, workers: int = 1) -> ctranslate2.models.Whisper:
    try:
        return ctranslate2.models.Whisper(
            str(folder), compute_type="int8", intra_threads=threads, inter_threads=workers
        )
    except (RuntimeError, ValueError) as error:
        raise UnavailableError(
            f"the speech model in {folder} does not load ({error}); delete that folder and retry"
        ) from error


def encode(whisper: ctranslate2.models.Whisper, mel: Matrix) -> Matrix:
    """[frame, feature], a frame every `FRAME_MS`."""
    batch = np.ascontiguousarray(mel[None], np.float32)
    return np.array(whisper.encode(ctranslate2.StorageView.from_array(batch)))[0]
