"""Recognition in other languages: Whisper's decoder, and PocketSphinx's own English beside it."""

import threading
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice
from typing import TYPE_CHECKING

import numpy as np

from asr.acoustic.encoder import level
from asr.audio import MODEL_RATE, Audio
from asr.engines.whisper import Encoded, WhisperDecoder
from asr.listening.activity import FRAME, speech_probabilities
from grammars.wordgraph import Heard, Hypothesis

if TYPE_CHECKING:
    import pocketsphinx

HYPOTHESES = 8

_SPEECH = 0.4
_MIN_SPEECH_FRAMES = 2
_PADDING_FRAMES = 6
_SURE_LOG_PROB = -0.9
_INVENTED_LOG_PROB = -2.2
_SPHINX_HYPOTHESES = 3
_sphinx_in_use = threading.Lock()


@dataclass(frozen=True)
class ForeignRecognizer:
    whisper: WhisperDecoder
    with_sphinx: bool = False

    def recognize(self, audio: Audio, encoded: Encoded, language: str, prompt: str) -> Heard:
        """`prompt` holds the task's words, which Whisper then prefers to others like them."""
        transcript = self.whisper.transcribe(
            encoded, language, prompt=prompt, hypotheses=HYPOTHESES
        )
        said = tuple(h for h in transcript.hypotheses if any(map(str.isalnum, h.text)))
        if not said or transcript.mean_log_prob < _INVENTED_LOG_PROB:
            return Heard(language=language)
        span = (_INVENTED_LOG_PROB, _SURE_LOG_PROB)
        confidence = float(np.interp(transcript.mean_log_prob, span, (0.3, 1.0)))
        heard = Heard((said,), confidence=confidence, language=language, open_text=said[0].text)
        if self.with_sphinx and language == "en" and (more := english_hypotheses(audio)):
            return replace(heard, nbest=(said, more))
        return heard


def has_speech(audio: Audio) -> bool:
    """Given only noise, Whisper invents a sentence, and with a prompt a plausible one."""
    samples = np.pad(level(audio), _PADDING_FRAMES * FRAME)
    frames, voiced = samples[: len(samples) // FRAME * FRAME].reshape(-1, FRAME), 0
    for probability in speech_probabilities(frames):
        voiced += probability >= _SPEECH
        if voiced >= _MIN_SPEECH_FRAMES:
            return True
    return False


@cache
def _english_decoder() -> "pocketsphinx.Decoder":
    import pocketsphinx

    return pocketsphinx.Decoder(samprate=MODEL_RATE, loglevel="FATAL")


def english_hypotheses(audio: Audio) -> tuple[Hypothesis, ...]:
    pcm = Audio(level(audio), MODEL_RATE).to_pcm16()
    with _sphinx_in_use:
        decoder = _english_decoder()
        decoder.start_utt()
        decoder.process_raw(pcm, full_utt=True)
        decoder.end_utt()
        if not decoder.hyp():
            return ()
        others = (found.hypstr for found in islice(decoder.nbest() or (), 10) if found)
        texts = dict.fromkeys(filter(None, (decoder.hyp().hypstr, *others)))
    return tuple(Hypothesis(text) for text in islice(texts, _SPHINX_HYPOTHESES))
