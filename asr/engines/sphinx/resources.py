"""Our lexicon and language model as the files that PocketSphinx reads."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import product
from pathlib import Path

import numpy as np

from asr.engines.sphinx.arpa import write_arpa
from asr.engines.sphinx.phones import PhoneMap
from asr.search.beam import EDGE, UNKNOWN
from asr.search.bigrams import class_token
from asr.search.language_model import LanguageModel
from asr.search.vocabulary import Term, class_terms, word_terms
from grammars.context import Context
from grammars.language import Language
from grammars.wordgraph import FILLER

DICTIONARY, CONTROL, MODEL_NAME = "words.dic", "model.lmctl", "grammar"

_MAX_PAIRS_A_WORD = 150
_FILLER_SYLLABLES = [
    (*onset.split(), vowel)
    for onset, vowel in product(("", *"pbtdkgfvsmnlr", "tS", "dZ", "ts"), "aeiou")
]
_FILLER_GOES_ON = 0.6


def write_resources(
    language: Language, model: LanguageModel, phones: PhoneMap, folder: Path
) -> list[Term]:
    """PocketSphinx knows each term as `w` and its index; a token with several is a class."""
    terms = list(word_terms(language, model))
    for name, phrases in language.classes.items():
        if token := model.tokens.get(class_token(name)):
            terms += class_terms(name, phrases, token)
    readings = [language.pronouncer.readings(" ".join(term.words))[:2] for term in terms]
    terms += [Term((FILLER,), UNKNOWN, -math.log(len(_FILLER_SYLLABLES)))] * len(_FILLER_SYLLABLES)
    readings += [[syllable] for syllable in _FILLER_SYLLABLES]

    dictionary = []
    members: dict[int, list[int]] = defaultdict(list)
    for index, own in enumerate(readings):
        for variant, reading in zip(("", "(2)"), own, strict=False):
            dictionary.append(f"w{index}{variant} {' '.join(phones.spell(reading))}\n")
        if own:
            members[terms[index].token].append(index)
    (folder / DICTIONARY).write_text("".join(dictionary))

    names = {t: f"[c{t}]" if len(own) > 1 else f"w{own[0]}" for t, own in members.items()}
    classes = {names[token]: own for token, own in members.items() if len(own) > 1}
    (folder / "classes.def").write_text(_class_definitions(classes, terms))
    (folder / CONTROL).write_text(
        f"{{ classes.def }}\nmodel.arpa {MODEL_NAME} {{ {' '.join(classes)} }}\n"
    )
    _write_model(model, names, folder / "model.arpa")
    return terms


def _class_definitions(classes: Mapping[str, Sequence[int]], terms: Sequence[Term]) -> str:
    lines = []
    for name, members in classes.items():
        shares = (f"w{index} {math.exp(terms[index].score):.8f}" for index in members)
        lines += [f"LMCLASS {name}", *shares, f"END {name}"]
    return "\n".join(lines) + "\n"


def _write_model(model: LanguageModel, names: Mapping[int, str], path: Path) -> None:
    unigram = model.unigram(Context())
    following = {EDGE: "</s>", **names}
    bigrams = {}
    for token, name in {EDGE: "<s>", **names}.items():
        probs = np.exp(model.successors(Context())(token))
        if token == UNKNOWN:
            probs = probs * (1 - _FILLER_GOES_ON)
            probs[UNKNOWN] = _FILLER_GOES_ON
        likely = np.flatnonzero(probs > unigram)
        likely = likely[np.argsort(-probs[likely])][: None if token == EDGE else _MAX_PAIRS_A_WORD]
        bigrams[name] = {following[t]: float(probs[t]) for t in likely.tolist() if t in following}
    unigrams = {"<s>": 1e-99} | {name: float(unigram[token]) for token, name in following.items()}
    write_arpa(path, unigrams, bigrams)
