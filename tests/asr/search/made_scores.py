"""Phone scores made from text, so that the search is tested apart from the network."""

import numpy as np

from asr.acoustic.phones import PHONES
from asr.acoustic.scores import Scores
from asr.search.frames import prepare_frames
from asr.search.tuning import Tuning


def frames_of(units, seed=0, sureness=12.0):
    """Each phone is one frame in four, as the network gives them."""
    said = [0] * 10 + [x for unit in units for x in (unit, 0, 0, 0)] + [0] * 20
    logits = np.random.default_rng(seed).normal(size=(len(said), len(PHONES)))
    logits[np.arange(len(said)), said] += sureness
    logits -= np.log(np.exp(logits).sum(axis=1, keepdims=True))
    return prepare_frames(Scores(logits.astype("f4"), PHONES, 20, 0), None, Tuning())
