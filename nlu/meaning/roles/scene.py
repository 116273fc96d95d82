"""What is known when a value's turn comes to be given a slot."""

from dataclasses import dataclass, field

from nlu.meaning.sentence import Sentence
from nlu.meaning.values import Said

DATES = ("check_in", "check_out", "date", "return_date")
TIMES = ("depart_after", "depart_before", "arrive_by")
PLACES = ("origin", "destination")
COUNTS = ("nights", "adults", "children", "rooms")
NUMBERED = (*COUNTS, *DATES, *TIMES, "travel_class", "choice", "booking_code")
"""The slots that a bare number can fill."""


@dataclass
class Scene:
    sentence: Sentence
    values: list[Said]
    placed: list[Said] = field(default_factory=list)
    """The values before this one that found a slot."""
    following: Said | None = None

    @property
    def start(self) -> str:
        return "check_in" if self.sentence.task == "hotel" else "date"

    @property
    def end(self) -> str:
        return "check_out" if self.sentence.task == "hotel" else "return_date"

    @property
    def last(self) -> Said | None:
        return self.placed[-1] if self.placed else None

    def follows(self, *slots: str) -> bool:
        return self.last is not None and self.last.slot in slots

    def held(self, slot: str) -> Said | None:
        return next((s for s in reversed(self.placed) if s.slot == slot and not s.negated), None)

    def named(self, slot: str | None) -> bool:
        """Whether the sentence, anywhere, fills the slot in so many words."""
        return any(s.slot == slot and not s.kind and not s.negated for s in self.values)

    def words_between(self, first: Said, second: Said) -> set[str]:
        start, end = first.segment.target, second.segment.source
        return {w for s in self.sentence.segments if start <= s.source < end for w in s.words}
