"""From many calls' clues on one phrase to an entry: live, doubtful, or none yet."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from grammars.text import tokenize
from nlu.learning import rules
from nlu.learning.clue import Witness
from nlu.learning.entry import Entry, Evidence
from nlu.learning.pankow import Verdict
from nlu.words.guesses import name_case
from nlu.words.lemmas import best_lemmas

AGREEING_CALLS = 3
"""The thesaurus does not lower it: two calls can share a sense that the word seldom has."""
LOOSELY_AGREEING_CALLS = 6
LOOSE_SHARE = 0.9
MIN_CALLERS = 2
MIN_AGREEMENT = 0.75
"""Among the calls that settled on any meaning."""
MIN_SHARE = 0.5
"""Among all the calls that said the phrase: the rest may have wanted what we do not offer."""
MANY_CALLS, MIN_SHARE_OF_MANY = 5, 0.35
CONFIRMATIONS = 2
"""Calls in which a fresh entry is confirmed, or denied, before that is believed."""


def propose_synonym(witnesses: Sequence[Witness]) -> Entry | None:
    """Clues agree by their sense, or by their word: "stanza" has a sense for each kind of room."""
    camps: dict[tuple[str, str], list[Witness]] = defaultdict(list)
    for witness in (w for w in witnesses if w.clue.sense):
        camps["sense", witness.clue.sense].append(witness)
        camps["word", " ".join(best_lemmas(tokenize(witness.clue.means)))].append(witness)
    proposals = filter(None, (_proposal(own, witnesses) for own in camps.values()))

    def strength(entry: Entry) -> tuple[bool, int, bool]:
        evidence = entry.evidence
        return entry.status == "live", evidence.confirmed - evidence.denied, evidence.thesaurus

    return max(proposals, key=strength, default=None)


def needs_a_class(witnesses: Sequence[Witness]) -> bool:
    """What one caller said is not looked up: it may be their own name, or their street."""
    return _callers(w for w in witnesses if w.clue.kind == "unknown") >= MIN_CALLERS


def commonest_spelling(witnesses: Iterable[Witness]) -> str:
    return Counter(w.clue.phrase for w in witnesses).most_common(1)[0][0]


def propose_member(witnesses: Sequence[Witness], verdict: Verdict) -> Entry | None:
    if verdict.word_class is None:
        return None
    doubt = None if verdict.is_strong else "the texts say little about it"
    if verdict.word_class in rules.NAME_CLASSES:
        doubt = "it may be a guest's name"
    phrase = commonest_spelling(witnesses)
    return Entry(
        phrase=name_case(tokenize(phrase)) if phrase.islower() else phrase,
        means=f"<{verdict.word_class}>",
        status="pending" if doubt else "live",
        source="pankow",
        evidence=Evidence(calls=len(_calls(witnesses)), patterns=verdict.counts, doubt=doubt),
    )


def judge_fresh(entry: Entry, witnesses: Sequence[Witness]) -> Entry:
    """Relied on once callers have confirmed it; withdrawn once they have denied it."""
    uses = [w for w in witnesses if w.clue.kind == "used"]
    confirmed, denied = (_callers(w for w in uses if w.clue.confirmed is v) for v in (True, False))
    judged = entry.model_copy(deep=True)
    if _is_disowned(witnesses):
        judged.status, judged.fresh, judged.evidence.doubt = "pending", False, "callers denied it"
    elif confirmed >= CONFIRMATIONS and confirmed >= MIN_AGREEMENT * (confirmed + denied):
        judged.fresh = False
    else:
        return entry
    judged.evidence.calls += len(_calls(uses))
    judged.evidence.confirmed += confirmed
    judged.evidence.denied += denied
    return judged


def _proposal(own: Sequence[Witness], witnesses: Sequence[Witness]) -> Entry | None:
    listed = [w for w in own if w.clue.kind == "synonym"]
    agreeing = [w for w in own if w.clue.confirmed]
    if not listed and len(_calls(agreeing)) < AGREEING_CALLS:
        return None
    evidence = Evidence(
        calls=len(_calls(witnesses)),
        confirmed=len(_calls(agreeing)),
        denied=len(_against(own, witnesses)),
        thesaurus=bool(listed),
    )
    evidence.doubt = _doubt(own, witnesses, evidence)
    return Entry(
        phrase=commonest_spelling(own),
        means=_best_wording(own),
        status="pending" if evidence.doubt else "live",
        source="thesaurus" if listed else "calls",
        fresh=not evidence.doubt,
        evidence=evidence,
    )


def _best_wording(own: Sequence[Witness]) -> str:
    """The one that fitted the most calls; of equals, the thesaurus's, then the earliest."""

    def support(means: str) -> tuple[int, int, int]:
        said = [w for w in own if w.clue.means == means]
        borne_out = _calls(w for w in said if w.clue.confirmed and w.clue.kind != "loose")
        return len(borne_out), any(w.clue.kind == "synonym" for w in said), len(_calls(said))

    return max(dict.fromkeys(w.clue.means for w in reversed(own)), key=support)


