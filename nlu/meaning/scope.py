"""Tells a request with a story round it from talk of something else that holds a date."""

from itertools import pairwise

from nlu.frame import Intent
from nlu.graphs.concepts import UNKNOWN
from nlu.meaning.requests import answers
from nlu.meaning.sentence import WEAK, Sentence
from nlu.meaning.slots import Filled
from nlu.meaning.values import Said
from nlu.words.guesses import NO_WORD, RARE_WORD

_GENERIC = (
    *(UNKNOWN, "elsewhere", "want", "reserve", "question", "travel", "going", "mention"),
    *("hedge", "negation", "correction", "greet", "thanks", "change", "cancel", "any_month"),
)
"""Said as often of other things as of rooms and trains."""
_FLOATING = (
    "any_number",
    "any_name",
    "any_place",
    "spelling",
    "incidental",
    "company",
    "right_now",
)
_OUR_THINGS = (
    *(
        "book_room",
        "room",
        "room_type",
        "rooms",
        "nights",
        "hotel",
        "booking",
        "topic",
        "breakfast",
    ),
    *(
        "train",
        "train_type",
        "ticket",
        "travel_class",
        "asks",
        "direct",
        "booking_code",
        "any_code",
    ),
)
_REQUESTS = ("book_room", "change_booking", "cancel_booking", "find_train")
_BARE = ("any_name", "any_place", "introduction", "spelling")
_ELSEWHERE_WORDS = 3
_FAMILIAR = 0.6
_PADDING = 0.25
_MAX_WORDS_A_CONCEPT = 3
_ORDINARY = NO_WORD + 0.6


def _follows(sentence: Sentence, first: str, second: str) -> bool:
    return any(a.concept == first and b.concept == second for a, b in pairwise(sentence.content))


def _is_anchored(sentence: Sentence, intent: Intent, filled: Filled) -> bool:
    """Whether the sentence names our business so plainly that the rest can be a story."""
    has, elsewhere = sentence.has, sentence.has("elsewhere")
    on_task = sentence.context.task == sentence.task
    if intent == "find_train":
        known = [slot for slot, said in filled.sources.items() if said.segment.guess <= RARE_WORD]
        route = "origin" in known and "destination" in known
        travels = has("ticket", "timetable", "travel") and "destination" in known
        route &= any(
            filled.sources[slot].kind is None for slot in ("origin", "destination") if route
        )
        return has("train", "train_type") or ((route or travels) and not elsewhere)
    if intent == "book_room":
        if has("room_type", "rooms", "nights"):
            asks = len(filled.slots) > 1 or has("want", "reserve", "book_room")
            return asks and (not elsewhere or has("room", "room_type", "rooms", "hotel"))
        dated = "check_in" in filled.slots or "adults" in filled.slots
        asks = has("reserve") or (not elsewhere and has("want", "book_room") and (dated or on_task))
        return (asks and has("room", "hotel")) or (dated and has("book_room") and not elsewhere)
    if intent in ("cancel_booking", "change_booking"):
        if (
            intent == "cancel_booking"
            and _follows(sentence, "cancel", "booking")
            and not _follows(sentence, "booking", "elsewhere")
        ):
            return True
        ours = has("booking") or (has("room", "room_type", "nights") and on_task)
        return ours and (
            not elsewhere
            or has("room", "room_type", "hotel")
            or (on_task and sentence.unknown_words > 1)
        )
    if intent == "hotel_question":
        if has("hotel", "room_type"):
            return True
        specific = filled.slots["topic"] != "price" and not sentence.tagged("topic", WEAK)
        ours_alone = filled.slots["topic"] in ("check_in_time", "check_out_time") and has("topic")
        asked = specific and (on_task or ours_alone or has("accepts"))
        return not elsewhere and (has("room") or asked)
    if intent in ("affirm", "deny"):
        opens = sentence.content[0].concept in ("affirm", "deny") and sentence.states(intent)
        plain = sentence.content[0].words[0] in ("sì", "no", "ok", "okay", "va", "confermo", "non")
        plain = (plain and opens) or (
            sentence.content[-1].words in (("sì",), ("no",)) and sentence.unknown_words < 3
        )
        return plain and sentence.confirming and not elsewhere
    if intent in ("repeat", "help", "restart"):
        return sentence.states(intent) and bool(sentence.context.task) and not elsewhere
    if intent == "operator" and has("change"):
        return False
    return intent in ("operator", "goodbye") and sentence.states(intent) and not elsewhere


