"""SVOX Pico: the default voices, which come in a wheel."""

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


class Pico:
    def speaks(self, language: str) -> bool:
        return language in _VOICES

    def synthesize(self, clause: str, language: str) -> Speech:
        try:
            pcm = NanoTTS().speak(_western(clause), _VOICES[language], volume=_VOLUME)
        except RuntimeError as error:
            raise UnavailableError(f"Pico could not speak: {error}") from error
        return Speech(np.frombuffer(pcm, "<i2"), _RATE)


def _western(text: str) -> str:
    """Pico skips letters that it does not know, which would make "Dvořák" into "Dvoák"."""
    return "".join(
        letter if ord(letter) < 256 or not letter.isalpha() else _base(letter)
        for letter in text.translate(_STROKED)
    )


def _base(letter: str) -> str:
    return unicodedata.normalize("NFD", letter)[0]
