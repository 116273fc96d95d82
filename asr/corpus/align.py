"""Times each word between anchors. The path may leave the text, and may pass over part of it."""

from collections.abc import Iterator, Sequence
from enum import Enum
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from asr.acoustic.mel import Matrix
from asr.acoustic.whisper import Progress
from asr.corpus.anchors import Anchor, Numbers
from asr.corpus.book import Break, Word
from asr.corpus.recording import Recording

# Costs are in nats below the best phone of each frame.
_WORST_FRAME = 9.0
_LEAVE_TEXT, _STRAY_FRAME = 10.0, 2.0
_SKIP = {Break.NONE: 7.0, Break.CLAUSE: 6.0, Break.SENTENCE: 4.0}
_SKIPPED_PHONE, _SKIPPED_PHONES_COUNTED = 1.5, 8
_MISREAD_PHONE, _MISREAD_WORD = 3.5, 8.0

_SPAN_FRAMES = 400
# Of a longer stretch with no anchor only the two ends are aligned, which bounds the memory.
_EDGE_FRAMES, _EDGE_WORDS = 1500, 100


class Fault(Enum):
    UNWRITTEN = "spoken, but not in the text"
    UNSPOKEN = "in the text, but not spoken"
    MISREAD = "spoken otherwise than written"
    UNCUT = "no pauses that make a piece of 5 to 30 s"


class Mark(NamedTuple):
    """Frames from a word's first phone to its last, or a stretch that is at fault."""

    start: int
    end: int
    words: range
    fault: Fault | None = None


def align(
    recording: Recording, words: Sequence[Word], anchors: Sequence[Anchor], progress: Progress
) -> Iterator[Mark]:
    bounds = [Anchor(0, 0)]
    for anchor, following in pairwise([*anchors, Anchor(recording.frames, len(words))]):
        far = following.frame - bounds[-1].frame > _SPAN_FRAMES
        if far or following.word - bounds[-1].word > _EDGE_WORDS:
            bounds.append(anchor)
    for first, last in pairwise([*bounds, Anchor(recording.frames, len(words))]):
        yield from _align_span(recording, words, first, last)
        progress("Aligning", last.frame, recording.frames)


def _ends(start: int, end: int, edge: int) -> list[range]:
    if end - start <= 2 * edge:
        return [range(start, end)]
    return [range(start, start + edge), range(end - edge, end)]


def _align_span(
    recording: Recording, words: Sequence[Word], first: Anchor, last: Anchor
) -> Iterator[Mark]:
    stretches = _ends(first.frame, last.frame, _EDGE_FRAMES)
    scores = np.concatenate([recording.log_probs(s.start, s.stop) for s in stretches])
    frames = np.concatenate([np.arange(s.start, s.stop) for s in stretches])
    # One frame of a long silence says as much as all of them.
    silent = scores[:, 0] > -0.002
    useful = ~(silent & np.append(False, silent[:-1]))
    scores, frames = scores[useful], frames[useful]
    costs = np.minimum(scores.max(axis=1, keepdims=True) - scores, _WORST_FRAME)
    numbers = [n for s in _ends(first.word, last.word, _EDGE_WORDS) for n in s if words[n].phones]
    chain = _Chain([words[n] for n in numbers], words[first.word - 1].after)
    path = chain.viterbi(costs)
    owners = np.where(chain.strays[path], -1, chain.owners[path])
    sounding = np.where(owners < 0, costs[:, 0] > 0, chain.phones[path] != 0)
    now, due = first.frame, first.word
    for owner, group in groupby(np.flatnonzero(sounding), key=lambda step: owners[step]):
        steps = list(group)
        start, end = int(frames[steps[0]]), int(frames[steps[-1]]) + 1
        if owner < 0:
            yield Mark(start, end, range(due, due), Fault.UNWRITTEN)
        else:
            number = numbers[owner]
            if number > due:
                yield Mark(now, start, range(due, number), Fault.UNSPOKEN)
            inside = np.arange(steps[0], steps[-1] + 1)
            cost = costs[inside, chain.phones[path[inside]]].sum()
            misread = cost > _MISREAD_WORD + _MISREAD_PHONE * len(words[number].phones)
            yield Mark(start, end, range(number, number + 1), Fault.MISREAD if misread else None)
            due = number + 1
        now = end
    if due < last.word:
        yield Mark(now, last.frame, range(due, last.word), Fault.UNSPOKEN)


class _Chain:
    """CTC states for the words, with a gap before each and a stray state beside each gap."""

    def __init__(self, words: Sequence[Word], before: Break) -> None:
        phones: list[int] = []
        owners: list[int] = []
        gaps = []
        for index, word in enumerate([*words, Word("", b"")]):
            gaps.append(len(phones))
            phones += [state for phone in word.phones for state in (0, phone)] or [0]
            owners += [index] * (len(phones) - len(owners))
        self._length = len(phones)
        self._gaps = np.array(gaps)
        self.phones = np.array(phones + [0] * len(gaps))
        self.owners = np.array(owners + [-1] * len(gaps))
        self.strays = np.arange(len(self.phones)) >= self._length
        self._skips = self._skip_costs([before, *(word.after for word in words)])

    def _skip_costs(self, breaks: list[Break]) -> Matrix:
        """[to, from] between gaps. Readers leave out whole sentences more often than words."""
        edge = np.array([_SKIP[kind] for kind in breaks], np.float32)
        phones = np.subtract.outer(self._gaps, self._gaps) / 2
        costs = np.add.outer(edge, edge)
        costs += _SKIPPED_PHONE * np.minimum(phones, _SKIPPED_PHONES_COUNTED)
        return np.where(phones > 0, costs, np.where(phones == 0, 0, np.inf)).astype(np.float32)

    def viterbi(self, costs: Matrix) -> Numbers:
        """The state at each frame. A word may follow the one before with no blank between."""
        length, gaps = self._length, self._gaps
        states, rows = np.arange(length), np.arange(len(gaps))
        strays = rows + length
        jump = np.where(self.phones[2:length] != 0, 0, np.inf)
        stray_costs = np.minimum(costs[:, 0], _STRAY_FRAME)
        total = np.full(len(self.phones), np.inf)
        total[0] = 0
        moves = np.full((3, length), np.inf)
        came_from = np.empty((len(costs), len(total)), np.int32)
        for frame, source in enumerate(came_from):
            moves[0], moves[1, 1:] = total[:length], total[: length - 1]
            moves[2, 2:] = total[: length - 2] + jump[: length - 2]
            move = moves.argmin(axis=0)
            source[:length], best = states - move, moves[move, states]
            in_gap, astray = best[gaps], total[length:]
            left = np.where(astray < in_gap, strays, source[gaps])
            source[length:] = np.where(astray <= in_gap + _LEAVE_TEXT, strays, source[gaps])
            skips = self._skips + np.minimum(in_gap, astray)
            origin = skips.argmin(axis=1)
            best[gaps], source[gaps] = skips[rows, origin], left[origin]
            total[length:] = np.minimum(astray, in_gap + _LEAVE_TEXT) + stray_costs[frame]
            total[:length] = best + costs[frame, self.phones[:length]]
        ends = np.concatenate([gaps, np.maximum(gaps - 1, 0), strays])
        state = ends[(total[ends] + np.tile(self._skips[-1], 3)).argmin()]
        path = np.empty(len(costs), np.int64)
        for frame in reversed(range(len(costs))):
            path[frame], state = state, came_from[frame, state]
        return path
