"""Places where the recording certainly is at a given word, found with no help from the text."""

from array import array
from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from asr.corpus.book import Word
from asr.corpus.recording import Recording

Numbers = NDArray[np.int64]

_RUN = 10
"""Phones that must agree, one for one."""
_MOST_REPEATS = 200
_BLOCK_FRAMES = 30_000


class Anchor(NamedTuple):
    frame: int
    word: int


def find_anchors(recording: Recording, words: Sequence[Word]) -> list[Anchor]:
    heard, frames = _best_path(recording)
    written = np.frombuffer(b"".join(word.phones for word in words), np.uint8).astype(np.int64)
    if min(len(heard), len(written)) < _RUN:
        return []
    starts = np.cumsum([0, *(len(word.phones) for word in words[:-1])])
    keys = _run_keys(written)[starts[starts <= len(written) - _RUN]]
    at, word = _longest_chain(_run_keys(heard), keys)
    # A chance match stands alone; true ones keep the same pace as their neighbours.
    steps, drift = np.diff(at), np.abs(np.diff(starts[word] - at))
    steady = (steps < 150) & (drift <= 3 + steps // 5)
    sure = np.flatnonzero(steady[:-2] & steady[1:-1] & steady[2:]) + 1
    return [Anchor(int(frames[at[i]]), int(word[i])) for i in sure]


def _best_path(recording: Recording) -> tuple[Numbers, Numbers]:
    phones, frames = [], []
    for start in range(0, recording.frames, _BLOCK_FRAMES):
        best = recording.log_probs(start, start + _BLOCK_FRAMES).argmax(axis=1)
        new = np.flatnonzero((np.diff(best, prepend=0) != 0) & (best != 0))
        phones.append(best[new])
        frames.append(new + start)
    return np.concatenate(phones), np.concatenate(frames)


def _run_keys(phones: Numbers) -> Numbers:
    keys = np.zeros(len(phones) - _RUN + 1, np.int64)
    for offset in range(_RUN):
        keys = (keys << 5) + phones[offset : offset + len(keys)]
    return keys


def _longest_chain(heard: Numbers, written: Numbers) -> tuple[Numbers, Numbers]:
    """The most pairs of equal keys that go forward in both, as positions in each."""
    order = np.argsort(written, kind="stable")
    first, end = (np.searchsorted(written[order], heard, side) for side in ("left", "right"))
    links = array("i")  # Triples: heard position, word, the link before.
    tails: list[int] = []
    tail_links = [-1]
    for at in np.flatnonzero((end > first) & (end - first <= _MOST_REPEATS)).tolist():
        for word in order[first[at] : end[at]][::-1].tolist():
            length = bisect_left(tails, word)
            if tails[length : length + 1] != [word]:
                tails[length : length + 1] = [word]
                tail_links[length + 1 : length + 2] = [len(links)]
                links.extend((at, word, tail_links[length]))
    chain, link = [], tail_links[-1]
    while link >= 0:
        chain.append(links[link : link + 2])
        link = links[link + 2]
    pairs = np.array(chain[::-1], np.int64).reshape(-1, 2)
    return pairs[:, 0], pairs[:, 1]
