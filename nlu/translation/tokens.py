"""Splits text of any language into tokens that remember how they were written."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, replace

from grammars.text import fold
from nlu.translation.templates import Phrase

_TOKEN = re.compile(r"\d+|[^\W\d_]+|(?<=\w)'|(?<=\d)[.:/](?=\d)|(?<![^\W\d])-(?= ?\d)|[€&+]")
_PLAIN = str.maketrans(dict.fromkeys("’‘`´ʼ", "'") | dict.fromkeys("–‑−", "-"))
_PAUSE = re.compile(r"[,;.!?…]")
_FULL_STOP = re.compile(r"[.!?]")
_LONGEST_SPELLING = 5

Spellings = Mapping[Phrase, Phrase]


@dataclass(frozen=True, slots=True)
class Token:
    key: str
    """Without case or accents, in its usual spelling."""
    written: str
    gap: str
    """What stands between it and the token before."""
    opens_sentence: bool

    @property
    def after_pause(self) -> bool:
        return bool(_PAUSE.search(self.gap))


def split(text: str, spellings: Spellings | None = None) -> list[Token]:
    text = unicodedata.normalize("NFC", text).translate(_PLAIN)
    tokens, end = [], 0
    for match in _TOKEN.finditer(text):
        gap = text[end : match.start()]
        opens = not end or bool(_FULL_STOP.search(gap))
        tokens.append(Token(fold(match[0]), match[0], gap, opens))
        end = match.end()
    return _respelled(tokens, spellings) if spellings else tokens


def keys(text: str, spellings: Spellings | None = None) -> Phrase:
    return tuple(token.key for token in split(text, spellings))


def pattern_keys(text: str, spellings: Spellings) -> Phrase:
    """In a pattern, a sign may stand alone: `<digits> : <digits>`."""
    tokens = []
    for piece in text.translate(_PLAIN).split():
        tokens += [Token(piece, piece, "", False)] if piece in ".:/-'," else split(piece)
    return tuple(token.key for token in _respelled(tokens, spellings))


def as_written(tokens: list[Token]) -> str:
    return tokens[0].written + "".join(token.gap + token.written for token in tokens[1:])


def _respelled(tokens: list[Token], spellings: Spellings) -> list[Token]:
    said = tuple(token.key for token in tokens)
    respelled: list[Token] = []
    start = 0
    while start < len(tokens):
        ends = range(min(start + _LONGEST_SPELLING, len(tokens)), start, -1)
        end = next((end for end in ends if said[start:end] in spellings), None)
        if end is None:
            respelled.append(tokens[start])
        elif usual := spellings[said[start:end]]:
            written = as_written(tokens[start:end])
            respelled.append(replace(tokens[start], key=usual[0], written=written))
            respelled += [Token(key, "", "", False) for key in usual[1:]]
        start = end or start + 1
    return respelled
