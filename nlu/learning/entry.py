"""One thing that the grammar has learned, or might."""

import re
from typing import Literal

from pydantic import BaseModel, Field

from grammars.text import tokenize
from nlu.words.lemmas import folded

Status = Literal["live", "pending", "blocked", "rejected"]
Source = Literal["owner", "thesaurus", "calls", "pankow"]

_CLASS = re.compile(r"<([a-z][a-z0-9_]*)>")


class Evidence(BaseModel):
    """Counts only: callers' sentences stay in their transcripts, and expire with them."""

    calls: int = Field(0, description="Separate calls in which the phrase was said.")
    confirmed: int = Field(0, description="Those whose caller confirmed this meaning.")
    denied: int = Field(0, description="Those whose caller meant something else.")
    thesaurus: bool = Field(False, description="A thesaurus gives the meaning as a synonym.")
    patterns: dict[str, int] = Field({}, description="Patterns found in texts, by class.")
    doubt: str | None = Field(None, description="Why it waits for approval.")
    broke: list[str] = Field([], description="The dialogs and examples that it would break.")

    def summary(self) -> str:
        counts = {"calls": self.calls, "confirmed": self.confirmed, "denied": self.denied}
        parts = [f"{name}: {count}" for name, count in (counts | self.patterns).items() if count]
        parts += ["in the thesaurus"] * self.thesaurus
        parts += [f"breaks {', '.join(self.broke)}" if self.broke else self.doubt or ""]
        return "; ".join(filter(None, parts))


class Entry(BaseModel):
    id: int = 0
    phrase: str
    means: str = Field(description="Known words, or a class in angle brackets: `<place>`.")
    status: Status
    source: Source
    fresh: bool = Field(False, description="Live, and still confirmed with each caller.")
    forms: list[str] = Field([], description="The inflected forms that are listened for too.")
    evidence: Evidence = Evidence()
    changed_at: float = Field(0.0, description="Unix seconds.")

    @property
    def key(self) -> str:
        return key_of(self.phrase)

    @property
    def word_class(self) -> str | None:
        return class_named(self.means)


def key_of(phrase: str) -> str:
    """Equal for two phrases that the parser cannot tell apart."""
    return " ".join(map(folded, tokenize(phrase)))


def class_named(means: str) -> str | None:
    named = _CLASS.fullmatch(means)
    return named[1] if named else None
