"""Synthetic sounds that are not speech: backgrounds, and the small events of a call."""

from collections.abc import Sequence

import numpy as np
from numpy.random import Generator
from scipy import fft

from asr.audio import MODEL_RATE, Samples


def unit_power(samples: Samples) -> Samples:
    return (samples / (samples.std() + 1e-9)).astype(np.float32)


def wander(length: int, knots: int, spread: float, rng: Generator) -> Samples:
    """A random broken line around zero."""
    heights = rng.normal(0, spread, max(knots, 2))
    steps = np.linspace(0, len(heights) - 1, length)
    return np.interp(steps, np.arange(len(heights)), heights).astype(np.float32)


def colour(samples: Samples, rng: Generator, spread_db: float, tilt_db: float = 0) -> Samples:
    """Through a random smooth filter; the tilt is per octave."""
    size = fft.next_fast_len(len(samples) + 256, real=True)
    octaves = np.log2(1 + fft.rfftfreq(size, 1 / MODEL_RATE) / 150)
    knots = np.linspace(0, octaves[-1], rng.integers(4, 14))
    gain_db = np.interp(octaves, knots, rng.normal(0, spread_db, len(knots)) + tilt_db * knots)
    gain = np.exp((gain_db / 8.686).astype(np.float32))
    return fft.irfft(fft.rfft(samples, size) * gain, size)[: len(samples)]


def _white(length: int, rng: Generator) -> Samples:
    return rng.standard_normal(length, np.float32)


def _rumble(length: int, rng: Generator) -> Samples:
    swell = wander(length, int(length / MODEL_RATE * rng.uniform(0.5, 8)), rng.uniform(0, 0.6), rng)
    return colour(_white(length, rng), rng, 5, rng.uniform(-8, 1)) * np.exp(swell)


def _tone(length: int, rng: Generator) -> Samples:
    """Mains hum, an engine, a beep, a horn or a note of music."""
    hertz = np.exp(rng.uniform(np.log(50), np.log(1800)))
    drift = wander(length, 4, rng.choice([0, 0.01, 0.1]), rng)
    phase = np.cumsum(hertz * np.exp(drift) * (2 * np.pi / MODEL_RATE)).astype(np.float32)
    overtones = range(1, min(int(rng.integers(2, 10)), int(7000 / hertz)) + 1)
    return np.sum([np.sin(n * phase) * rng.uniform(0, 1) / n for n in overtones], axis=0)


def event(rng: Generator) -> Samples:
    """A click, a knock, a clink, a beep, a breath or a cough."""
    kind = rng.integers(6)
    seconds = rng.uniform(
        *((0.004, 0.03), (0.05, 0.3), (0.1, 0.5), (0.1, 0.6), (0.3, 1), (0.15, 0.5))[kind]
    )
    length = int(seconds * MODEL_RATE)
    time = np.linspace(0, 1, length, dtype=np.float32)
    decay = np.exp(-time * rng.uniform(3, 8))
    if kind < 2:
        return unit_power(colour(_white(length, rng), rng, 8, -4.0 * kind) * decay)
    if kind < 4:
        return unit_power(_tone(length, rng) * (decay if kind == 2 else 1))
    air = _resonate(_white(length, rng), rng)
    if kind == 4:
        return unit_power(air * np.sin(np.pi * time ** rng.uniform(0.5, 1.5)) ** 2)
    pulses = np.diff(np.floor(np.cumsum(rng.uniform(90, 300) * (1.2 - time / 2)) / MODEL_RATE))
    voice = _resonate(np.append(pulses, 0).astype(np.float32), rng) * time * rng.uniform(0, 3)
    cough = (air + voice) * decay * np.minimum(time * 30, 1)
    return unit_power(
        np.concatenate([cough * rng.uniform(0.5, 1) for _ in range(rng.integers(1, 4))])
    )


def _resonate(source: Samples, rng: Generator) -> Samples:
    hertz = fft.rfftfreq(len(source), 1 / MODEL_RATE)
    formants = rng.uniform((300, 900, 2200, 3200), (900, 2000, 3000, 4500))
    peaks = [
        rng.uniform(0.2, 1) / np.hypot(1, (hertz - f) / rng.uniform(60, 300)) for f in formants
    ]
    return unit_power(fft.irfft(fft.rfft(source) * np.sum(peaks, axis=0), len(source)))


def scatter_events(length: int, count: int, rng: Generator) -> Samples:
    track = np.zeros(length, np.float32)
    for _ in range(count):
        start = rng.integers(max(length - 2000, 1))
        sound = event(rng)[: length - start]
        track[start : start + len(sound)] += sound * rng.uniform(0.2, 1)
    return track


def babble(length: int, talkers: Sequence[Samples], rng: Generator) -> Samples:
    crowd = np.zeros(length, np.float32)
    for index in rng.integers(len(talkers), size=rng.integers(5, 12)):
        talk = talkers[index]
        crowd += unit_power(np.resize(np.roll(talk, rng.integers(len(talk))), length))
    return colour(crowd, rng, 3, rng.uniform(-3, 0))


def background(length: int, talkers: Sequence[Samples], rng: Generator) -> Samples:
    """A street, a machine or a crowded room, at unit power."""
    sound = unit_power(_rumble(length, rng))
    if talkers and rng.random() < 0.4:
        sound += unit_power(babble(length, talkers, rng)) * rng.uniform(1, 4)
    if rng.random() < 0.15:
        sound += unit_power(_tone(length, rng)) * rng.uniform(0.2, 2)
    if rng.random() < 0.3:
        sound += scatter_events(length, 1 + length // MODEL_RATE, rng) * rng.uniform(0.5, 3)
    return unit_power(sound)
