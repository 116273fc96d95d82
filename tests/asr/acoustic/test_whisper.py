import os
import subprocess
import sys
import threading
from hashlib import sha256
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import numpy as np
import pytest

from asr.acoustic.mel import log_mel
from asr.acoustic.whisper import BASE, SIDE_FILES, WEIGHTS, download, ensure_whisper
from grammars.errors import InputError, UnavailableError


class CutHub(BaseHTTPRequestHandler):
    """Serves the start of each file as if it were all of it."""

    def do_HEAD(self):
        self.send_response(200)
        self.send_header("X-Repo-Commit", "a" * 40)
        self.send_header("ETag", sha256(self.path.encode()).hexdigest())
        self.send_header("Content-Length", "1000")
        self.end_headers()

    def do_GET(self):
        self.do_HEAD()
        self.wfile.write(b"0" * 1000)

    def log_message(self, *_):
        pass


@pytest.fixture
def hub():
    with ThreadingHTTPServer(("127.0.0.1", 0), CutHub) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def fetch(tmp_path, **variables):
    script = (
        "from asr.acoustic.whisper import *\n"
        "try: ensure_whisper('base', lambda *report: print(*report))\n"
        "except UnavailableError as error: print(error)"
    )
    caches = {"HF_HUB_CACHE": str(tmp_path / "hub"), "SPORTELLO_CACHE_DIR": str(tmp_path / "ours")}
    environment = os.environ | caches | {"NO_PROXY": "127.0.0.1"} | variables
    done = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True)
    assert done.stderr == b""
    return done.stdout.decode()


def test_a_cut_download_is_not_taken_for_a_model(hub, tmp_path):
    printed = fetch(tmp_path, HF_ENDPOINT=hub)
    assert "Downloading openai/whisper-base 1000 1000" in printed
    assert "is damaged" in printed
    assert not list((tmp_path / "ours").rglob("model.bin"))


def test_no_network_on_the_first_run_names_the_remedy(tmp_path):
    assert "check the connection" in fetch(tmp_path, HF_HUB_OFFLINE="1")


def test_a_damaged_cache_is_rebuilt_without_the_network(tmp_path, monkeypatch):
    download(BASE)
    monkeypatch.setenv("SPORTELLO_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr("huggingface_hub.hf_hub_download", None)
    weights = ensure_whisper(encoder_layers=1) / "model.bin"
    whole = weights.stat().st_size
    weights.write_bytes(b"cut")
    assert (ensure_whisper(encoder_layers=1) / "model.bin").stat().st_size == whole


def test_folders_are_used_or_refused(tmp_path, monkeypatch):
    assert ensure_whisper(ensure_whisper()) == ensure_whisper()
    monkeypatch.setenv("SPORTELLO_CACHE_DIR", str(tmp_path / "cache"))
    with pytest.raises(InputError, match="not a Whisper model"):
        ensure_whisper(tmp_path)
    for name in (*SIDE_FILES, WEIGHTS):
        (tmp_path / name).write_text("{}")
    with pytest.raises(InputError, match="not a whole Whisper model"):
        ensure_whisper(tmp_path)


def test_a_cache_that_cannot_be_written_names_the_setting(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("SPORTELLO_CACHE_DIR", str(tmp_path / "file"))
    with pytest.raises(UnavailableError, match="SPORTELLO_CACHE_DIR"):
        ensure_whisper()


def test_log_mel_is_whispers(say):
    extractor = pytest.importorskip("faster_whisper.feature_extractor").FeatureExtractor()
    samples = say("buongiorno a tutti").samples
    assert np.allclose(log_mel(samples)[:, 2:80], extractor(samples)[:, 2:80], atol=1e-3)
