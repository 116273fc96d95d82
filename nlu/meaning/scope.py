"""Tells a request with a story round it from talk of something else that holds a date.

Without an anchor, the words that speak of our business are weighed against those that do not.
An answer to the question is given the most room, and a call with no task yet the least.
"""

from nlu.frame import Intent
from nlu.graphs.concepts import UNKNOWN
from nlu.meaning.anchors import is_anchored
from nlu.meaning.requests import answers
from nlu.meaning.sentence import Sentence
from nlu.meaning.slots import Filled
from nlu.meaning.values import Said
from nlu.words.function_words import word_set
from nlu.words.guesses import NO_WORD, RARE_WORD

_GENERIC = word_set(
    "want reserve question travel going mention hedge negation correction greet thanks change"
    " cancel any_month"
)
"""Said as often of other things as of rooms and trains."""
_OUR_THINGS = word_set(
    "book_room room room_type rooms nights hotel booking booking_code any_code topic breakfast"
    " train train_type ticket travel_class asks direct"
)
_BARE_NAMES = word_set("any_name any_place introduction spelling")
_FLOATING = word_set("any_name any_place spelling any_number incidental company right_now")
_REQUESTS = ("book_room", "change_booking", "cancel_booking", "find_train")

_ELSEWHERE_WORDS = 3
_FAMILIAR = 0.6
_PADDING = 0.25
_MAX_WORDS_A_CONCEPT = 3
_NO_COMMON_WORD = NO_WORD + 0.6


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
            foreign += segment.concept in _BARE_NAMES
        elif segment.concept not in _GENERIC:
            ours += min(len(segment.words), _MAX_WORDS_A_CONCEPT) * (0.5 if segment.guess else 1)
    return ours, foreign


def _padding(sentence: Sentence) -> int:
    return sentence.count("link", "aside", "want", "question")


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
    bare = [s for s in values if (s.concept in _BARE_NAMES or s.segment.guess) and not s.corrects]
    if any(said.concept == "spelling" for said in bare):
        return foreign > 0 and max(len(str(said.value)) for said in bare) < 4
    words = sum(len(said.segment.words) for said in bare)
    guess, padding = sum(said.segment.guess for said in bare), _padding(sentence)
    if not guess:
        asks_back = foreign >= 1 and sentence.has("question")
        return asks_back or foreign > 2 or foreign + padding / 2 > 3
    if words > 5 or any(said.since_last for said in bare[1:]):
        return True
    if guess <= _NO_COMMON_WORD * words:
        return foreign + padding / 2 > 1.5 or (foreign >= 1 and words == 1 and padding > 0)
    return foreign > 0 or padding > (guess <= RARE_WORD * words) or words > 4


def _is_chance_answer(sentence: Sentence, filled: Filled, values: list[Said]) -> bool:
    ours, foreign = _weigh(sentence, filled)
    source = filled.sources.get(str(sentence.expects))
    if source and (
        source.concept in _BARE_NAMES or (source.segment.guess and source.slot != "name")
    ):
        return _is_chance_name(sentence, values, foreign)
    if sentence.has("elsewhere"):
        return foreign >= ours + 1 and not sentence.tagged("hedge", "wait")
    if source and source.segment.words == ("sei",):  # "Sei un robot?"
        return foreign > 0
    return foreign > ours + 2 or (sentence.has("question") and foreign >= ours)


def _is_chance_request(sentence: Sentence, intent: Intent, filled: Filled) -> bool:
    ours, foreign = _weigh(sentence, filled)
    if sentence.has("elsewhere"):
        return foreign > ours / 2
    if foreign <= 1 and filled.slots and sentence.has("room_type", "rooms", "nights", "train_type"):
        return False
    if intent in _REQUESTS and not sentence.has(*_OUR_THINGS) and len(filled.slots) < 2:
        # "Mi serve una giacca per oggi" wants something, and names nothing of ours.
        return foreign >= max(1 if sentence.on_task else _FAMILIAR, ours / 3)
    if intent not in ("inform", "affirm", "greet"):
        return foreign > ours * (1.0 if sentence.on_task else 0.5)
    only_names = filled.sources and all(s.concept in _BARE_NAMES for s in filled.sources.values())
    if (
        intent == "inform"
        and only_names
        and _padding(sentence) > 1 + sentence.opens_with_correction
    ):
        return True
    if foreign and intent != "greet":
        # A whole sentence round one word of ours is about something else.
        foreign += _PADDING * sentence.count("link", "aside")
    return foreign > ours * (0.6 if sentence.on_task else 0.3)


def is_off_topic(sentence: Sentence, intent: Intent, filled: Filled, values: list[Said]) -> bool:
    if intent in ("out_of_scope", "no_input") or is_anchored(sentence, intent, filled):
        return False
    if sentence.context.task is None and _is_small_talk(sentence, intent, filled):
        return True
    if answers(sentence, filled):
        return _is_chance_answer(sentence, filled, values)
    return _is_chance_request(sentence, intent, filled)
