"""The frame converter: one concept sequence to one meaning."""

from dataclasses import dataclass
from functools import cached_property

from nlu.frame import Intent, SlotValue
from nlu.graphs.concepts import UNKNOWN, Segment
from nlu.meaning.assignment import assign_slots
from nlu.meaning.implied import with_implied
from nlu.meaning.intents import intent_of
from nlu.meaning.months import with_months
from nlu.meaning.scope import is_off_topic
from nlu.meaning.sentence import Sentence, captures, tags
from nlu.meaning.slots import Filled, fill
from nlu.meaning.values import Said, said_values
from nlu.words.function_words import RESTORABLE, word_set

_WITH_SLOTS = (
    "book_room",
    "change_booking",
    "cancel_booking",
    "hotel_question",
    "find_train",
    "inform",
    "affirm",
    "deny",
)
_LEADS_ON = (RESTORABLE - {"una", "uno"}) | word_set(
    "e ed o oppure ma però che non tra fra fino verso entro meno anzi cioè ehm allora dunque"
    " mio mia vorrei volevo cerco serve siamo sono chiamo nome"
)
_BY_ROLE = {
    "hotel": {
        "date": "check_in",
        "arriving": "check_in",
        "leaving": "check_out",
        "room": "room_type",
    },
    "trains": {"returning": "return_date", "timetable": "depart_after"},
}


@dataclass(frozen=True)
class Meaning:
    sentence: Sentence
    intent: Intent
    filled: Filled
    values: list[Said]
    """All that found a slot, even if the sentence was then found to be off the subject."""

    @cached_property
    def idle_guesses(self) -> list[Segment]:
        kept = [said.segment for said in self.values]
        return [s for s in self.sentence.segments if s.guess and s not in kept]

    @cached_property
    def key(self) -> tuple[Intent, frozenset[tuple[str, SlotValue]]]:
        """Equal for two meanings with the same frame."""
        return self.intent, frozenset(self.filled.slots.items())

    @property
    def mentions(self) -> list[str]:
        """Slots named without a value."""
        sentence, by_role = self.sentence, _BY_ROLE[self.sentence.task]
        if self.intent not in ("inform", "deny", "affirm", "change_booking", "find_train"):
            return []
        named = [tags(s)[0] for s in sentence.content if s.concept == "mention" and s.parts]
        if self.intent in ("deny", "change_booking") and not self.filled.slots:
            named += [s.concept for s in sentence.content if s.concept in by_role]
        elif sentence.has("returning") and not {"origin", "date"} & self.filled.slots.keys():
            named.append("returning")
        if self.intent == "affirm" and not sentence.has("hedge", "change", "negation", "deny"):
            return []
        slots = dict.fromkeys(by_role.get(name, name) for name in named)
        return [slot for slot in slots if slot not in self.filled.slots]

    @property
    def unknown_runs(self) -> list[list[str]]:
        """Words that nothing explains, or only a guess at a name that found no slot."""
        runs: list[list[str]] = [[]]
        for segment in self.sentence.segments:
            if segment.concept == UNKNOWN:
                runs[-1] += segment.words
            elif segment.guess and (self.intent not in _WITH_SLOTS or segment in self.idle_guesses):
                runs[-1] += [word for part in captures(segment) for word in part.words]
            elif runs[-1]:
                runs.append([])
        return [run for run in runs if run]

    @property
    def requested_language(self) -> str | None:
        asked = [s for s in self.sentence.content if s.concept == "language" and s.parts]
        if not asked or self.intent == "out_of_scope":
            return None
        denied = self.sentence.has("negation") and len(asked) == 1
        code = tags(asked[-1])[0]
        return ("en" if code == "it" else None) if denied else code

    @property
    def unfinished(self) -> bool:
        words = [word for segment in self.sentence.segments for word in segment.words]
        if any(
            p.slot == "booking_code" and len(str(p.options[0])) < 6 for p in self.filled.problems
        ):
            return True
        last = next((s for s in reversed(self.sentence.segments) if s.words), None)
        if last is None or last.concept in ("spelling", "affirm", "repeat"):
            return False
        return words[-1] in _LEADS_ON and not (words[-1] == "ehm" and self.intent == "affirm")


def convert(sentence: Sentence) -> Meaning:
    values = with_months(said_values(sentence), sentence.now.date())
    values = assign_slots(sentence, with_implied(sentence, values))
    filled = fill(sentence, values)
    intent = intent_of(sentence, filled)
    if is_off_topic(sentence, intent, filled, values):
        intent = "out_of_scope"
    if intent not in _WITH_SLOTS:
        filled = Filled()
    elif intent != "hotel_question":
        filled.drop("topic")
    else:
        filled.drop(*(slot for slot, said in filled.sources.items() if said.concept == "any_name"))
        if filled.slots["topic"] != "price":
            filled.drop("breakfast")
    return Meaning(sentence, intent, filled, values)
