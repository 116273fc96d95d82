"""Whisper's log-mel spectrogram, for a window of any length."""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from asr.audio import MODEL_RATE, Samples

Matrix = NDArray[np.float32]

HOP = 160
_WINDOW = np.hanning(401)[:-1].astype(np.float32)


@cache
def mel_filters(bands: int) -> Matrix:
    """Slaney's triangles, [frequency, band]: linear up to 1 kHz, logarithmic above."""
    log_step = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(MODEL_RATE / 2000) / log_step, bands + 2)
    edges = np.where(mels < 15, mels * 200 / 3, 1000 * np.exp(log_step * (mels - 15)))
    hertz = np.fft.rfftfreq(len(_WINDOW), 1 / MODEL_RATE)[:, None]
    low, middle, high = edges[:-2], edges[1:-1], edges[2:]
    slopes = np.minimum((hertz - low) / (middle - low), (high - hertz) / (high - middle))
    return (np.maximum(slopes, 0) * 2 / (high - low)).astype(np.float32)


def mel_power(samples: Samples, bands: int = 80) -> Matrix:
    """[frame, band], a frame every 10 ms of 16 kHz sound."""
    padded = np.pad(samples.astype(np.float32, copy=False), len(_WINDOW) // 2)
    frames = sliding_window_view(padded, len(_WINDOW))[::HOP][: len(samples) // HOP]
    spectrum = np.fft.rfft(frames * _WINDOW)
    power = (spectrum.real**2 + spectrum.imag**2).astype(np.float32, copy=False)
    return power @ mel_filters(bands)


def log_mel(samples: Samples, bands: int = 80) -> Matrix:
    """[band, frame], scaled as Whisper expects."""
    levels = np.log10(np.maximum(mel_power(samples, bands), 1e-10))
    return np.ascontiguousarray((np.maximum(levels, levels.max() - 8).T + 4) / 4, np.float32)
