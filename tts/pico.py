"""SVOX Pico: the default voices, which come in a wheel."""

import re
import unicodedata

import numpy as np
from py_nanotts import NanoTTS

from grammars.errors import UnavailableError
from tts.speech import Speech

_VOICES = {"it": "it-IT", "en": "en-GB", "fr": "fr-FR"}
_RATE = 16_000
# At its own level Pico clips.
_VOLUME = 0.5
_STROKED = str.maketrans("łŁđĐøØı", "lLdDoOi")
_FRENCH_TEENS = {"sept": "17", "huit": "18", "neuf": "19"}
_HYPHENED_DIX = re.compile(r"\bdix-(sept|huit|neuf)\b|(?<=-)dix\b", re.IGNORECASE)


class Pico:
    def speaks(self, language: str) -> bool:
        return language in _VOICES

    def synthesize(self, clause: str, language: str) -> Speech:
        text = _western(_french_tens(clause) if language == "fr" else clause)
        try:
            pcm = NanoTTS().speak(text, _VOICES[language], volume=_VOLUME)
        except RuntimeError as error:
            raise UnavailableError(f"Pico could not speak: {error}") from error
        return Speech(np.frombuffer(pcm, "<i2"), _RATE)


def _french_tens(text: str) -> str:
    """Beside a hyphen Pico says "dix" as "diks". It reads the same number rightly in digits."""
    digits = _HYPHENED_DIX.sub(lambda dix: _FRENCH_TEENS.get((dix[1] or "").lower(), "10"), text)
    return re.sub(r"(soixante|vingt)-(?=1\d\b)", r"\1 ", digits)


def _western(text: str) -> str:
    """Pico skips letters that it does not know, which would make "Dvořák" into "Dvoák"."""
    return "".join(
        letter if ord(letter) < 256 or not letter.isalpha() else _base(letter)
        for letter in text.translate(_STROKED)
    )


def _base(letter: str) -> str:
    return unicodedata.normalize("NFD", letter)[0]
