"""The beam search. A path is a tree node and the frame at which its word began.

Paths carry no history: the language model scores a word when it ends, against the best of the
words that ended where it began. So each sound is matched once, whatever came before it.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from asr.search.frames import BLANK, Floats, Frames
from asr.search.paths import NEVER, Branches, Leaves, advance, blank_paths, raise_to, word_ends
from asr.search.tree import Forest
from asr.search.tuning import Tuning

EDGE, UNKNOWN, UNLISTED, EVERYDAY = range(4)
"""The tokens for the start or the end, the filler, a name that no list has, and a word outside
the grammar."""
MIN_NAME_PHONES, MAX_NAME_PHONES = 3, 14
NO_ENTRY = -1

Successors = Callable[[int], Floats]
"""A token to the log-probability of each token after it."""


class WordEnd(NamedTuple):
    total: float
    """The score of the best path from the start of the utterance to here."""
    own: float
    """This word's part of it, without the language model's score for its token."""
    token: int
    entry: int
    start: int
    end: int


def search_words(
    frames: Frames, forest: Forest, successors: Successors, tuning: Tuning
) -> list[list[WordEnd]]:
    """The words that end at each boundary between frames, best first."""
    branches = Branches(*(getattr(forest, name) for name in Branches._fields))
    leaves = Leaves(*(getattr(forest, name) for name in Leaves._fields))
    entering = np.empty((len(frames), len(successors(EDGE))), np.float32)
    ends = [[WordEnd(0.0, 0.0, EDGE, NO_ENTRY, 0, 0)]]
    filler, name = (WordEnd(-1e9, 0.0, token, NO_ENTRY, 0, 0) for token in (UNKNOWN, UNLISTED))
    paths, silence = blank_paths(0), 0.0
    phones_before = frames.phones_before
    for now, sound in enumerate(frames.scores):
        entry = _best_entry(ends[now], successors, entering[now])
        if frames.heard[now] != BLANK:
            if phones_before[now] - phones_before[name.start] >= MAX_NAME_PHONES:
                name = name._replace(total=-1e9)
            filler, name = (_begun_anew(path, now, entry) for path in (filler, name))
        filler = _extended(filler, frames.filler.item(now))
        name = _extended(name, frames.name_filler.item(now))
        blank = sound.item(BLANK)
        silence += blank

        rivals = ends[now][0].total, max(filler.total, name.total)
        paths, floor = advance(
            paths, branches, now, sound, blank, entry, *rivals, tuning.beam, tuning.max_tokens
        )
        words = word_ends(paths, leaves, entering, tuning.word_bonus, floor, tuning.max_word_ends)
        found = [WordEnd(*word, now + 1) for word in words]
        found += [filler, WordEnd(silence, silence, EDGE, NO_ENTRY, 0, now + 1)]
        if phones_before[now + 1] - phones_before[name.start] >= MIN_NAME_PHONES:
            found.append(name)
        found.sort(reverse=True)
        weakest = found[0].total - tuning.word_beam
        ends.append([end for end in found if end.total >= weakest])
    return ends


def _best_entry(ends: list[WordEnd], successors: Successors, out: Floats) -> Floats:
    out[:] = NEVER
    seen = set()
    for end in ends:
        if end.token not in seen:
            seen.add(end.token)
            raise_to(out, successors(end.token), end.total)
    return out


def _begun_anew(filler: WordEnd, now: int, entry: Floats) -> WordEnd:
    """A filler keeps one path: it starts again here if that beats what it has."""
    total = entry.item(filler.token)
    return (
        filler if total <= filler.total else WordEnd(total, 0.0, filler.token, NO_ENTRY, now, now)
    )


def _extended(filler: WordEnd, step: float) -> WordEnd:
    total, own, token, entry, start, end = filler
    return WordEnd(total + step, own + step, token, entry, start, end + 1)
