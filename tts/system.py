"""The operating system's voices, through pyttsx3.

pyttsx3 can hang when it is used twice or from a thread, and nothing in the process can then stop
it. So each clause gets a process of its own, which is killed when it is late.
"""

import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

import soundfile

from grammars.errors import UnavailableError
from tts.speech import Speech

_WORKER = (sys.executable, "-P", str(Path(__file__).with_name("system_worker.py")))
_START_TIMEOUT_S = 20.0


class SystemVoices:
    def __init__(self, timeout_s: float = 2.0, worker: Sequence[str] = _WORKER) -> None:
        self._timeout_s = timeout_s
        self._worker = worker

    def check(self) -> None:
        """Tells the owner at start-up what callers would only notice as the wrong voice."""
        try:
            self._run("Pronto.", "it", _START_TIMEOUT_S)
        except UnavailableError as error:
            raise UnavailableError(
                f"{error}; install an Italian system voice (Debian: apt install espeak-ng)"
                " or set SPORTELLO_VOICE=pico"
            ) from error

    def speaks(self, language: str) -> bool:
        return True

    def synthesize(self, clause: str, language: str) -> Speech:
        return self._run(clause, language, self._timeout_s)

    def _run(self, clause: str, language: str, timeout_s: float) -> Speech:
        with tempfile.TemporaryDirectory(prefix="sportello-") as folder:
            path = Path(folder, "clause.wav")
            try:
                subprocess.run(
                    [*self._worker, language, str(path)],
                    input=clause.encode(),
                    capture_output=True,
                    timeout=timeout_s,
                    check=True,
                )
                samples, rate = soundfile.read(path, dtype="int16", always_2d=True)
            except subprocess.TimeoutExpired as error:
                raise UnavailableError(f"pyttsx3 gave no sound in {timeout_s:g} s") from error
            except subprocess.CalledProcessError as error:
                cause = error.stderr.decode(errors="replace").strip().rpartition("\n")[2]
                raise UnavailableError(f"pyttsx3 failed: {cause}") from error
            except soundfile.SoundFileError as error:
                raise UnavailableError("pyttsx3 wrote no readable sound") from error
        return Speech(samples[:, 0], rate)
