"""What every engine offers, and several engines as one."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Protocol

from asr.audio import Audio
from grammars.context import Context
from grammars.language import Language
from grammars.wordgraph import Heard

if TYPE_CHECKING:
    from asr.engines.whisper import Encoded, WhisperDecoder

Divert = Callable[["Encoded"], Heard | None]
"""Is offered speech that Italian explains badly, and may answer in the recognizer's place."""


class Recognizer(Protocol):
    def recognize(self, audio: Audio, context: Context, divert: Divert | None = None) -> Heard: ...


class Engine(Protocol):
    """Loaded models. They and their recognizers can be used from many threads."""

    @property
    def whisper(self) -> "WhisperDecoder | None":
        """The open-vocabulary decoder, if this engine has one."""

    def recognizer(self, language: Language) -> Recognizer: ...


@dataclass(frozen=True)
class Ensemble:
    engines: tuple[Engine, ...]

    @property
    def whisper(self) -> "WhisperDecoder | None":
        return self.engines[0].whisper

    def recognizer(self, language: Language) -> Recognizer:
        return _Panel(tuple(engine.recognizer(language) for engine in self.engines))


@dataclass(frozen=True)
class _Panel:
    recognizers: tuple[Recognizer, ...]

    def recognize(self, audio: Audio, context: Context, divert: Divert | None = None) -> Heard:
        """The first recognizer decides whether anything was said; the others add hypotheses."""
        heard = self.recognizers[0].recognize(audio, context, divert)
        if not heard.text or heard.language != "it":
            return heard
        others = (other.recognize(audio, context) for other in self.recognizers[1:])
        return replace(heard, nbest=sum((other.nbest for other in others), heard.nbest))
