"""General translators, and how to do without one that is missing, slow or down."""

import json
import logging
import os
import shutil
import signal
import subprocess
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, field

from grammars.errors import UnavailableError
from nlu.translation.translator import Translation, Translator, Utterance

log = logging.getLogger(__name__)

MAX_ANSWER_BYTES = 64 * 1024
RETRY_SECONDS = 60.0

_ALTERNATIVES = 2
_WORKERS = 8


@dataclass(frozen=True)
class Apertium:
    timeout_s: float
    name = "Apertium"

    def translate(self, utterance: Utterance) -> list[Translation]:
        program, chain = shutil.which("apertium"), utterance.language.setting("apertium")
        if not chain:
            return []
        if program is None:
            raise UnavailableError("it is not installed; install it, or unset `apertium`")
        text, deadline = utterance.text, time.monotonic() + self.timeout_s
        for pair in chain:
            text = _run_pair(program, pair, text, deadline - time.monotonic())
        return [Translation(text)]


def _run_pair(program: str, pair: str, text: str, timeout_s: float) -> str:
    pipe = subprocess.PIPE
    with subprocess.Popen(
        [program, "-u", "--", pair], stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True
    ) as process:
        try:
            output, _ = process.communicate(text.encode(errors="replace") + b"\n", timeout_s)
        except subprocess.TimeoutExpired:
            # The program is a script that starts a dozen others.
            os.killpg(process.pid, signal.SIGKILL)
            raise UnavailableError("it is too slow; raise `translator_timeout_ms`") from None
    if process.returncode:
        raise UnavailableError(f"the pair {pair} does not run; install apertium-{pair}")
    return output.decode(errors="replace").strip()


@dataclass(frozen=True)
class LibreTranslate:
    url: str
    timeout_s: float
    api_key: str | None = field(default=None, repr=False)
    name = "LibreTranslate"

    def translate(self, utterance: Utterance) -> list[Translation]:
        request = {
            "q": utterance.text,
            "source": utterance.language.code,
            "target": "it",
            "format": "text",
        }
        key = {"api_key": self.api_key} if self.api_key else {}
        body = self._post({**request, **key, "alternatives": _ALTERNATIVES})
        try:
            answer = json.loads(body)
            texts = [answer["translatedText"], *(answer.get("alternatives") or [])[:_ALTERNATIVES]]
            return [Translation(text.strip(), 0.5**rank) for rank, text in enumerate(texts)]
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            cause = "its answer holds no translation; check `libretranslate_url`"
            raise UnavailableError(cause) from None

    def _post(self, request: Mapping[str, object]) -> bytes:
        import httpx

        url = self.url.rstrip("/").removesuffix("/translate") + "/translate"
        deadline, body = time.monotonic() + self.timeout_s, b""
        try:
            with httpx.stream("POST", url, json=request, timeout=self.timeout_s) as response:
                if response.status_code != 200:
                    cause = f"it answered {response.status_code}; check its address and key"
                    raise UnavailableError(cause)
                for chunk in response.iter_bytes():
                    body += chunk
                    if len(body) > MAX_ANSWER_BYTES or time.monotonic() > deadline:
                        raise UnavailableError("its answer is too long or too slow")
        except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
            cause = f"it cannot be reached ({type(error).__name__}); check `libretranslate_url`"
            raise UnavailableError(cause) from None
        return body


class Panel:
    """Asks its translators at once. One that fails is warned of once, and retried each minute."""

    def __init__(
        self,
        translators: Sequence[Translator] = (),
        timeout_s: float = 1.5,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self._translators = translators
        self._timeout_s = timeout_s
        self._clock = clock
        self._failed_at: dict[tuple[str, str], float] = {}
        self._warned: set[tuple[str, str]] = set()
        self._lock = threading.Lock()
        self._pool = ThreadPoolExecutor(_WORKERS, "translator")

    def translate(self, utterance: Utterance) -> list[list[Translation]]:
        """A list from each translator that answered in time."""
        now, language = self._clock(), utterance.language.code
        asked = {
            self._pool.submit(translator.translate, utterance): translator.name
            for translator in self._translators
            if now - self._failed_at.get((translator.name, language), -RETRY_SECONDS)
            >= RETRY_SECONDS
        }
        wait(asked, self._timeout_s)
        answers = []
        for future, name in asked.items():
            try:
                answers.append(future.result(0))
            except TimeoutError:
                future.cancel()
                self._leave_out(name, language, "it is too slow; raise `translator_timeout_ms`")
            except (UnavailableError, OSError) as error:
                self._leave_out(name, language, str(error))
        return [answer for answer in answers if answer]

    def _leave_out(self, name: str, language: str, cause: str) -> None:
        with self._lock:
            self._failed_at[name, language] = self._clock()
            if (name, cause) not in self._warned:
                self._warned.add((name, cause))
                log.warning("%s is left out: %s", name, cause)
