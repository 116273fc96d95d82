"""The beam search. A path is a tree node and the frame at which its word began.

Paths carry no history: the language model scores a word when it ends, against the best of the
words that ended where it began. So each sound is matched once, whatever came before it.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from asr.search.frames import BLANK, Floats, Frames, Indices
from asr.search.tree import NO_GATE, Forest
from asr.search.tuning import Tuning

EDGE, UNKNOWN, UNLISTED, EVERYDAY = range(4)
"""The tokens for the start or the end, the filler, a name that no list has, and a word outside
the grammar."""
MIN_NAME_PHONES, MAX_NAME_PHONES = 3, 14
NO_ENTRY = -1
REPEAT = np.float32(-4)
"""For a phone heard again after a blank, as a drawn-out vowel is."""

Successors = Callable[[int], Floats]
"""A token to the log-probability of each token after it."""

_NEVER = np.float32(-1e9)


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
    size = len(forest.unit)
    opening = successors(EDGE)
    entering = np.empty((len(frames), len(opening)), np.float32)
    ends = [[WordEnd(0.0, 0.0, EDGE, NO_ENTRY, 0, 0)]]
    filler, name = (WordEnd(-1e9, 0.0, token, NO_ENTRY, 0, 0) for token in (UNKNOWN, UNLISTED))
    silence = 0.0
    phones_before = frames.phones_before
    root_units, ungated = forest.unit[forest.roots], forest.gates == NO_GATE

    # A key is start * size + node. `base` is what the path had when it entered its tree.
    keys = np.zeros(0, np.intp)
    base = in_phone = in_blank = np.zeros(0, np.float32)
    nodes = keys
    for now, scores in enumerate(frames.scores):
        entry = _best_entry(ends[now], successors, entering[now])
        root_base = np.where(ungated, np.float32(ends[now][0].total), entry[forest.gates])

        leaving = np.maximum(in_phone, in_blank)
        parents, children = _expand(forest.first_child[nodes], forest.children[nodes])
        stayed = np.maximum(in_phone, in_blank + REPEAT) + scores[forest.unit[nodes]]
        moved = leaving[parents] + scores[forest.unit[children]]
        keys = np.concatenate((keys, (keys - nodes)[parents] + children, now * size + forest.roots))
        nodes = np.concatenate((nodes, children, forest.roots))
        base = np.concatenate((base, base[parents], root_base))
        in_phone = np.concatenate((stayed, moved, scores[root_units]))
        in_blank = np.full(len(keys), _NEVER)
        in_blank[: len(leaving)] = leaving + scores[BLANK]

        if frames.heard[now] != BLANK:
            if phones_before[now] - phones_before[name.start] >= MAX_NAME_PHONES:
                name = name._replace(total=-1e9)
            filler, name = (_begun_anew(path, now, entry) for path in (filler, name))
        filler = _extended(filler, frames.filler.item(now))
        name = _extended(name, frames.name_filler.item(now))
        silence += float(scores[BLANK])
        hope = base + np.maximum(in_phone, in_blank) + forest.prospect[nodes]
        floor = max(float(hope.max(initial=_NEVER)), filler.total, name.total) - tuning.beam
        kept = _strongest(hope, floor, tuning.max_tokens)
        kept = kept[np.argsort(keys[kept], kind="stable")]
        distinct = np.flatnonzero(np.diff(keys[kept], prepend=-1))
        in_phone = np.maximum.reduceat(in_phone[kept], distinct)
        # Of two paths that meet, only the one that stayed can be in a blank, and it sorts first.
        kept = kept[distinct]
        keys, nodes, base, in_blank = keys[kept], nodes[kept], base[kept], in_blank[kept]

        paths, entries = _expand(forest.first_entry[nodes], forest.entries[nodes])
        starts, tokens = keys[paths] // size, forest.tokens[entries]
        own = np.maximum(in_phone, in_blank)[paths] + forest.scores[entries] + tuning.word_bonus
        totals = own + entering[starts, tokens]
        best = _strongest(totals, floor, tuning.max_word_ends)
        columns = (column[best].tolist() for column in (totals, own, tokens, entries, starts))
        found = [WordEnd(*row, now + 1) for row in zip(*columns, strict=True)]  # type: ignore[call-arg]
        found += [filler, WordEnd(silence, silence, EDGE, NO_ENTRY, 0, now + 1)]
        if phones_before[now + 1] - phones_before[name.start] >= MIN_NAME_PHONES:
            found.append(name)
        found.sort(reverse=True)
        ends.append([end for end in found if end.total >= found[0].total - tuning.word_beam])
    return ends


def _best_entry(ends: list[WordEnd], successors: Successors, out: Floats) -> Floats:
    out[:] = _NEVER
    seen = set()
    for end in ends:
        if end.token not in seen:
            seen.add(end.token)
            np.maximum(out, successors(end.token) + np.float32(end.total), out=out)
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


def _expand(first: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """Each member of the ranges `first[i]` to `first[i] + counts[i]`, after the `i` it is from."""
    owners = np.arange(len(counts)).repeat(counts)
    return owners, np.arange(len(owners)) + (first - counts.cumsum() + counts)[owners]


def _strongest(scores: Floats, floor: float, limit: int) -> Indices:
    """The indices, in order, of at most `limit` scores above `floor`."""
    kept = np.flatnonzero(scores > floor)
    if len(kept) > limit:
        kept = np.sort(kept[np.argpartition(scores[kept], -limit)[-limit:]])
    return kept
