"""The word graph as the concept models read it: words, lemmas and word classes."""

from typing import Any, NamedTuple


def lemma_symbol(lemma: str) -> str:
    return f"~{lemma}"


def class_symbol(name: str) -> str:
    return f"<{name}>"


class Part(NamedTuple):
    """A piece of a segment's meaning: a member of a word class, or a rule's value."""

    kind: str
    """The class's name, or `TAG`."""
    value: Any
    words: tuple[str, ...] = ()


TAG = "tag"


class Edge(NamedTuple):
    target: int
    symbol: str
    words: tuple[str, ...]
    heard: float
    """The recognizers' log probability of these words."""
    doubt: float = 0.0
    """The cost of reading the words as this symbol: a slip, a lemma, a guessed name."""
    part: Part | None = None
    after: frozenset[str] | None = None
    """The words that must come just before, in the same segment: "dodici" is a date only after
    "il" or "dal". The empty word stands for the segment's start."""
    guessed: bool = False
    """No list has this name: only its place in the sentence says what it is."""
    familiar: bool = False
    """The grammar has the word somewhere."""


EdgeGraph = list[list[Edge]]
"""The edges that leave each node. The last node is the end."""
