"""Gives each value its slot, from its own words, its neighbours and the question."""

from collections.abc import Callable
from dataclasses import replace

from nlu.meaning.roles import counts, names, when
from nlu.meaning.roles.scene import COUNTS, DATES, NUMBERED, PLACES, TIMES, Scene
from nlu.meaning.sentence import WEAK, Sentence
from nlu.meaning.values import Said

_CHOOSERS: dict[str, Callable[[Scene, Said], str | None]] = {
    "date": when.date_slot,
    "month": when.month_slot,
    "time": when.time_slot,
    "place": names.place_slot,
    "name": names.name_slot,
    "number": counts.number_slot,
    "rank": counts.rank_slot,
    "code": counts.code_slot,
}
_SLOTS_OF_KIND = {
    "date": DATES,
    "time": TIMES,
    "place": PLACES,
    "number": NUMBERED,
    "rank": ("travel_class", "choice"),
}


def _corrected(scene: Scene, said: Said) -> str | None:
    """ "Tre notti, anzi quattro": a bare value takes the slot of the one that it replaces."""
    if not said.corrects or said.concept in ("deadline", "boarding"):
        return None
    slots = _SLOTS_OF_KIND.get(said.kind or "", ())
    recent = scene.placed[:-5:-1]
    if said.kind == "number":
        recent = [earlier for earlier in recent if earlier.segment is recent[0].segment]
    return next((e.slot for e in recent if e.slot in slots and said.role in (None, e.role)), None)


def _stated(scene: Scene, said: Said) -> str | None:
    """The slot of a phrase that names its own, unless the sentence shows otherwise."""
    if said.slot == "check_in":
        return scene.end if said.role == "returning" else scene.start
    if said.slot == "check_out":
        return when.range_end_slot(scene, said)
    if said.slot == "depart_before":
        return when.before_slot(scene, said)
    if said.slot == "adults" and said.concept == "company":
        return counts.company_slot(scene, said)
    return None if _is_beside_the_point(scene, said) else said.slot


def _is_beside_the_point(scene: Scene, said: Said) -> bool:
    sentence, words, alone = scene.sentence, said.segment.words, len(scene.values) == 1
    if said.slot == "adults":  # "Siamo una scolaresca."
        return words[-1] in ("un", "una") and said.next_concept is not None
    if said.slot == "nights":  # "Spostare di un giorno."
        return words[0] == "di" and sentence.states("change")
    if said.slot == "choice":
        return WEAK in said.tags and not alone
    if said.slot == "topic" and WEAK in said.tags:
        return not (alone and (sentence.context.task == "hotel" or sentence.has("hotel")))
    if (said.slot, said.value) == ("topic", "pets"):  # "Siamo in due, più il cane."
        asks = sentence.has("question", "want") or sentence.is_question
        return sentence.expects in COUNTS and not (asks or alone)
    return False


def assign_slots(sentence: Sentence, values: list[Said]) -> list[Said]:
    """The values that have a place in the frame, in the order said."""
    scene = Scene(sentence, [replace(said) for said in values])
    for said, following in zip(scene.values, [*scene.values[1:], None], strict=False):
        scene.following = following
        if said.kind:
            said.slot = _corrected(scene, said) or _CHOOSERS[said.kind](scene, said)
        else:
            said.slot = _stated(scene, said)
        if said.slot and (said.kind not in ("number", "rank") or counts.reread(scene, said)):
            scene.placed.append(said)
    return scene.placed
