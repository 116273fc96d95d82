"""Chooses where to cut: at pauses, at the ends of sentences if it can, and around every fault."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from asr.corpus.align import Fault, Mark
from asr.corpus.book import Break, Word
from asr.corpus.recording import FRAMES_PER_SECOND, Recording

MIN_SECONDS, MAX_SECONDS = 5, 30

_MIN_PAUSE_FRAMES = 12
_LONG_PAUSE_FRAMES = 45
_MARGIN_FRAMES = 40
# In seconds of speech that we would rather lose. A sentence's end earns a little: short pieces
# are the more useful ones.
_CUT_COST = {Break.SENTENCE: -1.2, Break.CLAUSE: 5.0, Break.NONE: 7.0}


class _Pause(NamedTuple):
    before_mark: int
    closes_at: int
    opens_at: int
    cost: float


def cut(recording: Recording, words: Sequence[Word], marks: Sequence[Mark]) -> list[Mark]:
    """The pieces and what is dropped, in order."""
    result: list[Mark] = []
    faulty = (list(run) for _, run in groupby(range(len(marks)), lambda i: marks[i].fault is None))
    for run in faulty:
        if marks[run[0]].fault:
            result += [marks[index] for index in run]
            continue
        pauses = [p for i in [*run, run[-1] + 1] if (p := _pause(recording, words, marks, i))]
        done = run[0]
        for first, last in _best_pieces(pauses):
            result += _leftover(marks[done : first.before_mark])
            done = last.before_mark
            spoken = range(marks[first.before_mark].words.start, marks[done - 1].words.stop)
            result.append(Mark(first.opens_at, last.closes_at, spoken))
        result += _leftover(marks[done : run[-1] + 1])
    return list(_merge_faults(result))


def _pause(
    recording: Recording, words: Sequence[Word], marks: Sequence[Mark], index: int
) -> _Pause | None:
    # Unspoken words take no time: the pause runs across them.
    near = range(max(index - 2, 0), min(index + 2, len(marks)))
    sounds = [i for i in near if marks[i].fault is not Fault.UNSPOKEN]
    start = max((marks[i].end for i in sounds if i < index), default=None)
    end = min((marks[i].start for i in sounds if i >= index), default=None)
    kind = words[marks[index - 1].words.stop - 1].after if index else Break.SENTENCE
    if start is None or end is None:
        opens_at = max((end or 0) - _MARGIN_FRAMES, 0)
        return _Pause(index, min((start or 0) + _MARGIN_FRAMES, recording.frames), opens_at, 0)
    # Beside a fault the alignment may be a word out, unless the text has a break there too.
    beside_fault = marks[index - 1].fault or marks[index].fault
    needed = _LONG_PAUSE_FRAMES if beside_fault and kind is Break.NONE else _MIN_PAUSE_FRAMES
    if end - start < needed:
        return None
    # A long pause ends a sentence, whatever the punctuation.
    cost = _CUT_COST[kind] / (4 if end - start >= _LONG_PAUSE_FRAMES else 1) + 10 / (end - start)
    if end - start > 2 * _MARGIN_FRAMES:
        return _Pause(index, start + _MARGIN_FRAMES, end - _MARGIN_FRAMES, cost)
    levels = np.convolve(recording.levels_db(start, end), np.ones(5) / 5, "valid")
    # A phone sounds on after the frame that names it, so the middle of the pause is safest.
    quietest = start + 2 + int((levels + 12 * np.linspace(-1, 1, len(levels)) ** 2).argmin())
    return _Pause(index, quietest, quietest, cost)


def _best_pieces(pauses: Sequence[_Pause]) -> list[tuple[_Pause, _Pause]]:
    gains = [0.0] * len(pauses)
    openers: list[int | None] = [None] * len(pauses)
    for last in range(1, len(pauses)):
        gains[last] = gains[last - 1]
        for first in reversed(range(last)):
            seconds = (pauses[last].closes_at - pauses[first].opens_at) / FRAMES_PER_SECOND
            if seconds > MAX_SECONDS:
                break
            gain = gains[first] + seconds - pauses[first].cost - pauses[last].cost
            if seconds >= MIN_SECONDS and gain > gains[last]:
                gains[last], openers[last] = gain, first
    pieces, last = [], len(pauses) - 1
    while last > 0:
        opener = openers[last]
        if opener is not None:
            pieces.append((pauses[opener], pauses[last]))
        last = last - 1 if opener is None else opener
    return pieces[::-1]


def _leftover(marks: Sequence[Mark]) -> list[Mark]:
    return [_joined(marks, Fault.UNCUT)] if marks else []


def _joined(marks: Sequence[Mark], fault: Fault) -> Mark:
    words = range(marks[0].words.start, marks[-1].words.stop)
    return Mark(min(m.start for m in marks), max(m.end for m in marks), words, fault)


def _merge_faults(marks: Sequence[Mark]) -> Iterator[Mark]:
    """One entry for all that lies between two pieces, under its cause."""
    for kept, group in groupby(marks, lambda mark: mark.fault is None):
        run = list(group)
        if kept:
            yield from run
            continue
        causes = {mark.fault for mark in run if mark.fault} - {Fault.UNCUT} or {Fault.UNCUT}
        yield _joined(run, causes.pop() if len(causes) == 1 else Fault.MISREAD)