def _weigh(sentence: Sentence, filled: Filled) -> tuple[float, float]:
    """How many words speak of our business, and how many of something else."""
    used = [said.segment for said in filled.sources.values()]
    ours = foreign = 0.0
    for segment in sentence.content:
        if segment.concept == UNKNOWN:
            foreign += _FAMILIAR if segment.familiar else 1
        elif segment.concept == "elsewhere":
            foreign += _ELSEWHERE_WORDS
        elif segment.concept in _FLOATING and segment not in used:
            foreign += segment.concept in ("any_name", "any_place", "spelling")
        elif segment.concept not in _GENERIC:
            ours += min(len(segment.words), _MAX_WORDS_A_CONCEPT) * (0.5 if segment.guess else 1)
    return ours, foreign


def is_off_topic(sentence: Sentence, intent: Intent, filled: Filled, values: list[Said]) -> bool:
    if intent in ("out_of_scope", "no_input") or _is_anchored(sentence, intent, filled):
        return False
    ours, foreign = _weigh(sentence, filled)
    if sentence.context.task is None and _is_small_talk(sentence, intent, filled):
        return True
    if answers(sentence, filled):
        source = filled.sources.get(str(sentence.expects))
        if source and (source.concept in _BARE or (source.segment.guess and source.slot != "name")):
            return _is_chance_name(sentence, values, foreign)
        if sentence.has("elsewhere"):
            return foreign >= ours + 1 and not sentence.tagged("hedge", "wait")
        if source and source.segment.words == ("sei",) and foreign:
            return True
        return foreign > ours + 2 or (sentence.has("question") and foreign >= ours)
    if sentence.has("elsewhere"):
        return foreign > ours / 2
    if foreign <= 1 and filled.slots and sentence.has("room_type", "rooms", "nights", "train_type"):
        return False
    if foreign and intent in ("inform", "affirm"):
        # A whole sentence round one word of ours is about something else.
        foreign += _PADDING * sum(s.concept in ("link", "aside") for s in sentence.segments)
    if filled.sources and all(said.concept in _BARE for said in filled.sources.values()):
        padding = sum(s.concept in ("link", "aside", "want", "question") for s in sentence.segments)
        if intent == "inform" and padding > 1 + sentence.opens_with_correction:
            return True
    is_weak = intent in ("inform", "affirm", "greet")
    if intent in _REQUESTS and not sentence.has(*_OUR_THINGS) and len(filled.slots) < 2:
        # "Mi serve una giacca per oggi" wants something, and names nothing of ours.
        return (
            foreign >= (1 if sentence.context.task == sentence.task else _FAMILIAR)
            and foreign >= ours / 3
        )
    if sentence.context.task == sentence.task:
        return foreign > ours * (0.6 if is_weak else 1.0)
    return foreign > ours * (0.3 if is_weak else 0.5)


def _is_small_talk(sentence: Sentence, intent: Intent, filled: Filled) -> bool:
    """Before any task, a cat or a birthday is only news unless something is asked about it."""
    if intent == "hotel_question":
        asks = sentence.has("want", "question") or sentence.is_question
        has_story = sentence.has("aside", "children", "any_number", "incidental", "any_name")
        return has_story and (not asks or filled.slots["topic"] in ("address", "price"))
    if intent in ("inform", "change_booking", "cancel_booking"):
        return sentence.has("aside") and not sentence.has(*_OUR_THINGS, "adults", "name")
    return False


def _is_chance_name(sentence: Sentence, values: list[Said], foreign: float) -> bool:
    """Any word can be the name that was asked for, so a guessed one must stand nearly alone."""
    bare = [
        said
        for said in values
        if (said.concept in _BARE or said.segment.guess) and not said.corrects
    ]
    words = sum(len(said.segment.words) for said in bare if said.concept != "spelling")
    guess = sum(said.segment.guess for said in bare)
    padding = sum(s.concept in ("link", "aside", "want", "question") for s in sentence.segments)
    if any(said.concept == "spelling" for said in bare):
        return foreign > 0 and max(len(str(said.value)) for said in bare) < 4
    if not guess:
        return (
            foreign > 2 or (foreign >= 1 and sentence.has("question")) or foreign + padding / 2 > 3
        )
    scattered = any(said.since_last for said in bare[1:])
    if guess <= _ORDINARY * words and not scattered:
        return (
            foreign + padding / 2 > 1.5
            or words > 5
            or (foreign >= 1 and words == 1 and padding > 0)
        )
    return foreign > 0 or scattered or padding > (guess <= RARE_WORD * words) or words > 4
