"""Tells a request with a story round it from talk of something else that holds a date."""

from nlu.frame import Intent
from nlu.graphs.concepts import UNKNOWN
from nlu.meaning.requests import answers
from nlu.meaning.sentence import Sentence
from nlu.meaning.slots import Filled

_GENERIC = (UNKNOWN, "elsewhere", "want", "question", "hedge", "negation", "correction", "mention")
_FLOATING = ("any_number", "any_name", "any_place", "spelling", "hour", "company", "right_now")


def _is_anchored(sentence: Sentence, intent: Intent, filled: Filled) -> bool:
    """Whether the sentence names our business so plainly that the rest can be a story."""
    elsewhere, on_task = sentence.has("elsewhere"), sentence.context.task == sentence.task
    if intent == "find_train":
        route = "origin" in filled.slots and "destination" in filled.slots
        travels = sentence.has("ticket", "timetable", "travel") and "destination" in filled.slots
        return sentence.has("train", "train_type") or ((route or travels) and not elsewhere)
    if intent == "book_room":
        asks = sentence.has("want", "reserve", "book_room") and sentence.has("room", "hotel")
        return (asks and (not elsewhere or sentence.has("reserve"))) or (
            sentence.has("room_type", "rooms", "nights")
            and (len(filled.slots) > 1 or sentence.has("want", "reserve"))
        )
    if intent in ("cancel_booking", "change_booking"):
        return sentence.has("booking", "room", "room_type") and (on_task or not elsewhere)
    if intent == "hotel_question":
        specific = filled.slots.get("topic") != "price"
        return (
            sentence.has("hotel", "room_type")
            or (on_task and (specific or not elsewhere))
            or (sentence.has("room") and not elsewhere)
        )
    if intent in ("affirm", "deny"):
        opens = sentence.content[0].concept in ("affirm", "deny") and sentence.states(intent)
        return opens and sentence.confirming and not elsewhere
    return (
        intent in ("operator", "restart", "goodbye") and sentence.states(intent) and not elsewhere
    )


def is_off_topic(sentence: Sentence, intent: Intent, filled: Filled) -> bool:
    if intent in ("out_of_scope", "no_input") or _is_anchored(sentence, intent, filled):
        return False
    used = {id(said.segment) for said in filled.sources.values()}
    stray = [s for s in sentence.content if s.concept in _FLOATING and id(s) not in used]
    foreign = sentence.unknown_words + sum(bool(s.guess) for s in stray)
    foreign += 3 * sum(segment.concept == "elsewhere" for segment in sentence.content)
    ours = sum(
        min(len(segment.words), 3) * (0.5 if segment.guess else 1)
        for segment in sentence.content
        if segment.concept not in _GENERIC and segment not in stray
    )
    if answers(sentence, filled):
        source = filled.sources.get(str(sentence.expects))
        if source and source.kind in ("name", "place"):
            return foreign > (0 if source.segment.guess or source.kind == "name" else 2) + ours - 1
        return foreign > ours + 2 or (
            sentence.has("elsewhere") and sentence.content[0].concept in _GENERIC
        )
    if sentence.has("elsewhere"):
        return foreign > ours / 2
    if sentence.context.task == sentence.task or intent in ("repeat", "help"):
        return foreign > ours * (1.0 if intent not in ("affirm", "greet", "inform") else 0.7)
    return foreign > ours * (0.3 if intent in ("inform", "affirm", "greet") else 0.6)