def _against(own: Sequence[Witness], witnesses: Sequence[Witness]) -> set[str]:
    """The calls that denied the meaning, and those of its strongest rival.

    Callers who give up go on to all sorts of things, so rivals count only when they agree.
    """
    agreeing = [w for w in own if w.clue.confirmed]
    is_loose, in_favour = all(w.clue.kind == "loose" for w in agreeing), _calls(agreeing)
    rivals: dict[str, set[str]] = defaultdict(set)
    for w in (w for w in witnesses if w.clue.sense and w.call_id not in in_favour):
        if w.clue.confirmed and (is_loose or w.clue.kind != "loose"):
            rivals[w.clue.sense].add(w.call_id)
    uses = (w for w in witnesses if w.clue.kind == "used")
    denying = _calls(w for w in (*own, *uses) if w.clue.confirmed is False) - in_favour
    return denying.union(*sorted(rivals.values(), key=len)[-1:])


def _doubt(own: Sequence[Witness], witnesses: Sequence[Witness], evidence: Evidence) -> str | None:
    confirmed, denied = evidence.confirmed, evidence.denied
    close = len(_calls(w for w in own if w.clue.confirmed and w.clue.kind != "loose"))
    is_usual = confirmed > MIN_SHARE * evidence.calls
    by_calls = close >= AGREEING_CALLS
    by_calls |= confirmed >= max(LOOSELY_AGREEING_CALLS, LOOSE_SHARE * evidence.calls)
    has_rival = sum(w.clue.kind in ("synonym", "rephrased") for w in witnesses) > sum(
        w.clue.kind != "loose" for w in own
    )
    by_thesaurus = not has_rival and len(_calls(w for w in own if w.clue.mutual)) >= AGREEING_CALLS
    if _is_disowned(witnesses):
        return "callers denied it"
    if confirmed < MIN_AGREEMENT * (confirmed + denied):
        return "calls disagree"
    if _callers(own) < MIN_CALLERS:
        return "only one caller said it"
    if not (by_calls or by_thesaurus):
        return "too few calls bear it out"
    is_frequent = close >= MANY_CALLS and close >= MIN_SHARE_OF_MANY * evidence.calls
    if not (evidence.thesaurus or is_usual or is_frequent):
        return "most calls that said it went another way"
    return None


def _is_disowned(witnesses: Sequence[Witness]) -> bool:
    uses = [w for w in witnesses if w.clue.kind == "used"]
    confirmed, denied = (_callers(w for w in uses if w.clue.confirmed is v) for v in (True, False))
    return denied >= CONFIRMATIONS and denied > confirmed


def _calls(witnesses: Iterable[Witness]) -> set[str]:
    return {witness.call_id for witness in witnesses}


def _callers(witnesses: Iterable[Witness]) -> int:
    return len({witness.caller for witness in witnesses})
