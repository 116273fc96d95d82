"""Speaks standard input into a file: `system_worker.py LANGUAGE FILE`.

It runs as a script and imports nothing of ours, so that it starts quickly.
"""

import sys
import threading
from typing import Any

import pyttsx3

_WORDS_A_MINUTE = 160
_HOME = {"it": "it-it", "en": "en-gb", "fr": "fr-fr"}


def _tags(voice: Any) -> list[str]:
    return [str(tag).lower().replace("_", "-") for tag in voice.languages]


def main(language: str, path: str) -> None:
    engine = pyttsx3.init()
    voices = [
        voice
        for voice in engine.getProperty("voices")
        if any(tag.partition("-")[0] == language for tag in _tags(voice))
    ]
    if not voices:
        sys.exit(f"the system has no voice for '{language}'")
    voice = max(voices, key=lambda voice: _HOME.get(language) in _tags(voice))
    engine.setProperty("voice", voice.id)
    engine.setProperty("rate", _WORDS_A_MINUTE)
    # runAndWait can return before the file is written.
    finished = threading.Event()
    engine.connect("finished-utterance", lambda **_: finished.set())
    engine.save_to_file(sys.stdin.buffer.read().decode(), path)
    engine.runAndWait()
    finished.wait()


if __name__ == "__main__":
    main(*sys.argv[1:])
