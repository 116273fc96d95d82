"""What the synthetic speakers say: everyday prose, rare words, and the answers of a call."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from numpy.random import Generator

from asr.training.labels import HESITATION
from grammars.errors import UnavailableError
from grammars.text import join_words, tokenize
from grammars.textfile import read_text

PROSE_FOLDER = Path("/usr/share/games/fortunes/it")

_VOCABULARY_SIZE = 80_000
# Synthesizers and our rules agree only on words that are spelled the Italian way.
_NATIVE = re.compile(r"(?!.*([^cg]h|aa|(.)\2\2))[a-il-vz]*[aeiouàèéìòù]|[a-z]+'")
_SHORT = frozenset(
    "ad al col con dal del ed il in nel non per sul un ben buon gran nessun qual aver far "
    "esser nord sud est ha ho hai hanno".split()
)


def is_native(word: str) -> bool:
    return word in _SHORT or _NATIVE.fullmatch(word) is not None


class Prompts:
    def __init__(self, requests: Sequence[str], answers: Sequence[str]) -> None:
        from wordfreq import get_frequency_dict

        frequencies = get_frequency_dict("it")
        self._words = [word for word in frequencies if is_native(word)][:_VOCABULARY_SIZE]
        # The square root keeps common words common and still reaches the rare ones.
        weights = np.cumsum([frequencies[word] ** 0.5 for word in self._words])
        self._cumulative = weights / weights[-1]
        self._prose = _read_prose(frozenset(self._words))
        self._requests = requests
        self._answers = answers

    def draw(self, rng: Generator) -> str:
        kind = rng.choice(6, p=(0.33, 0.17, 0.17, 0.13, 0.08, 0.12))
        if kind == 0:
            text = _pick(self._prose, rng)
        elif kind == 1:
            # Prose with new content words: the shape of a sentence, and far more vocabulary.
            words = _pick(self._prose, rng).split()
            text = " ".join(self._word(rng) if len(word) > 4 else word for word in words)
        elif kind == 2:
            text = " ".join(self._word(rng) for _ in range(rng.integers(3, 9)))
        elif kind == 3:
            text = self._word(rng)
        else:
            text = _pick((self._requests if kind == 4 else self._answers) or self._words, rng)
        if rng.random() < 0.06:
            words = text.split()
            words.insert(rng.integers(len(words)), HESITATION)
            text = " ".join(words)
        return text + str(rng.choice([".", ".", ".", "?", ",", "!"]))

    def _word(self, rng: Generator) -> str:
        return self._words[int(np.searchsorted(self._cumulative, rng.random()))]


def _pick(texts: Sequence[str], rng: Generator) -> str:
    return texts[rng.integers(len(texts))]


def _read_prose(vocabulary: frozenset[str]) -> list[str]:
    """Stretches of 4 to 16 known words."""
    files = sorted(PROSE_FOLDER.glob("*.u8"))
    if not files:
        raise UnavailableError("the training text is missing: apt install fortunes-it")
    stretches: dict[str, None] = {}
    for sentence in re.split(r"[.!?:;%]", " ".join(map(read_text, files))):
        run: list[str] = []
        for word in [*tokenize(sentence), ""]:
            known = word in vocabulary or (word.endswith("'") and len(word) < 7)
            if known:
                run.append(word)
            if not known or (len(run) >= 15 and not word.endswith("'")):
                if len(run) >= 4:
                    stretches[join_words(run)] = None
                run = []
    return list(stretches)
