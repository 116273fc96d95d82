"""Synthetic calls, in batches that each depend on their seed alone."""

from collections.abc import Iterator

from numpy.random import Generator

from asr.audio import Audio
from asr.training.channel import degrade, no_speech, trim
from asr.training.texts import Prompts
from asr.training.voices import SPEAKERS, resize_speaker
from grammars.pronunciation import Pronouncer

_NO_SPEECH_SHARE = 0.1


def synthetic_batch(
    utterances: int, prompts: Prompts, pronouncer: Pronouncer, rng: Generator
) -> Iterator[tuple[Audio, str, str]]:
    """(audio, text, speaker); a sound that is not speech has no text."""
    spoken = []
    for name, (speaker, share) in SPEAKERS.items():
        texts = [prompts.draw(rng) for _ in range(max(1, round(share * utterances)))]
        for text, audio in zip(texts, speaker.speak(texts, pronouncer, rng), strict=True):
            if audio is not None and audio.seconds > 0.1:
                spoken.append((trim(resize_speaker(audio, rng).samples), text, name))
    talkers = [samples for samples, text, _ in spoken if len(text) > 25]
    for samples, text, name in spoken:
        yield degrade(samples, talkers, rng), text, name
    for _ in range(round(_NO_SPEECH_SHARE * utterances)):
        yield no_speech(talkers, rng), "", "none"
