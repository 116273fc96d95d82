"""What every translator offers."""

from dataclasses import dataclass
from typing import Protocol

from nlu.translation.pack import Pack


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
    """A general translator."""

    @property
    def name(self) -> str: ...

    def translate(self, text: str, pack: Pack) -> list[Translation]:
        """From the pack's language, best first. Raises `UnavailableError` if it cannot work."""
