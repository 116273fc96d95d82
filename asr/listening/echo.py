"""Takes the agent's own voice out of what it hears.

Codecs, jitter buffers and sound cards with two clocks spoil a waveform, so this compares loudness
in bands and not samples. For each band and delay it tracks a low quantile of heard over played.
A caller's voice can only raise that ratio. Sound that outlasts every possible echo was the
caller's, so what it raised is lowered again.
"""

import math
from collections import deque
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from asr.audio import MODEL_RATE, Audio, Samples
from asr.compiled import compiled
from asr.listening.activity import FRAME

_HOP = FRAME // 2
_HOP_S = _HOP / MODEL_RATE
_WINDOW = np.sqrt(np.hanning(FRAME + 1)[:-1]).astype(np.float32)
_EDGES_HZ = (0, 300, 500, 700, 950, 1250, 1600, 2000, 2500, 3000, 3600, 5000)
_FIRST_BINS = np.array(_EDGES_HZ) * FRAME // MODEL_RATE
_BAND_OF_BIN = np.searchsorted(_FIRST_BINS, np.arange(_HOP + 1), "right") - 1
_BANDS = len(_EDGES_HZ)

# In hops: echoes up to 800 ms late, which may wander by 64 ms.
_DELAYS = 51
_JITTER = 4
_EDGE_HOPS = _DELAYS + _JITTER
_NEAR_DELAYS = 22
_FAR_ECHO_DB = -19.0
"""A late echo has crossed a network and is faint. Assuming more would mute an early caller."""

_SILENT_DB = -60.0
_TELLING_DB = -15.0
"""A band played more softly than this says more of the line's noise than of its echo."""
_RISE_DB, _FALL_DB = 1.0, 2.0
_FIRST_FALL_DB = 60.0
_UNDONE_LESSONS = 40
"""An interruption, from its first sound to the end of the latest echo."""
_ENDING_HOPS = _EDGE_HOPS + 8
"""The silence that follows what was played, and the last 130 ms of it."""


class _Caution(NamedTuple):
    margin_db: float
    caller_share: float
    """A hop is all echo unless this much of its power is unexplained."""


_STRICT = _Caution(7.0, 0.25)
_LENIENT = _Caution(3.0, 0.1)
"""Once the agent has given way, losing the caller's words is the greater risk."""


class EchoFilter:
    """Times are seconds on any one clock. What comes out is 16 ms behind what goes in."""

    def __init__(self, loudest_db: float = -12.0) -> None:
        """`loudest_db` is the echo to assume until the line has been heard."""
        self._gain_db = np.full((_DELAYS, _BANDS), loudest_db, np.float32)
        self._gain_db[:-_NEAR_DELAYS] = min(loudest_db, _FAR_ECHO_DB)
        self._fall_db = np.full_like(self._gain_db, _FIRST_FALL_DB)
        self._applied_db = self._gain_db
        self._earlier_db: deque[Samples] = deque(maxlen=_UNDONE_LESSONS)
        self._played_db = np.zeros((0, _BANDS), np.float32)
        self._first_hop = 0
        self._quiet_frames = self._lessons = 0
        self._input = np.zeros(_HOP + FRAME, np.float32)
        self._overlap: Samples | None = None

    def playing(self, audio: Audio, at_s: float) -> None:
        samples = np.pad(audio.resampled(MODEL_RATE).samples, _HOP)
        self._replace_from(round(at_s / _HOP_S), 10 * np.log10(_analysed(samples)[1]))

    def stopped(self, at_s: float) -> None:
        self._replace_from(round(at_s / _HOP_S), self._played_db[:0])

    def forget_played(self) -> None:
        self._played_db = self._played_db[:0]

    def clean(
        self, frame: Samples, ends_at_s: float, *, quiet: bool = False, in_speech: bool = False
    ) -> Samples:
        """A `quiet` frame has nothing to remove, but shows how little echo there is."""
        self._quiet_frames = self._quiet_frames + 1 if quiet else 0
        self._input = np.concatenate([self._input[-_HOP:], frame])
        # The newest window is centred one hop before the frame's end.
        newest = round(ends_at_s / _HOP_S) - 1 - self._first_hop
        if self._earlier_db and newest >= len(self._played_db) and not quiet:
            self._gain_db = np.minimum(self._gain_db, self._earlier_db[0])
            self._earlier_db.clear()
        # Once the line is known, a long quiet has little more to teach.
        idle = (
            self._lessons > 2 * _DELAYS and self._quiet_frames > _DELAYS and self._quiet_frames % 8
        )
        if idle or not _DELAYS <= newest < len(self._played_db):
            self._overlap = None
            return self._input[:FRAME]
        spectra, heard = _analysed(self._input)
        self._lessons += 1
        self._earlier_db.append(self._gain_db)
        self._gain_db = _taught(self._gain_db, self._fall_db, heard[1], self._played_db, newest)
        has_floor = in_speech and newest >= len(self._played_db) - _ENDING_HOPS
        self._applied_db = (
            np.minimum(self._gain_db, self._applied_db) if has_floor else self._gain_db
        )
        if self._quiet_frames > 1:
            self._overlap = None
            return self._input[:FRAME]
        caution = _LENIENT if has_floor else _STRICT
        for at in (0, 1):
            echo_db = _loudest_echo(self._applied_db, self._played_db, newest - 1 + at)
            _subtract(spectra[at], _BAND_OF_BIN, heard[at], echo_db, *caution)
        older, newer = np.fft.irfft(spectra) * _WINDOW
        if self._overlap is None:
            self._overlap = self._input[:_HOP] * _WINDOW[_HOP:] ** 2
        cleaned = np.concatenate([self._overlap + older[:_HOP], older[_HOP:] + newer[:_HOP]])
        self._overlap = newer[_HOP:]
        return cleaned

    def _replace_from(self, hop: int, played_db: Samples) -> None:
        """Keeps a minute of the past, and silence at both ends for every delay to look into."""
        end = hop - self._first_hop
        if 0 < end <= len(self._played_db):
            start = max(0, end - round(60 / _HOP_S))
            past = self._played_db[start:end]
            self._first_hop += start
        else:
            past, self._first_hop = _silence(_EDGE_HOPS), hop - _EDGE_HOPS
        self._played_db = np.concatenate([past, played_db, _silence(_EDGE_HOPS)])


