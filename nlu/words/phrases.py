"""Finds listed phrases along the paths of a word graph."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Generic, TypeVar

from grammars.wordgraph import Arc

T = TypeVar("T")
Phrase = tuple[str, ...]


class PhraseIndex(Generic[T]):
    def __init__(self, entries: Iterable[tuple[Phrase, T]]) -> None:
        self._values: dict[Phrase, list[T]] = {}
        for phrase, value in entries:
            for length in range(1, len(phrase)):
                self._values.setdefault(phrase[:length], [])
            self._values.setdefault(phrase, []).append(value)

    def __bool__(self) -> bool:
        return bool(self._values)

    def __contains__(self, phrase: Phrase) -> bool:
        return bool(self._values.get(phrase))

    def matches(
        self, outgoing: Sequence[Sequence[Arc]], node: int, keys: Callable[[str], Iterable[str]]
    ) -> Iterator[tuple[tuple[Arc, ...], T]]:
        """`keys` gives the ways in which a word may be listed."""
        pending: list[tuple[Phrase, tuple[Arc, ...]]] = [((), ())]
        for prefix, path in pending:
            for arc in outgoing[path[-1].target if path else node]:
                for key in keys(arc.word):
                    values = self._values.get((*prefix, key))
                    if values is not None:
                        pending.append(((*prefix, key), (*path, arc)))
                        yield from (((*path, arc), value) for value in values)
