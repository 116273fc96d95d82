"""One version of all that the agent can hear and understand."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from grammars.model import Grammar

Phrase = tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Language:
    version: str
    """A digest of everything that it was built from."""
    grammar: Grammar
    """Its class nets have no rules: their phrases are in `classes`."""
    classes: Mapping[str, tuple[Phrase, ...]]
    spellings: Mapping[Phrase, str]
    """Each class phrase as its list wrote it: "Sant'Ilario d'Enza"."""
    synonyms: tuple[tuple[Phrase, Phrase], ...]
    """Learned (phrase, means) pairs."""
    examples: Mapping[str, str]
    """The text of each file of labelled examples, by name."""
    pronouncer: Any
