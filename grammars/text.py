"""The one spelling of words that grammars, recognizers and the parser share."""

import re
import unicodedata

_APOSTROPHES = str.maketrans(dict.fromkeys("’‘`´ʼ", "'"))
_GRAVE = dict(zip("aeiou", "àèìòù", strict=True))
_ACUTE_AS_GRAVE = str.maketrans("áíóú", "àìòù")
# These end in a real apostrophe, the mark of a dropped syllable.
_TRUNCATED = frozenset({"po'", "mo'", "be'", "ca'", "de'", "da'", "di'", "fa'", "va'", "sta'"})
_ACUTE_ENDING = re.compile(r"(ch|tr|^n|^s)è$")
_QUOTED = re.compile(r"(?<!\w)'(\w[^']*)'(?!\w)")
_TYPED_ACCENT = re.compile(r"\b[^\W\d_]*[aeiou]'(?!\w)")
_TOKEN = re.compile(r"\d+(?:[.,:/-]\d+)*[°ºª]?|[^\W\d_ºª]+(?:-[^\W\d_]+)*'?|€")


def _restore_accent(match: re.Match[str]) -> str:
    word = match.group()
    return word if word in _TRUNCATED else word[:-2] + _GRAVE[word[-2]]


def tokenize(text: str) -> list[str]:
    """Lower-case words without punctuation: "Dall’11 e' ok" is `dall'`, `11`, `è`, `ok`."""
    text = unicodedata.normalize("NFC", text).translate(_APOSTROPHES).lower()
    text = _TYPED_ACCENT.sub(_restore_accent, _QUOTED.sub(r"\1", text))
    words = _TOKEN.findall(text.translate(_ACUTE_AS_GRAVE))
    return [_ACUTE_ENDING.sub(r"\1é", word) for word in words]


def join_words(words: list[str] | tuple[str, ...]) -> str:
    """The inverse of `tokenize`: an elided word takes no space after it."""
    spaced = (w if w.endswith("'") and w not in _TRUNCATED else w + " " for w in words)
    return "".join(spaced).rstrip()


def fold(text: str) -> str:
    """Text without case or accents, for comparing."""
    letters = unicodedata.normalize("NFKD", text.translate(_APOSTROPHES).casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
