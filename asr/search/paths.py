"""One frame of the beam search, compiled: every path stays or moves on, and the weak are cut."""

from typing import NamedTuple

import numpy as np

from asr.compiled import compiled
from asr.search.frames import Floats, Indices

Score = float | np.float32
Word = tuple[float, float, int, int, int]
"""A word that has ended: its total, own score, token, entry and start."""

NEVER = np.float32(-1e9)
REPEAT = np.float32(-4)
"""For a phone heard again after a blank, as a drawn-out vowel is."""

_LAST_KEY = 2**62
_HALVINGS = 24


class Paths(NamedTuple):
    """In the order of their start, then of their node."""

    nodes: Indices
    starts: Indices
    base: Floats
    """What each had when it entered its tree."""
    in_phone: Floats
    in_blank: Floats


class Branches(NamedTuple):
    """The arrays of a `Forest` that paths move through."""

    unit: Indices
    prospect: Floats
    first_child: Indices
    children: Indices
    roots: Indices
    gates: Indices
    """Negative where there is none."""


class Leaves(NamedTuple):
    """Those that tell where words end."""

    first_entry: Indices
    entries: Indices
    tokens: Indices
    scores: Floats


@compiled()
def blank_paths(count: int) -> Paths:
    indices, scores = np.empty((2, count), np.intp), np.empty((3, count), np.float32)
    return Paths(indices[0], indices[1], scores[0], scores[1], scores[2])


@compiled()
def raise_to(entry: Floats, steps: Floats, total: float) -> None:
    for token in range(len(entry)):
        entry[token] = max(entry[token], steps[token] + np.float32(total))


@compiled()
def advance(
    paths: Paths,
    tree: Branches,
    now: int,
    sound: Floats,
    blank: float,
    entry: Floats,
    best_end: float,
    best_filler: float,
    beam: float,
    limit: int,
) -> tuple[Paths, float]:
    """The paths that outlive this frame, and the score below which the others were cut."""
    size = len(paths.nodes) + len(tree.roots)
    for node in paths.nodes:
        size += tree.children[node]
    grown, count = blank_paths(size), len(paths.nodes)
    for at, node in enumerate(paths.nodes):
        start, base = paths.starts[at], paths.base[at]
        leaving = max(paths.in_phone[at], paths.in_blank[at])
        stayed = max(paths.in_phone[at], paths.in_blank[at] + REPEAT) + sound[tree.unit[node]]
        _put(grown, at, node, start, base, stayed, leaving + np.float32(blank))
        for child in range(tree.first_child[node], tree.first_child[node] + tree.children[node]):
            _put(grown, count, child, start, base, leaving + sound[tree.unit[child]], NEVER)
            count += 1
    for at, root in enumerate(tree.roots):
        base = np.float32(best_end) if tree.gates[at] < 0 else entry[tree.gates[at]]
        _put(grown, count + at, root, now, base, sound[tree.unit[root]], NEVER)

    hope, best = np.empty(size, np.float32), best_filler
    for at, node in enumerate(grown.nodes):
        own = max(grown.in_phone[at], grown.in_blank[at])
        hope[at] = grown.base[at] + own + tree.prospect[node]
        best = max(best, hope[at])
    floor = best - beam
    return _merged(grown, strongest(hope, floor, limit), len(paths.nodes)), floor


@compiled()
def word_ends(
    paths: Paths, leaves: Leaves, entering: Floats, bonus: float, floor: float, limit: int
) -> list[Word]:
    """The best words that the paths complete."""
    size = 0
    for node in paths.nodes:
        size += leaves.entries[node]
    totals = np.empty(size, np.float32)
    found: list[Word] = []
    for at, node in enumerate(paths.nodes):
        first, start = leaves.first_entry[node], paths.starts[at]
        for entry in range(first, first + leaves.entries[node]):
            token = leaves.tokens[entry]
            own = max(paths.in_phone[at], paths.in_blank[at]) + leaves.scores[entry]
            own += np.float32(bonus)
            totals[len(found)] = total = own + entering[start, token]
            found.append((total, own, token, entry, start))
    return [found[at] for at in strongest(totals, floor, limit)]


@compiled()
def _put(
    paths: Paths, at: int, node: int, start: int, base: Score, in_phone: Score, in_blank: Score
) -> None:
    paths.nodes[at], paths.starts[at], paths.base[at] = node, start, base
    paths.in_phone[at], paths.in_blank[at] = in_phone, in_blank


@compiled()
def _merged(grown: Paths, kept: Indices, stayers: int) -> Paths:
    """Those that stayed are in order and so are the others, since nodes follow their parents."""
    nodes, starts, base, in_phone, in_blank = grown
    split = 0
    while split < len(kept) and kept[split] < stayers:
        split += 1
    merged, count, old, new = blank_paths(len(kept)), 0, 0, split
    while old < split or new < len(kept):
        stayed = _key(grown, kept[old]) if old < split else _LAST_KEY
        moved = _key(grown, kept[new]) if new < len(kept) else _LAST_KEY
        # Of two paths that meet, only the one that stayed can be in a blank.
        at = kept[old] if stayed <= moved else kept[new]
        phone = max(in_phone[at], in_phone[kept[new]]) if stayed == moved else in_phone[at]
        _put(merged, count, nodes[at], starts[at], base[at], phone, in_blank[at])
        count, old, new = count + 1, old + (stayed <= moved), new + (moved <= stayed)
    nodes, starts, base, in_phone, in_blank = merged
    return Paths(nodes[:count], starts[:count], base[:count], in_phone[:count], in_blank[:count])


@compiled()
def _key(paths: Paths, at: int) -> int:
    return int(paths.starts[at] << 32 | paths.nodes[at])


@compiled()
def strongest(scores: Floats, floor: float, limit: int) -> Indices:
    """The indices, in order, of at most `limit` scores above `floor`."""
    low = high = np.float32(floor)
    if _count_above(scores, low) > limit:
        for score in scores:
            high = max(high, score)
        # By bisection, because Numba takes ten seconds to compile NumPy's partition and sort.
        for _ in range(_HALVINGS):
            middle = (low + high) / np.float32(2)
            low, high = (middle, high) if _count_above(scores, middle) > limit else (low, middle)
    kept, count, ties = np.empty(limit, np.intp), 0, limit - _count_above(scores, high)
    for at, score in enumerate(scores):
        if score > high or (score > low and ties > 0):
            kept[count] = at
            count, ties = count + 1, ties - (score <= high)
    return kept[:count]


@compiled()
def _count_above(scores: Floats, floor: Score) -> int:
    count = 0
    for at in range(len(scores)):
        count += scores[at] > floor
    return count