def _analysed(samples: Samples) -> tuple[NDArray[np.complex64], Samples]:
    """The spectrum and the bands' powers of each window."""
    spectra = np.asarray(np.fft.rfft(_windows(samples, _WINDOW)), np.complex64)
    return spectra, _band_powers(spectra, _BAND_OF_BIN)


@compiled("f4[:, ::1](f4[::1], f4[::1])")
def _windows(samples: Samples, shape: Samples) -> Samples:
    hop = len(shape) // 2
    windows = np.empty((len(samples) // hop - 1, len(shape)), np.float32)
    for row in range(len(windows)):
        piece = samples[row * hop :]
        for at in range(len(shape)):
            windows[row, at] = piece[at] * shape[at]
    return windows


@compiled("f4[:, ::1](c8[:, ::1], i8[::1])")
def _band_powers(spectra: NDArray[np.complex64], band_of_bin: NDArray[np.int64]) -> Samples:
    powers = np.full((len(spectra), _BANDS), 10 ** (_SILENT_DB / 10), np.float32)
    for row in range(len(spectra)):
        for at, value in enumerate(spectra[row]):
            powers[row, band_of_bin[at]] += value.real * value.real + value.imag * value.imag
    return powers


@compiled("f4[:, ::1](f4[:, ::1], f4[:, ::1], f4[::1], f4[:, ::1], i8)")
def _taught(
    gain_db: Samples, fall_db: Samples, heard: Samples, played_db: Samples, hop: int
) -> Samples:
    """The gains, a step nearer to what was heard at this hop. Their next fall is shortened."""
    taught_db = gain_db.copy()
    for band in range(_BANDS):
        heard_db = 10 * math.log10(heard[band])
        for delay in range(_DELAYS):
            source_db = played_db[hop - _DELAYS + 1 + delay, band]
            if source_db > _TELLING_DB:
                step = heard_db - source_db - gain_db[delay, band]
                taught_db[delay, band] += min(max(step, -fall_db[delay, band]), _RISE_DB)
                # The first evidence is taken whole. Later, a lost packet must not pass for no echo.
                fall_db[delay, band] = max(0.6 * fall_db[delay, band], _FALL_DB)
    return taught_db


@compiled("f4[::1](f4[:, ::1], f4[:, ::1], i8)")
def _loudest_echo(gain_db: Samples, played_db: Samples, hop: int) -> Samples:
    """In each band, in decibels, over every delay and its wandering."""
    echo_db = np.full(_BANDS, -np.inf, np.float32)
    for delay in range(_DELAYS):
        source = hop - _DELAYS + 1 + delay
        for near in range(max(source - _JITTER, 0), min(source + _JITTER + 1, len(played_db))):
            for band in range(_BANDS):
                echo_db[band] = max(echo_db[band], played_db[near, band] + gain_db[delay, band])
    return echo_db


@compiled("void(c8[::1], i8[::1], f4[::1], f4[::1], f8, f8)")
def _subtract(
    spectrum: NDArray[np.complex64],
    band_of_bin: NDArray[np.int64],
    heard: Samples,
    echo_db: Samples,
    margin_db: float,
    caller_share: float,
) -> None:
    keep, surplus = np.empty(_BANDS, np.float32), 0.0
    for band in range(_BANDS):
        unexplained = max(heard[band] - 10 ** ((echo_db[band] + margin_db) / 10), 0)
        keep[band] = math.sqrt(unexplained / heard[band])
        surplus += unexplained - caller_share * heard[band]
    for at in range(len(spectrum)):
        spectrum[at] *= keep[band_of_bin[at]] if surplus >= 0 else 0


def _silence(hops: int) -> Samples:
    return np.full((hops, _BANDS), _SILENT_DB, np.float32)
