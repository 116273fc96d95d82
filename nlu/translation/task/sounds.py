"""A rough pronunciation, in which spellings that sound alike come out the same."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

_NO_VOWEL = "(?![aeiouynm])"
_DOUBLED = re.compile(r"(.)\1+")


class Sounds:
    def __init__(self, rules: Mapping[str, str]) -> None:
        """In a rule's letters, `_` is the edge of a word, and a last `!` is "before no vowel"."""
        self._rules = {letters.removesuffix("!"): sound for letters, sound in rules.items()}
        longest_first = sorted(rules, key=lambda letters: -len(letters.removesuffix("!")))
        patterns = (re.sub("!$", _NO_VOWEL, re.escape(letters)) for letters in longest_first)
        self._letters = re.compile("|".join(patterns) or "(?!)")
        self._of_word = lru_cache(maxsize=20_000)(self._word)

    def _word(self, word: str) -> str:
        said = self._letters.sub(lambda found: self._rules[found[0]], f"_{word}_")
        return said.replace("_", "")

    def of(self, words: Iterable[str]) -> str:
        return _DOUBLED.sub(r"\1", "".join(map(self._of_word, words)))
