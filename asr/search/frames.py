"""Phone scores made ready for search: softened, and with the frames that say nothing merged."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from asr.acoustic.phones import FOLDED, PHONES, VOWELS, fold_unit
from asr.acoustic.phonotactics import Phonotactics
from asr.acoustic.scores import Scores
from asr.search.tuning import Tuning

Floats = NDArray[np.float32]
Indices = NDArray[np.intp]

UNIT = {phone: index for index, phone in enumerate(PHONES)}
BLANK = 0

_SURE = 0.95
_RAREST_PHONE = -7.0
_PAUSE_STEP_FRAMES = 3
_PAUSE_EDGE_FRAMES = 6
_SAME = ("s z", "ts dz", "i j", "u w")
_NEIGHBOURS = (
    *("p b", "t d", "k g", "f v", "tS dZ", "p t k", "b d v g", "f s S", "s ts", "z dz", "S tS"),
    *("t ts tS", "m n J", "l r n", "l L j", "J j", "d r", "e i", "o u", "a e", "a o"),
)
_BASE = np.array([FOLDED.index(fold_unit(phone)) for phone in PHONES])
_FOLD = np.eye(len(FOLDED), dtype=np.float32)[_BASE]
_VOWEL_UNITS = np.array([fold_unit(phone) in VOWELS for phone in PHONES])


@dataclass(frozen=True, eq=False)
class Frames:
    scores: Floats
    """[frame, unit], relative to the frame's likeliest sound, so a perfect path scores about 0."""
    filler: Floats
    """What each frame costs inside a stretch that no word explains."""
    name_filler: Floats
    """The same inside a name, where an unknown word is no surprise."""
    heard: Indices
    """The unit that begins at each frame when there is no grammar, or `BLANK`."""
    certainty: Floats
    """The probability of each frame's likeliest sound."""
    times_ms: Indices
    """Where each frame begins, then where the last one ends."""

    def __len__(self) -> int:
        return len(self.scores)

    @property
    def phones_before(self) -> list[int]:
        """For each boundary between frames, how many phones begin before it."""
        return [0, *np.cumsum(self.heard != BLANK).tolist()]

    def units(self, start: int = 0, end: int | None = None) -> list[str]:
        return [PHONES[unit] for unit in self.heard[start:end] if unit != BLANK]


def prepare_frames(scores: Scores, phonotactics: Phonotactics | None, tuning: Tuning) -> Frames:
    probs = np.exp(scores.log_probs)
    probs[:, BLANK] *= np.exp(tuning.blank_bonus)
    probs /= probs.sum(axis=1, keepdims=True)
    starts = _group_starts(probs @ _FOLD)
    merged = np.maximum.reduceat(probs, starts)
    # Passing over a phone costs a blank in each of its frames.
    pause = probs[starts, BLANK] > _SURE
    merged[~pause, BLANK] = np.multiply.reduceat(probs[:, BLANK], starts)[~pause]
    merged /= merged.sum(axis=1, keepdims=True)
    folded = merged @ _FOLD
    base = folded.argmax(axis=1)

    soft = np.log(merged @ _confusions(tuning.variant_share, tuning.neighbour_share) + 1e-30)
    soft = np.maximum(soft - soft.max(axis=1, keepdims=True), tuning.phone_floor)
    soft[:, BLANK] = soft[:, BLANK].clip(tuning.blank_floor)
    soft = (soft * tuning.acoustic_scale).astype(np.float32)
    shared = soft[:-1] + np.float32(tuning.shared_vowel)
    after_vowel = (base[1:] == BLANK)[:, None] & _VOWEL_UNITS & (base[:-1, None] == _BASE)
    np.maximum(soft[1:], shared, out=soft[1:], where=after_vowel)

    begins = (base != BLANK) & (np.diff(base, prepend=BLANK) != 0)
    heard = np.where(begins, (merged * (base[:, None] == _BASE)).argmax(axis=1), BLANK)
    plausibility = np.zeros(len(soft), np.float32)
    plausibility[begins] = _plausibility(base[begins].tolist(), phonotactics)
    filler, name_filler = (
        np.maximum(soft[:, BLANK], plausibility + begins * np.float32(cost))
        for cost in (tuning.filler_phone, tuning.name_phone)
    )
    times_ms = (np.append(starts, len(probs)) * scores.frame_ms + scores.offset_ms).clip(0)
    return Frames(soft, filler, name_filler, heard, folded.max(axis=1), times_ms)


def _plausibility(phones: list[int], phonotactics: Phonotactics | None) -> Floats:
    """A clear unknown word sounds like Italian; a known word that was garbled seldom does."""
    if phonotactics is None:
        return np.full(len(phones), -np.log(len(FOLDED) / 2), np.float32)
    following = _following(phonotactics)
    return np.array(
        [following(tuple(phones[max(i - 2, 0) : i]))[phone] for i, phone in enumerate(phones)],
        np.float32,
    ).clip(_RAREST_PHONE)


@lru_cache(maxsize=2)
def _following(phonotactics: Phonotactics) -> Callable[[tuple[int, ...]], NDArray[np.float64]]:
    """There are under a thousand histories of two phones."""
    return cache(phonotactics.following)


def _group_starts(folded: Floats) -> Indices:
    """A steady phone is one group. A pause keeps a few, where a missed phone may yet be placed."""
    sure = np.where(folded.max(axis=1) > _SURE, folded.argmax(axis=1), -1)
    runs = np.flatnonzero((np.diff(sure, prepend=-2) != 0) | (sure < 0))
    lengths = np.diff(runs, append=len(sure))
    since = np.arange(len(sure)) - np.repeat(runs, lengths)
    until = np.repeat(lengths, lengths) - since
    near_speech = np.minimum(since, until) <= _PAUSE_EDGE_FRAMES
    steps = (sure == BLANK) & near_speech & (since % _PAUSE_STEP_FRAMES == 0)
    return np.flatnonzero((since == 0) | steps)


@cache
def _confusions(variant_share: float, neighbour_share: float) -> Floats:
    shares = np.zeros((len(FOLDED), len(FOLDED)), np.float32)
    for groups, share in ((_NEIGHBOURS, neighbour_share), ((*_SAME, *FOLDED), variant_share)):
        for group in groups:
            members = [FOLDED.index(phone) for phone in group.split()]
            shares[np.ix_(members, members)] = share
    confusions = shares[np.ix_(_BASE, _BASE)]
    np.fill_diagonal(confusions, 1)
    return confusions
