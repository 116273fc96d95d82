"""Patterns that stand for many phrases: `?the (room | suite) for <number> @nights`."""

import re
from collections.abc import Callable, Mapping

MAX_PHRASES = 5_000
"""From one line."""
MAX_NESTING = 10

Phrase = tuple[str, ...]
"""Words, and places for values such as `<date>`."""

PLACEHOLDER = re.compile(r"<(\w+)(?: (\d{1,9})-(\d{1,9}))?>")
_PIECE = re.compile(r"<[^<>]*>|[()|?]|@\w+|[^\s()|?<>@]+|\S")
_SIGNS = "()|?<>@"


def is_placeholder(symbol: str) -> bool:
    return symbol.startswith("<")


class _Reader:
    def __init__(
        self, pattern: str, groups: Mapping[str, list[Phrase]], words: Callable[[str], Phrase]
    ) -> None:
        self._ahead: list[str] = _PIECE.findall(pattern)[::-1]
        self._groups = groups
        self._words = words

    def whole(self) -> list[Phrase]:
        phrases = self._choices(0)
        if self._ahead:
            raise ValueError("`)` closes nothing; add `(` or remove it")
        return [phrase for phrase in dict.fromkeys(phrases) if phrase]

    def _choices(self, depth: int) -> list[Phrase]:
        phrases = self._sequence(depth)
        while self._ahead[-1:] == ["|"]:
            self._ahead.pop()
            phrases += self._sequence(depth)
            _check_size(len(phrases))
        return phrases

    def _sequence(self, depth: int) -> list[Phrase]:
        phrases: list[Phrase] = [()]
        while self._ahead and self._ahead[-1] not in "|)":
            endings = self._item(depth, alone=False)
            _check_size(len(phrases) * len(endings))
            phrases = [phrase + ending for phrase in phrases for ending in endings]
        return phrases

    def _item(self, depth: int, *, alone: bool) -> list[Phrase]:
        if depth > MAX_NESTING:
            raise ValueError(f"brackets nest more than {MAX_NESTING} deep; split the line")
        piece = self._ahead.pop() if self._ahead else ""
        if piece == "?":
            return [*self._item(depth + 1, alone=True), ()]
        if piece == "(":
            phrases = self._choices(depth + 1)
            if not self._ahead:
                raise ValueError("`(` is never closed; add `)`")
            self._ahead.pop()
            return phrases
        if piece.startswith("@"):
            if piece[1:] not in self._groups:
                raise ValueError(f"{piece} is not under [groups], or comes later there")
            return self._groups[piece[1:]]
        if PLACEHOLDER.fullmatch(piece):
            return [(piece,)]
        if not piece or piece[0] in _SIGNS:
            raise ValueError(f"`{piece or '?'}` is out of place; write a word, <value> or (a | b)")
        # A spelling may cover several words, so they are read together.
        while not alone and self._ahead and self._ahead[-1][0] not in _SIGNS:
            piece += " " + self._ahead.pop()
        return [self._words(piece)]


def _check_size(phrases: int) -> None:
    if phrases > MAX_PHRASES:
        raise ValueError(f"this line stands for more than {MAX_PHRASES:,} phrases; split it")


def expand(
    pattern: str, groups: Mapping[str, list[Phrase]], words: Callable[[str], Phrase]
) -> list[Phrase]:
    """Raises `ValueError` for a mistake in the pattern."""
    return _Reader(pattern, groups, words).whole()
