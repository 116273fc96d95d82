"""Gives a slot to each value that came without one, from its neighbours and the question."""

from collections.abc import Callable
from dataclasses import replace

from grammars import numbers
from grammars.numbers import SaidDate
from nlu.graphs.concepts import UNKNOWN
from nlu.meaning.sentence import WEAK, Sentence, captures
from nlu.meaning.values import Said
from nlu.words.function_words import word_set
from nlu.words.quantities import CODE_DIGITS

DATES = ("check_in", "check_out", "date", "return_date")
TIMES = ("depart_after", "depart_before", "arrive_by")
PLACES = ("origin", "destination")
COUNTS = ("nights", "adults", "children", "rooms")
INCOMPLETE = "incomplete"

_ENDS = {"hotel": DATES[:2], "trains": DATES[2:]}
_WISHES = word_set("vorre{i,mmo} volev{o,amo} serv{e,irebbe} prenotare avete quindi")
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
            "month": self._month,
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
        if said.concept == "company" and slot == "adults":
            asked = sentence.expects == "adults" or sentence.has(
                "room", "room_type", "reserve", "book_room"
            )
            if said.value == 1 and (said.next_concept == "children" or len(said.segment.words) > 2):
                return None if self._named_by("adults") else slot
            alone = said.value == 1 and (len(self.values) > 1 or sentence.expects != "adults")
            return slot if asked and not alone and not self._named_by("adults") else None
        if (
            said.concept == "adults"
            and said.segment.words[-1] in ("un", "una")
            and said.next_concept
        ):
            return None
        if slot in ("choice", "topic") and WEAK in said.tags:
            asked = slot == "choice" or sentence.context.task == "hotel" or sentence.has("hotel")
            return slot if asked and len(self.values) == 1 else None
        if slot == "nights" and said.segment.words[0] == "di" and sentence.states("change"):
            return None  # "Spostare di un giorno" is no length of stay.
        if slot == "topic" and said.value == "pets" and sentence.expects in COUNTS:
            asks = sentence.has("question", "want") or sentence.is_question
            return slot if asks or len(self.values) == 1 else None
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
            returns = [s.source for s in sentence.content if s.concept == "returning"]
            ahead = [s for s in sentence.content if returns and s.source > returns[0]]
            going_home = any(s.concept in PLACES for s in ahead) and not first
            one_way = going_home and sentence.task == "trains" and sentence.expects != self.end
            return self.start if one_way else self.end
        if said.role in ("arriving", "leaving") and sentence.expects != "return_date":
            return self.start
        if first:
            return self._second_date(said, first)
        if self._held(self.end) and sentence.expects == self.end:
            return self.end
        return self.end if sentence.expects == self.end else self.start

    def _month(self, said: Said, _: Said | None) -> str | None:
        """A month with no day answers the question only in part."""
        said.value, said.tags = SaidDate(None), [INCOMPLETE]
        has_day = any(
            isinstance(other.value, SaidDate) for other in self.values if other is not said
        )
        return self.sentence.expects if self.sentence.expects in DATES and not has_day else None

    def _second_date(self, said: Said, first: Said) -> str | None:
        joint = [*said.since_last, said.segment.words[0]]
        if said.negated or (first is self.before[-1] and said.value.date == first.value.date):
            return self.start
        if joint[0] in ("a", "ad", "alla", "fino") or {"tra", "fra"} & set(first.since_last[-1:]):
            return self.end
        if self.sentence.tagged("returning", "round_trip"):
            return self.end
        if _WISHES.intersection(self._words_since(first, said)):
            return self.start
        is_repair = first is self.before[-1] and not {"e", "o", "oppure", "che"} & set(
            self._words_since(first, said)
        )
        return self.start if is_repair and len(said.since_last) < 3 else None

    def _words_since(self, first: Said, said: Said) -> list[str]:
        start, end = first.segment.target, said.segment.source
        return [w for s in self.sentence.segments if start <= s.source < end for w in s.words]

    def _time(self, said: Said, _: Said | None) -> str | None:
        expects = self.sentence.expects
        if said.concept == "deadline":
            leaves = said.role == "leaving" and self._since_leaving(said)
            asked = (
                expects in TIMES[:2]
                and said.role != "arriving"
                and "entro" not in said.segment.words
            )
            return "depart_before" if leaves or asked or expects == "depart_before" else "arrive_by"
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
        if said.segment.guess and not (asked and said is self._likeliest_place()):
            partner = following if pair_ahead else self.before[-1] if pair_behind else None
            if not partner or (partner.segment.guess and not sentence.has("train", "ticket")):
                return None
            if not sentence.has("train", "ticket", "timetable") and (
                asked or sentence.unknown_words
            ):
                return None
        if pair_ahead and following and str(following.value).startswith(f"{said.value} "):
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

    def _likeliest_place(self) -> Said | None:
        places = (said for said in self.values if said.kind == "place" or said.slot in PLACES)
        return min(places, key=lambda said: (said.segment.guess, not said.corrects), default=None)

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
        if (
            last
            and last.kind == "number"
            and last.slot in DATES
            and not said.since_last
            and not said.negated
        ):
            # "Quindici quattro" is the fifteenth of April.
            day = last.value.date.day if last.value.date else 0
            both = numbers.parse_date([f"{day}/{said.value}"], sentence.now.date())
            if both and not both.impossible:
                last.value = both
                return None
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
            return None if any(other.concept == "any_number" for other in self.values) else "adults"
        return self._mentioned(said)

    def _is_article(self, said: Said) -> bool:
        asked = self.sentence.expects in (*COUNTS, "travel_class", "choice")
        last = said.next_concept in (None, "filler", "courtesy", "thanks", "any_number", "any_code")
        return not (
            last
            or (
                asked
                and said.next_concept in ("link", "correction", "deny", "affirm", "incidental")
            )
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
        alone &= not sentence.has("topic", "affirm", "want", "question")
        in_full = len(captures(said.segment)) > 1 and not said.segment.guess
        wanted = sentence.has("booking", "cancel", "change", "mention", "any_code", "booking_code")
        if said.concept == "spelling":
            return "name" if alone and len(said.value) > 3 else None
        return "name" if alone or in_full or wanted else None

    def _code(self, said: Said, _: Said | None) -> str | None:
        sentence, last = self.sentence, self.before[-1] if self.before else None
        if last and last.slot == "booking_code" and not said.corrects and len(said.since_last) < 2:
            if last.value != said.value or len(said.value) < CODE_DIGITS:
                said.value = last.value + said.value
            return "booking_code"
        about_booking = sentence.has("booking", "cancel", "change") and len(said.value) > 4
        wanted = about_booking or sentence.expects == "booking_code"
        return "booking_code" if wanted or len(said.value) == CODE_DIGITS else None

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
