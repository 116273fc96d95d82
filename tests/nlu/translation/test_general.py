import json
import shutil
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from grammars.context import Context
from nlu.translation.general import RETRY_SECONDS, Apertium, LibreTranslate, Panel
from nlu.translation.interpreter import Interpreter
from nlu.translation.pack import load_packs
from nlu.translation.translator import Utterance

PATIENT_S = 120


class Mock(BaseHTTPRequestHandler):
    def do_POST(self):
        request = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.requests.append((self.path, request))
        self.server.may_answer.wait()
        status, answer = self.server.answer
        self.send_response(status)
        self.end_headers()
        self.wfile.write(answer if isinstance(answer, bytes) else json.dumps(answer).encode())

    def log_message(self, *_):
        pass


@pytest.fixture
def service():
    server = ThreadingHTTPServer(("127.0.0.1", 0), Mock)
    server.requests, server.may_answer = [], threading.Event()
    server.may_answer.set()
    server.answer = 200, {"translatedText": "una camera doppia"}
    server.url = f"http://127.0.0.1:{server.server_port}"
    threading.Thread(target=server.serve_forever, args=(0.01,)).start()
    yield server
    server.may_answer.set()
    server.shutdown()
    server.server_close()


@pytest.fixture
def helped_by(italian_parser):
    def make(translator, timeout_s=PATIENT_S, **more):
        return Interpreter(italian_parser, load_packs(), Panel([translator], timeout_s, **more))

    return make


def test_a_service_supplies_what_the_task_translator_lacks(understand, helped_by, service):
    service.answer = 200, {"translatedText": "una singola per 2 notti", "alternatives": ["singola"]}
    text = "a solitary boudoir for two nights"
    assert "room_type" not in understand(text, "en", "hotel").frame.slots
    helped = helped_by(LibreTranslate(service.url, PATIENT_S, "key"))
    found = understand(text, "en", "hotel", through=helped)
    assert found.frame.slots == {"room_type": "single", "nights": 2}
    [(path, request)] = service.requests
    assert path == "/translate"
    assert request.items() >= {"q": text, "source": "en", "target": "it", "api_key": "key"}.items()


def test_a_service_cannot_translate_a_name(understand, helped_by, service):
    service.answer = 200, {"translatedText": "mi chiamo Verde", "alternatives": ["mi chiamo Verdi"]}
    helped = helped_by(LibreTranslate(service.url, PATIENT_S))
    found = understand("my name is Green", "en", "hotel", "name", through=helped)
    assert found.frame.slots == {"name": "Green"}


@pytest.mark.parametrize(
    "answer",
    [(500, {}), (200, b"<html>"), (200, []), (200, {"translatedText": 3}), (200, b" " * 70_000)],
    ids=["error", "page", "list", "number", "long"],
)
def test_a_failing_service_is_left_out_with_one_warning(
    understand, helped_by, service, caplog, answer
):
    service.answer, now = answer, [0.0]
    helped = helped_by(LibreTranslate(service.url, PATIENT_S), clock=lambda: now[0])
    for now[0] in (0.0, 1.0, RETRY_SECONDS + 1):
        assert understand("two nights", "en", through=helped).frame.slots == {"nights": 2}
    assert len(service.requests) == 2
    assert ["LibreTranslate is left out" in line for line in caplog.messages] == [True]


def test_a_service_that_never_answers_is_not_waited_for(understand, helped_by, service, caplog):
    service.may_answer.clear()
    helped = helped_by(LibreTranslate(service.url, PATIENT_S), timeout_s=0.05)
    assert understand("deux nuits", "fr", through=helped).frame.slots == {"nights": 2}
    assert "too slow" in caplog.text


def test_a_missing_apertium_is_left_out(understand, helped_by, monkeypatch, tmp_path, caplog):
    monkeypatch.setenv("PATH", str(tmp_path))
    helped = helped_by(Apertium(PATIENT_S))
    for language, text in (("en", "two nights"), ("fr", "deux nuits")):
        assert understand(text, language, through=helped).frame.slots == {"nights": 2}
    assert ["not installed" in line for line in caplog.messages] == [True]


@pytest.mark.parametrize(("language", "text"), [("en", "three nights"), ("fr", "trois nuits")])
def test_apertium_reaches_italian(language, text):
    pack = load_packs()[language]
    listing = ["apertium", "-l"]
    pairs = subprocess.check_output(listing, text=True).split() if shutil.which("apertium") else []
    if not set(pack.setting("apertium")) <= set(pairs):
        pytest.skip("Apertium's pairs are not installed")
    [translation] = Apertium(PATIENT_S).translate(Utterance(text, pack, Context()))
    assert translation.text.lower() == "tre notti"
