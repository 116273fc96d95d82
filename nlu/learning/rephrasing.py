"""Finds, in what a caller said next, the words that stand for the ones not understood."""

from collections.abc import Iterator, Sequence

from grammars.sources import Phrase, phrase_of
from nlu.learning import rules
from nlu.learning.clue import Kind
from nlu.learning.exchange import RETRIES, Exchange
from nlu.learning.gaps import Gap, Repair
from nlu.learning.reading import Reading, find, read, sense_of, spans
from nlu.words.function_words import FUNCTION_WORDS, word_set
from nlu.words.lemmas import lemmas

_MAX_MEANS_WORDS = 4
_MAX_TRIALS = 40
_ENQUIRING = word_set("avete avreste c' ci dove dov' come quanto quando quale qual cosa")


def rephrasing(gap: Gap, call: Sequence[Exchange], turn: int) -> tuple[Repair, Kind, int] | None:
    """The repair, how closely it followed, and the turn that it was taken from."""
    first, tries = call[turn], range(turn + 1, min(turn + 1 + RETRIES, len(call)))
    retry = next((n for n in tries if not _fails_alike(gap, call[n])), None)
    if retry and _tries_again(first, call[retry]) and (repairs := _repairs(gap, call[retry])):
        # "Una suite con colazione" could explain "un'alcova" in two ways, and only one fits it.
        is_clear = len(repairs) == 1 or _likeness(gap, repairs[0]) > _likeness(gap, repairs[1])
        says_more = call[retry].heard.frame.slots.keys() - repairs[0].reading.frame.slots.keys()
        is_whole = not (says_more or repairs[0].reading.unknown)
        is_close = is_clear and is_whole and not _changes_subject(gap, first, call[retry])
        if is_close or not repairs[0].gain.is_what_most_calls_want:
            return repairs[0], "rephrased" if is_close else "loose", retry
    # "Una camera nuziale" books a room, whose kind is asked for only some turns later.
    asked = (n for n in range(turn + 1, len(call)) if call[n].context.expects == "room_type")
    for later in asked if gap.sentence.frame.intent == "book_room" else ():
        if repairs := _repairs(gap, call[later]):
            return repairs[0], "loose", later
    return None


def _fails_alike(gap: Gap, retry: Exchange) -> bool:
    return retry.failed or find(phrase_of(retry.heard.text), gap.words) is not None


def _tries_again(first: Exchange, second: Exchange) -> bool:
    """After a half-understood sentence, an answer to the next question is no second try."""
    if first.failed or first.context == second.context:
        return True
    return second.context.expects not in second.heard.frame.slots and not second.answers("affirm")


def _changes_subject(gap: Gap, first: Exchange, second: Exchange) -> bool:
    """ "Avete la piscina?" gets no answer, and the caller goes on to "vorrei una doppia"."""
    asked = _ENQUIRING.intersection(gap.sentence.words)
    if second.heard.frame.intent == "hotel_question" or "asks" in second.heard.frame.slots:
        return False
    is_enquiry = asked or first.heard.text.rstrip().endswith("?")
    return bool(is_enquiry) and asked.isdisjoint(phrase_of(second.heard.text))


def _repairs(gap: Gap, retry: Exchange) -> list[Repair]:
    """One for each sense, likeliest first. Those that leave words unknown are a last resort."""
    again = read(gap.parser, phrase_of(retry.heard.text), retry.context, gap.now)
    repairs: dict[str, Repair] = {}
    partial: dict[str, Repair] = {}
    for means, sense in list(_new_words(gap.sentence, again))[:_MAX_TRIALS]:
        repair = None if sense in repairs else gap.filled_with(means)
        if not (repair and repair.sense == sense and repair.gain):
            continue
        if repair.gain.is_in(again.frame):
            (partial if repair.reading.unknown else repairs).setdefault(sense, repair)
    repairs = repairs or partial
    return sorted(repairs.values(), key=lambda repair: _likeness(gap, repair), reverse=True)


def _likeness(gap: Gap, repair: Repair) -> tuple[bool, bool, bool]:
    """It answers the question, it brings a value, and it joins the words beside it in a phrase."""
    joins = any(
        sense_of(segment) == repair.sense and len(segment.words) > len(repair.means)
        for segment in repair.reading.concepts
    )
    return gap.context.expects in repair.gain.slots, bool(repair.gain.slots), joins


def _new_words(first: Reading, again: Reading) -> Iterator[tuple[Phrase, str]]:
    """The parts of each concept of the second try, shortest first, that the first lacked."""
    said = {key for word in first.words for key in (word, *lemmas(word))}
    for segment in again.concepts:
        for start, stop in spans(segment.words, _MAX_MEANS_WORDS):
            words, sense = segment.words[start:stop], sense_of(segment)
            repeated = all(said.intersection((word, *lemmas(word))) for word in words)
            if repeated or segment.guess or words[-1] in FUNCTION_WORDS:
                continue
            if rules.callers_may_mean(words, sense):
                yield words, sense
