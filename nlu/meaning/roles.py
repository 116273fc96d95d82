"""Gives a slot to each value that came without one, from its neighbours and the question."""

from collections.abc import Callable
from dataclasses import replace

from grammars import numbers
from nlu.graphs.concepts import UNKNOWN
from nlu.meaning.sentence import WEAK, Sentence, captures
from nlu.meaning.values import Said

DATES = ("check_in", "check_out", "date", "return_date")
TIMES = ("depart_after", "depart_before", "arrive_by")
PLACES = ("origin", "destination")
COUNTS = ("nights", "adults", "children", "rooms")

_ENDS = {"hotel": DATES[:2], "trains": DATES[2:]}
_CHOICES = {1: "first", 2: "second", 3: "third"}
_SLOTS_OF_KIND = {
    "date": DATES,
    "time": TIMES,
    "place": PLACES,
    "number": (*COUNTS, *DATES, *TIMES, "travel_class", "choice", "booking_code"),
    "rank": ("travel_class", "choice"),
}


class _Assigner:
    def __init__(self, sentence: Sentence, values: list[Said]) -> None:
        self.sentence = sentence
        self.values = values
        self.start, self.end = _ENDS[sentence.task]
        self.before: list[Said] = []

    def run(self) -> list[Said]:
        choosers: dict[str | None, Callable[[Said, Said | None], str | None]] = {
            "date": self._date,
            "time": self._time,
            "place": self._place,
            "number": self._number,
            "rank": self._rank,
            "name": self._name,
            "code": self._code,
        }
        for said, following in zip(self.values, [*self.values[1:], None], strict=False):
            if said.kind:
                said.slot = self._corrected(said) or choosers[said.kind](said, following)
            else:
                said.slot = self._stated(said)
            if said.slot and self._convert(said):
                self.before.append(said)
        return self.before

    def _held(self, *slots: str) -> Said | None:
        return next((s for s in reversed(self.before) if s.slot in slots and not s.negated), None)

    def _named(self, slot: str | None) -> bool:
        """Whether the sentence fills the slot in so many words."""
        return any(s.slot == slot and not s.kind and not s.negated for s in self.values)

    def _corrected(self, said: Said) -> str | None:
        """ "Tre notti, anzi quattro": a bare value takes the slot of the one that it replaces."""
        slots = _SLOTS_OF_KIND.get(said.kind or "", ())
        if not said.corrects or said.concept in ("deadline", "boarding"):
            return None
        for earlier in reversed(self.before[-1 if said.kind == "number" else -4 :]):
            if earlier.slot in slots and said.role in (None, earlier.role):
                return earlier.slot
        return None

    def _stated(self, said: Said) -> str | None:
        sentence, slot = self.sentence, said.slot
        if slot == "check_in":
            return self.end if said.role == "returning" else self.start
        if slot == "check_out":
            moved = (
                sentence.has("change")
                and said.role != "leaving"
                and "fino" not in said.segment.words
            )
            arrival = said.role == "arriving" or moved or sentence.task == "trains"
            only_date = "to" in said.tags and not self._held(self.start)
            return (
                self.start if arrival and only_date and sentence.expects != self.end else self.end
            )
        if slot == "depart_before" and "between" not in said.tags:
            arrives = said.role == "arriving" or (sentence.expects == "arrive_by" and not said.role)
            return "arrive_by" if arrives else slot
        if said.concept == "company":
            asked = sentence.expects == "adults" or sentence.has("room", "room_type", "reserve")
            alone = said.value == 1 and (len(self.values) > 1 or sentence.expects != "adults")
            return slot if asked and not alone and not self._named_by("adults") else None
        if slot == "choice" and WEAK in said.tags and len(self.values) > 1:
            return None
        return slot

    def _named_by(self, concept: str) -> bool:
        return any(said.concept == concept for said in self.values)

    def _date(self, said: Said, _: Said | None) -> str | None:
        sentence, words = self.sentence, said.segment.words
        if sentence.task == "trains" and words[-1] == "primo" and said.next_concept == "train":
            said.value = "first"
            return "choice"
        first = self._held(self.start)
        if said.role == ("leaving" if sentence.task == "hotel" else "returning"):
            # "Torno a Roma domenica" is a journey of its own.
            going_home = sentence.has("destination", "origin") and not first
            one_way = going_home and sentence.task == "trains" and sentence.expects != self.end
            return self.start if one_way else self.end
        if said.role in ("arriving", "leaving") and sentence.expects != "return_date":
            return self.start
        if first:
            return self._second_date(said, first)
        if self._held(self.end) and sentence.expects == self.end:
            return self.end
        return self.end if sentence.expects == self.end else self.start

    def _second_date(self, said: Said, first: Said) -> str | None:
        joint = [*said.since_last, said.segment.words[0]]
        if said.negated or (first is self.before[-1] and said.value.date == first.value.date):
            return self.start
        if joint[0] in ("a", "ad", "fino") or {"tra", "fra"} & set(first.since_last[-1:]):
            return self.end
        if self.sentence.tagged("returning", "round_trip"):
            return self.end
        is_repair = first is self.before[-1] and not {"e", "o", "oppure"} & set(joint)
        return self.start if is_repair and len(said.since_last) < 3 else None

    def _time(self, said: Said, _: Said | None) -> str | None:
        expects = self.sentence.expects
        if said.concept == "deadline":
            leaves = said.role == "leaving" and self._since_leaving(said)
            return "depart_before" if leaves or expects == "depart_before" else "arrive_by"
        if said.role == "arriving":
            return "arrive_by"
        return expects if expects in TIMES and said.role != "leaving" else "depart_after"

    def _since_leaving(self, said: Said) -> bool:
        """False in "parto da Roma, a Milano entro le nove"."""
        last = self.before[-1] if self.before else None
        return not (last and last.slot == "destination" and last.role == said.role)

    def _place(self, said: Said, following: Said | None) -> str | None:
        sentence = self.sentence
        if said.concept == "boarding":
            return "destination" if self._named("origin") else "origin"
        pair_ahead = bool(following and following.kind == "place" and not following.corrects)
        pair_behind = bool(self.before and self.before[-1].slot in PLACES and not said.since_last)
        asked = sentence.expects in PLACES
        if said.segment.guess and not (asked or pair_ahead or pair_behind):
            return None
        if said.negated and self.before and self.before[-1].slot in PLACES:
            return self.before[-1].slot
        if pair_ahead and following and following.value != said.value and not following.negated:
            return "origin" if not self._held("origin") else None
        free = [slot for slot in PLACES if not self._named(slot) and not self._held(slot)]
        if any(earlier.value == said.value for earlier in self.before) or not free:
            return None
        if len(free) == 1:
            return free[0]
        if said.role in ("leaving", "arriving"):
            return PLACES[said.role == "arriving"]
        return sentence.expects if asked else "destination"

    def _number(self, said: Said, following: Said | None) -> str | None:
        sentence, words = self.sentence, said.segment.words
        expects = sentence.expects
        if words[-1] in ("un", "un'") or (words[-1] in ("una", "uno") and self._is_article(said)):
            return None
        if following and following.corrects and following.slot in (*COUNTS, *DATES, *TIMES):
            return None
        if following and not self._held(self.start) and _ends_range(following):
            return self.start
        last = self.before[-1] if self.before else None
        if last and last.slot == "booking_code" and not said.since_last:
            return "booking_code"
        if last and said.negated and last.slot in _SLOTS_OF_KIND["number"]:
            return last.slot
        if expects in _SLOTS_OF_KIND["number"] and not self._named(expects):
            # In "per due, il dodici" the number is not the date that was asked for.
            is_party = said.concept == "for_number" and expects not in COUNTS
            taken = expects in DATES and any(other.kind == "date" for other in self.values)
            if not is_party and not taken:
                return expects
        if said.next_concept == UNKNOWN or self._named("adults"):
            return None
        if said.concept == "for_number":
            return "adults"
        return self._mentioned(said)

    def _is_article(self, said: Said) -> bool:
        asked = self.sentence.expects in (*COUNTS, "travel_class", "choice")
        last = said.next_concept in (None, "filler", "courtesy", "thanks")
        return not (
            last or (asked and said.next_concept in ("link", "correction", "deny", "aside"))
        )

    def _mentioned(self, said: Said) -> str | None:
        """ "Il numero di notti è tre"."""
        named = [
            s
            for s in self.sentence.content
            if s.concept == "mention" and s.target <= said.segment.source
        ]
        slot = named[-1].parts[0].value if named else None
        return slot if slot in COUNTS else None

    def _rank(self, said: Said, _: Said | None) -> str | None:
        if self.sentence.expects in ("travel_class", "choice"):
            return None if self._named(self.sentence.expects) else self.sentence.expects
        return "travel_class" if said.value == 2 or said.segment.words[0] == "la" else None

    def _name(self, said: Said, _: Said | None) -> str | None:
        sentence = self.sentence
        if said.concept == "introduction" or sentence.expects == "name":
            return "name"
        if self.before and self.before[-1].slot == "name":
            return (
                "name"
                if said.corrects or not said.since_last or said.concept == "spelling"
                else None
            )
        alone = not sentence.unknown_words and len(self.values) == 1
        in_full = len(captures(said.segment)) > 1 and not said.segment.guess
        wanted = sentence.has("booking", "cancel", "change", "mention", "any_code", "booking_code")
        if said.concept == "spelling":
            return "name" if alone and len(said.value) > 3 else None
        return "name" if alone or in_full or wanted else None

    def _code(self, said: Said, _: Said | None) -> str | None:
        sentence = self.sentence
        wanted = sentence.expects == "booking_code" or sentence.has("booking", "cancel", "change")
        return (
            "booking_code"
            if len(said.value) == 6
            or (wanted and len(said.value) > 4)
            or sentence.expects == "booking_code"
            else None
        )

    def _convert(self, said: Said) -> bool:
        """Reads a bare number as the day, hour or choice that its slot calls for."""
        if said.kind not in ("number", "rank"):
            return True
        words = captures(said.segment)[0].words if captures(said.segment) else ()
        if said.slot in DATES:
            said.value = numbers.parse_date(words, self.sentence.now.date())
        elif said.slot in TIMES:
            said.value = numbers.parse_time(words)
        elif said.slot == "choice":
            said.value = _CHOICES.get(said.value)
            return True
        elif said.slot == "booking_code":
            last = self._held("booking_code")
            said.value = f"{last.value if last and not said.corrects else ''}{said.value}"
        return said.value is not None


def _ends_range(said: Said) -> bool:
    """The "al quindici" of "dodici al quindici marzo"."""
    linked = [*said.since_last, *said.segment.words][0] in ("a", "al", "all'", "fino")
    return linked and (said.slot == "check_out" or said.kind == "date")


def assign_slots(sentence: Sentence, values: list[Said]) -> list[Said]:
    """The values that have a place in the frame, in the order said."""
    return _Assigner(sentence, [replace(said) for said in values]).run()
