"""The differences between what a dialog expects and what happened."""

from collections.abc import Iterator
from decimal import Decimal, InvalidOperation

from app.replay.script import Expectation
from app.turn import Turn
from grammars.text import fold

_TRUTHS = {True: ("true", "yes", "si"), False: ("false", "no")}


def turn_differences(expect: Expectation, turn: Turn) -> Iterator[str]:
    happened = turn.model_dump() | {
        "act": turn.reply.act,
        "intent": turn.heard.frame.intent if turn.heard else None,
    }
    for name, expected in expect.model_dump(
        exclude_unset=True, exclude={"says", "never_says"}
    ).items():
        yield from differences(name, expected, happened[name])
    for words in _listed(expect.says):
        if fold(words) not in fold(turn.reply.text):
            yield f"says: expected {words!r} in the reply"
    for words in _listed(expect.never_says):
        if fold(words) in fold(turn.reply.text):
            yield f"never_says: found {words!r} in the reply"


def differences(place: str, expected: object, actual: object) -> Iterator[str]:
    """A mapping may hold more than is expected of it; a list must match item for item."""
    if isinstance(expected, dict) and isinstance(actual, dict):
        for key, value in expected.items():
            yield from differences(f"{place}.{key}", value, actual.get(key))
    elif isinstance(expected, list) and isinstance(actual, list):
        if len(expected) != len(actual):
            yield f"{place}: expected {len(expected)}, got {len(actual)}"
        for number, pair in enumerate(zip(expected, actual, strict=False), start=1):
            yield from differences(f"{place}.{number}", *pair)
    elif not _same(expected, actual):
        yield f"{place}: expected {_shown(expected)}, got {_shown(actual)}"


def _same(expected: object, actual: object) -> bool:
    if not isinstance(expected, str) or actual is None:
        return expected == actual
    if isinstance(actual, bool):
        return fold(expected) in _TRUTHS[actual]
    if isinstance(actual, int | float):
        try:
            return Decimal(expected) == Decimal(str(actual))
        except InvalidOperation:
            return False
    return fold(expected) == fold(str(actual))


def _shown(value: object) -> str:
    if value is None:
        return "nothing"
    return str(value).lower() if isinstance(value, bool) else str(value)


def _listed(words: str | list[str]) -> list[str]:
    return [words] if isinstance(words, str) else words
