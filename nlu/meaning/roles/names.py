"""Whether a bare town is where from or where to, and whether a bare name is the guest's."""

from nlu.meaning.roles.scene import PLACES, Scene
from nlu.meaning.sentence import captures
from nlu.meaning.values import Said


def place_slot(scene: Scene, said: Said) -> str | None:
    if said.concept == "boarding":
        return "destination" if scene.named("origin") else "origin"
    following = scene.following
    ahead = (
        following if following and following.kind == "place" and not following.corrects else None
    )
    if said.segment.guess and not _is_credible(scene, said, ahead):
        return None
    if ahead and str(ahead.value).startswith(f"{said.value} "):
        return None  # "Milano, Milano Centrale."
    if said.negated and scene.last and scene.follows(*PLACES):
        return scene.last.slot
    if ahead and ahead.value != said.value and not ahead.negated:
        return None if scene.held("origin") else "origin"
    free = [slot for slot in PLACES if not scene.named(slot) and not scene.held(slot)]
    if not free or any(earlier.value == said.value for earlier in scene.placed):
        return None
    if len(free) == 1:
        return free[0]
    if said.role in ("leaving", "arriving"):
        return PLACES[said.role == "arriving"]
    return scene.sentence.expects if scene.sentence.expects in PLACES else "destination"


def _is_credible(scene: Scene, said: Said, ahead: Said | None) -> bool:
    """An unlisted town with no preposition must answer the question, or be one end of a route."""
    sentence, asked = scene.sentence, scene.sentence.expects in PLACES
    places = (other for other in scene.values if other.kind == "place" or other.slot in PLACES)
    if asked and said is min(places, key=lambda other: (other.segment.guess, not other.corrects)):
        return True
    if ahead:
        partner = ahead if ahead.since_last in ([], ["e"]) else None
    else:
        partner = scene.last if scene.follows(*PLACES) and not said.since_last else None
    if partner is None or sentence.has("train", "ticket"):
        return partner is not None
    return not (partner.segment.guess or asked or sentence.unknown_words)


def name_slot(scene: Scene, said: Said) -> str | None:
    sentence, spelled = scene.sentence, said.concept == "spelling"
    if said.concept == "introduction" or sentence.expects == "name":
        return "name"
    if scene.follows("name"):
        return "name" if said.corrects or spelled or not said.since_last else None
    alone = len(scene.values) == 1 and not sentence.unknown_words
    alone &= not sentence.has("topic", "affirm", "want", "question")
    if spelled:
        return "name" if alone and len(said.value) > 3 else None
    in_full = len(captures(said.segment)) > 1 and not said.segment.guess
    wanted = sentence.has("booking", "cancel", "change", "mention", "any_code", "booking_code")
    return "name" if alone or in_full or wanted else None
