import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from asr.search.paths import NEVER, REPEAT, Branches, advance, blank_paths, strongest
from asr.search.tree import Entry, grow_tree, join_trees

UNITS = 4
quarters = st.integers(-60, 0).map(lambda number: number / 4)
words = st.lists(
    st.lists(st.integers(1, UNITS - 1), min_size=1, max_size=4), min_size=1, max_size=8
)


@given(st.lists(quarters, max_size=60), quarters, st.integers(1, 20))
def test_the_strongest_are_those_of_a_stable_sort(scores, floor, limit):
    above = [at for at, score in enumerate(scores) if score > floor]
    expected = sorted(sorted(above, key=lambda at: -scores[at])[:limit])
    assert strongest(np.array(scores, np.float32), floor, limit).tolist() == expected


def stepped(paths, forest, now, sound):
    """With no pruning: (start, node) to the scores in its phone and in a blank."""
    moves = [((now, root), sound[forest.unit[root]], NEVER) for root in forest.roots]
    for (start, node), (phone, blank) in paths.items():
        leaving = max(phone, blank)
        stayed = max(phone, blank + REPEAT) + sound[forest.unit[node]]
        moves.append(((start, node), stayed, leaving + sound[0]))
        for child in forest.first_child[node] + np.arange(forest.children[node]):
            moves.append(((start, child), leaving + sound[forest.unit[child]], NEVER))
    after = {}
    for key, *scores in moves:
        after[key] = tuple(map(max, scores, after.get(key, scores)))
    return after


@given(words, words, st.lists(st.tuples(*[quarters] * UNITS), min_size=1, max_size=8))
def test_a_wide_beam_keeps_each_path_once_at_its_best(first, second, sounds):
    lists = ([Entry(bytes(units), ("a",), 0, 0, 0) for units in own] for own in (first, second))
    forest = join_trees([grow_tree(entries) for entries in lists])
    branches = Branches(*(getattr(forest, name) for name in Branches._fields))
    paths, expected, entry = blank_paths(0), {}, np.zeros(1, np.float32)
    for now, sound in enumerate(np.array(sounds, np.float32)):
        paths, _ = advance(paths, branches, now, sound, sound.item(0), entry, 0.0, 0.0, 1e4, 1000)
        expected = stepped(expected, forest, now, sound)
        found = zip(paths.starts, paths.nodes, paths.in_phone, paths.in_blank, strict=True)
        assert list(found) == [(*key, *scores) for key, scores in sorted(expected.items())]
