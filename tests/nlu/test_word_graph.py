import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grammars.wordgraph import SKIP, Arc, Heard, Hypothesis, WordGraph
from nlu.graphs.alignment import align, merge
from nlu.graphs.paths import best_path, prune, with_detours, without_skips
from nlu.words.hypotheses import word_graph

SENTENCES = st.lists(st.lists(st.sampled_from("abcd"), max_size=5), min_size=1, max_size=4)


def paths(graph, node=0):
    if node == graph.size - 1:
        yield (), 0.0
    for arc in graph.outgoing()[node]:
        for words, score in paths(graph, arc.target):
            yield (arc.word,) * (arc.word != SKIP) + words, arc.score + score


def sentences(graph):
    return {" ".join(words) for words, _ in paths(graph)}


def test_the_graph_holds_the_right_sentence_that_no_hypothesis_was():
    heard = [
        "me puede decir horarios de trenes Alicante",
        "puede decir horas de trenes Alicante",
        "me puede decir hola trenes a Alicante",
    ]
    said = "me puede decir horarios de trenes a Alicante"
    graph = merge([(text.split(), 1.0) for text in heard])
    assert graph.size == 9
    assert sentences(graph) >= {*heard, said}
    assert " ".join(arc.word for arc in best_path(graph)) != said


@given(SENTENCES)
def test_each_row_of_an_alignment_is_its_sentence(rows):
    columns = align(rows)
    assert [[c[row] for c in columns if row in c] for row in range(len(rows))] == rows


@given(SENTENCES)
def test_a_merged_graph_is_a_distribution_that_includes_every_hypothesis(rows):
    graph = merge([(row, 1 + index) for index, row in enumerate(rows)])
    assert sentences(graph) >= {" ".join(row) for row in rows}
    assert sum(math.exp(score) for _, score in paths(graph)) == pytest.approx(1)


@given(SENTENCES, st.integers(1, 6))
def test_pruning_keeps_the_best_sentence_and_adds_none(rows, arcs):
    graph = merge([(row, 1 + index) for index, row in enumerate(rows)])
    pruned = prune(graph, arcs, beam=2.0)
    assert sentences(pruned) <= sentences(graph)
    assert max(s for _, s in paths(pruned)) == pytest.approx(max(s for _, s in paths(graph)))


def test_confidence_weighs_the_lists_of_two_recognizers():
    first = (Hypothesis("tre notti", 0.55), Hypothesis("tredici notti", 0.45))
    second = (Hypothesis("tredici notti"),)
    assert best_path(word_graph(Heard((first,))))[0].word == "tre"
    assert best_path(word_graph(Heard((first, second))))[0].word == "tredici"


def test_skips_inside_a_lattice_are_folded_into_the_words_after_them():
    arcs = (Arc(0, 1, "a"), Arc(1, 2, "b", -1), Arc(1, 2, SKIP, -2), Arc(2, 3, "c"))
    graph = without_skips(WordGraph(4, arcs))
    assert dict(paths(graph)) == {("a", "b", "c"): -1, ("a", "c"): -2}
    assert all(arc.word != SKIP for arc in graph.arcs)


def test_detours_keep_every_arc_pointing_forward():
    detours = [(0, 1, ["x", "y", "z"], 0.0), (0, 2, ["p", "q"], 0.0)]
    graph = with_detours(WordGraph.from_words(["a", "b"]), detours)
    assert sentences(graph) == {"a b", "x y z b", "p q"}
    assert all(arc.source < arc.target for arc in graph.arcs)
