"""The intent of a sentence, and whether a yes or a no has a reservation."""

from nlu.frame import Intent
from nlu.graphs.concepts import UNKNOWN
from nlu.meaning.requests import answers, hotel_request, train_request
from nlu.meaning.sentence import WEAK, Sentence, tags
from nlu.meaning.slots import Filled

_POLAR: dict[str, Intent] = {"affirm": "affirm", "deny": "deny"}
_PARDON = {"come", "cosa", "che", "mi", "scusi", "scusa", "prego"}
_CALL_CONTROL: tuple[Intent, ...] = ("operator", "restart", "repeat", "help")
_SOCIAL = (
    "greet",
    "thanks",
    "goodbye",
    "affirm",
    "deny",
    "hedge",
    "want",
    "question",
    "correction",
)


def _polar_positions(sentence: Sentence) -> list[int]:
    content = sentence.content
    found = [index for index, segment in enumerate(content) if segment.concept in _POLAR]
    return [index for index in found if WEAK not in tags(content[index])] or found


def polarity(sentence: Sentence) -> Intent | None:
    """The last yes or no stands, but a no that brings a correction is not taken back."""
    content, positions = sentence.content, _polar_positions(sentence)
    if not positions:
        return None
    last = positions[-1]
    if sentence.has("mention") and any(s.concept == "negation" for s in content[last:]):
        return "deny"
    if WEAK in tags(content[last]) and not _alone(sentence, content[last].concept):
        return None if content[last].concept == "affirm" or sentence.unknown_words else "deny"
    if last and content[last - 1].concept == "negation":
        return "deny"
    if content[positions[0]].concept == "deny" and any(
        s.parts for s in content[positions[0] : last]
    ):
        return "deny"
    return _POLAR[content[last].concept]


def is_hedged(sentence: Sentence, intent: Intent) -> bool:
    content = sentence.content
    if intent == "goodbye":
        return not sentence.has("goodbye", "greet", "deny")
    if any(s.concept == "hedge" and "but" not in tags(s) for s in content):
        return intent in ("affirm", "deny", "out_of_scope")
    positions = _polar_positions(sentence)
    if intent != "affirm" or not positions:
        return False
    after = [s for s in content[positions[0] :] if s.concept != "affirm"]
    doubts = ("hedge", "negation", "correction", "question", "change")
    return (
        sentence.has("deny", "negation")
        or sentence.is_question
        or any(segment.concept in doubts for segment in after)
        or sentence.unknown_words > 0
        or any(segment.words == ("se",) for segment in sentence.segments)
    )


def _alone(sentence: Sentence, concept: str) -> bool:
    """Whether a weak phrase has nothing but courtesy round it."""
    others = [s for s in sentence.content if s.concept not in (concept, *_SOCIAL)]
    links = sum(segment.concept in ("link", "aside") for segment in sentence.segments)
    return sentence.has(concept) and not others and links <= (0 if concept == "affirm" else 2)


def _answer(sentence: Sentence, filled: Filled, request: Intent | None) -> Intent | None:
    """A yes or a no, if that is what the sentence mainly is."""
    polar = polarity(sentence)
    has_values = bool(filled.slots or filled.problems)
    if sentence.confirming:
        if request == "hotel_question" or "asks" in filled.slots:
            return None
        opens_with_denial = sentence.content and sentence.content[0].concept == "negation"
        if polar is None and opens_with_denial and (filled.negated or sentence.has("mention")):
            return "deny"
        if polar is None and _alone(sentence, "reserve") and not sentence.has("question"):
            return "affirm"
        return polar if sentence.states(*_POLAR) or not has_values else None
    if polar and sentence.expects == "breakfast" and sentence.states(*_POLAR):
        first = sentence.content[0].concept in _POLAR
        return polar if first and request in (None, "book_room") and not has_values else None
    return None if has_values or request or (polar == "affirm" and sentence.has("greet")) else polar


def _asks_again(sentence: Sentence) -> bool:
    """ "Come?", "scusi?" and "eh?", with nothing else."""
    words = {word for s in sentence.segments if s.concept != "filler" for word in s.words}
    if not words:
        return sentence.is_question and any(
            segment.words == ("eh",) for segment in sentence.segments
        )
    return words <= _PARDON and words != {"mi"} and (words != {"che"} or sentence.is_question)


def _farewell(sentence: Sentence) -> bool:
    if sentence.states("goodbye"):
        # "Sì, grazie, arrivederci" at a confirmation is still the answer to it.
        return not (sentence.confirming and sentence.states(*_POLAR))
    if sentence.confirming or sentence.expects == "breakfast":
        return False
    if sentence.has("goodbye"):
        return _alone(sentence, "goodbye") or sentence.has("thanks")
    if not sentence.has("thanks") or sentence.expects:
        return False
    ends = sentence.content[-1].words == ("ciao",) or any(
        "così" in s.words for s in sentence.content
    )
    return ends or not sentence.has("affirm", "deny", "greet")


def intent_of(sentence: Sentence, filled: Filled) -> Intent:
    request = (hotel_request if sentence.task == "hotel" else train_request)(sentence, filled)
    has_values = bool(filled.slots or filled.problems or filled.negated)
    for control in _CALL_CONTROL:
        outranks = control in ("operator", "restart") or not (request or answers(sentence, filled))
        if control == "repeat" and filled.slots.keys() <= {"topic", "asks"}:
            outranks = True
        if (sentence.states(control) and outranks) or (
            _alone(sentence, control)
            and not sentence.states(control, "affirm", "deny", "goodbye")
            and not sentence.has("negation")
        ):
            if control == "help" and sentence.has("thanks"):
                continue
            return control
    if not has_values and not request and _farewell(sentence):
        return "goodbye"
    if answer := _answer(sentence, filled, request):
        return answer
    if request:
        return request
    if sentence.has("cannot_say") and not has_values:
        return "deny"
    if has_values or (sentence.has("mention") and not sentence.unknown_words):
        return "inform"
    if sentence.has("language") or _asks_again(sentence):
        return "repeat"
    if sentence.has("greet"):
        return "greet"
    if sentence.has("goodbye"):
        return "goodbye"
    said = [w for s in sentence.segments if s.concept != "filler" for w in s.words if w != "<unk>"]
    vague = len(said) <= 2 and not sentence.has(UNKNOWN, "elsewhere", "hedge")
    vague &= not any(s.concept in ("aside", "any_name", "any_place") for s in sentence.segments)
    return "no_input" if vague or not said else "out_of_scope"
