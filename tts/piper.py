"""Piper's neural voices: an extra, because Piper is under the GPL and each voice is a download."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from grammars.errors import InputError, UnavailableError
from tts.speech import Speech

DEFAULT_VOICES = ("it_IT-paola-medium",)

_REPOSITORY = "rhasspy/piper-voices"
_NAME = re.compile(r"(([a-z]{2,3})_[A-Z]{2})-(\w+)-(\w+)")


class Piper:
    def __init__(self, voices: Sequence[str] = DEFAULT_VOICES) -> None:
        """`voices` are published names or `.onnx` files, one for each language."""
        loaded = [_load(voice) for voice in voices]
        self._voices = {voice.config.espeak_voice.partition("-")[0]: voice for voice in loaded}

    def speaks(self, language: str) -> bool:
        return language in self._voices

    def synthesize(self, clause: str, language: str) -> Speech:
        chunks = self._voices[language].synthesize(clause)
        try:
            return Speech.joined([Speech(c.audio_int16_array, c.sample_rate) for c in chunks])
        except Exception as error:  # ONNX Runtime's errors share no base class.
            raise UnavailableError(f"Piper could not speak: {error}") from error


def _load(voice: str) -> Any:
    try:
        from piper import PiperVoice
    except ImportError as error:
        raise UnavailableError(
            "Piper is not installed; run `pip install piper-tts` or set SPORTELLO_VOICE=pico"
        ) from error
    model = Path(voice).expanduser() if voice.endswith(".onnx") else _download(voice)
    try:
        return PiperVoice.load(model)
    except Exception as error:
        raise InputError(
            f"{model} is not a Piper voice; it needs the model and {model.name}.json beside it"
        ) from error


def _download(name: str) -> Path:
    match = _NAME.fullmatch(name)
    if not match:
        raise InputError(
            f"'{name}' is not a Piper voice; give a name like {DEFAULT_VOICES[0]} or an .onnx file"
        )
    locale, language, speaker, quality = match.groups()
    model = f"{language}/{locale}/{speaker}/{quality}/{name}.onnx"
    folder = user_cache_path("sportello") / "piper"
    for file in (f"{model}.json", model):
        if not (folder / file).is_file():
            from huggingface_hub import hf_hub_download

            try:
                hf_hub_download(_REPOSITORY, file, local_dir=folder)
            except Exception as error:  # The hub passes on its HTTP library's own errors.
                raise UnavailableError(
                    f"the Piper voice {name} could not be downloaded from huggingface.co;"
                    " check its name and the network, or give the path of an .onnx file"
                ) from error
    return folder / model
