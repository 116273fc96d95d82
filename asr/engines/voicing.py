"""Whether a sound has a near voice in it. A phone model also finds words in knocks and crowds."""

import numpy as np

from asr.acoustic.encoder import level
from asr.audio import Audio
from asr.listening.activity import FRAME, speech_probabilities
from asr.search.rejection import Voicing

_FRAMES_AVERAGED = 3
_SURE = 0.97


def voicing(audio: Audio) -> Voicing:
    samples = level(audio)
    frames = np.pad(samples, (2 * FRAME, 4 * FRAME - len(samples) % FRAME)).reshape(-1, FRAME)
    recent, peak = [0.0] * _FRAMES_AVERAGED, 0.0
    for probability in speech_probabilities(frames):
        recent = [*recent[1:], probability]
        peak = max(peak, sum(recent) / _FRAMES_AVERAGED)
        # So speech costs only its first syllable.
        if peak > _SURE:
            break
    levels_db = 20 * np.log10(frames[2:-3].std(axis=1) + 1e-5)
    loud_db = np.sort(levels_db)[-_FRAMES_AVERAGED:].mean()
    return Voicing(peak, float(loud_db - np.percentile(levels_db, 15)))
