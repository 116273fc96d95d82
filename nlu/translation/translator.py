"""What every translator offers."""

from dataclasses import dataclass
from typing import Protocol

from grammars.context import Context
from nlu.translation.pack import Pack


@dataclass(frozen=True)
class Utterance:
    text: str
    language: Pack
    context: Context
    spoken: bool = False
    """It comes from a recognizer, and may hold words that only sound right."""


@dataclass(frozen=True)
class Translation:
    text: str
    """In Italian."""
    weight: float = 1.0
    names: tuple[str, ...] = ()
    """People's names, as the caller gave them."""
    either: tuple[tuple[str, str], ...] = ()
    """Pairs of readings of one value, which only the caller can choose between."""


class Translator(Protocol):
    @property
    def name(self) -> str: ...

    def translate(self, utterance: Utterance) -> list[Translation]:
        """Best first. Raises `UnavailableError` if it cannot work."""
