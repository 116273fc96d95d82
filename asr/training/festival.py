"""Festival as a synthesizer: Italian voices read text, the others are given timed phones."""

import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import soundfile

from asr.audio import MODEL_RATE, Audio
from asr.training.prosody import PAUSE, Segment
from grammars.errors import UnavailableError

# Festival's Italian rules know an accent only as an apostrophe.
_ACCENTS = str.maketrans({a: f"{b}'" for a, b in zip("àèéìòù", "aeeiou", strict=True)})

PhoneNames = dict[str, str]
"""A voice's own names for phones, where they are not SAMPA; "t s" is two of its phones."""


def text_command(text: str, stretch: float = 1.0) -> str:
    plain = text.lower().translate(_ACCENTS)
    plain = "".join(c if c.isascii() and (c.isalnum() or c in "',.?!") else " " for c in plain)
    return f'(begin (Parameter.set \'Duration_Stretch {stretch:.2f}) (Utterance Text "{plain}"))'


def segments_command(segments: Sequence[Segment], names: PhoneNames) -> str:
    items = []
    for phone, seconds, hertz in segments:
        bare = phone if phone in names else phone.rstrip("!")
        parts = ["#"] if phone == PAUSE else names.get(bare, bare).split()
        share = seconds / len(parts)
        items += [f'("{part}" {share:.3f} ({share / 2:.3f} {hertz:.0f}))' for part in parts]
    return f"(Utterance Segments ({' '.join(items)}))"


def run_festival(voice: str, commands: Sequence[str]) -> list[Audio | None]:
    """One process for many utterances, since it is slow to start. None where it gave up."""
    with tempfile.TemporaryDirectory() as scratch:
        script = [f'(begin (voice_{voice}) (fclose (fopen "ready" "w")))']
        script += [
            f'(utt.save.wave (utt.synth {command}) "{index}.wav" \'riff)'
            for index, command in enumerate(commands)
        ]
        try:
            subprocess.run(
                ["festival", "--pipe"],
                input="\n".join(script).encode(),
                cwd=scratch,
                capture_output=True,
                check=False,
            )
        except FileNotFoundError as error:
            raise UnavailableError("Festival is missing: apt install festival") from error
        # After an unknown voice Festival carries on with its default one.
        if not (Path(scratch) / "ready").exists():
            raise UnavailableError(f"Festival has no voice {voice}: see docs/training.md")
        return [_read(Path(scratch) / f"{index}.wav") for index in range(len(commands))]


def _read(path: Path) -> Audio | None:
    if not path.exists():
        return None
    samples, rate = soundfile.read(path, dtype="float32")
    return Audio(samples, rate).resampled(MODEL_RATE) if np.any(samples) else None
