import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from grammars.errors import InputError, UnavailableError
from tts import Speech, Voice, load_voice
from tts.pico import Pico
from tts.system import SystemVoices
from tts.text import split_clauses


class Counting:
    def __init__(self):
        self.clauses = []
        self.broken = False

    def speaks(self, language):
        return language == "it"

    def synthesize(self, clause, language):
        self.clauses.append(clause)
        if self.broken:
            raise UnavailableError("stuck")
        return Speech(np.full(800, 5000, np.int16), 8000)


@pytest.mark.parametrize(
    ("language", "text"),
    [("it", "Per quante notti?"), ("en", "For how many nights?"), ("fr", "Combien de nuits ?")],
)
def test_pico_starts_at_once_and_does_not_clip(language, text):
    speech = load_voice().speak(text, language)
    level = np.abs(speech.samples.astype(int))
    assert 0.6 < speech.seconds < 2
    assert 4000 < level.max() < 32000
    assert level[: speech.rate // 50].max() > 50


def test_markup_is_never_obeyed(tmp_path):
    voice = load_voice()
    assert voice.speak('Rossi <break time="20s"/> Bianchi').seconds < 8
    assert voice.speak("<ignore> Rossi Bianchi </ignore>").seconds > 1
    assert voice.speak("Rossi\0 Bianchi").seconds == voice.speak("Rossi Bianchi").seconds
    voice.speak(f'<genfile file="{tmp_path}/out.wav">ciao</genfile>')
    assert not list(tmp_path.iterdir())


def test_foreign_letters_are_not_dropped():
    voice = load_voice()
    assert voice.speak("Łukasz Dvořak").seconds == voice.speak("Lukasz Dvorak").seconds


def test_french_teens_are_said_as_their_numbers_are():
    voice = load_voice()
    for words, digits in [("le dix-sept mai", "le 17 mai"), ("soixante-dix", "soixante 10")]:
        assert voice.speak(words, "fr").seconds == voice.speak(digits, "fr").seconds


def test_clauses_end_at_sentences_but_not_at_abbreviations_or_numbers():
    assert split_clauses("Bene, sig. Rossi. Parte alle 9.30 da S. Maria: va bene?") == [
        "Bene, sig. Rossi.",
        "Parte alle 9.30 da S. Maria:",
        "va bene?",
    ]


@given(st.text(max_size=400))
def test_any_text_gives_plain_bounded_clauses(text):
    for clause in split_clauses(text):
        assert 0 < len(clause) <= 300
        assert not set(clause) & set("<>[]\0")


def test_nothing_to_say_is_no_sound():
    assert load_voice().speak(" … ").seconds == 0


def test_the_first_clause_comes_before_the_second_is_made():
    engine = Counting()
    next(Voice(engine).clauses("Perfetto. Per quante notti?"))
    assert engine.clauses == ["Perfetto."]


def test_the_cache_keeps_what_is_used_and_stays_bounded():
    engine = Counting()
    voice = Voice(engine, cache_bytes=3200)
    for text in ["Bene. Uno.", "Bene. Due.", "Bene. Uno."]:
        voice.speak(text)
    assert engine.clauses == ["Bene.", "Uno.", "Due.", "Uno."]


def test_a_failed_engine_rests_and_then_comes_back():
    engine, now = Counting(), [0.0]
    voice = Voice(engine, Pico(), clock=lambda: now[0])
    engine.broken = True
    assert voice.speak("Uno. Due.").rate == 16000
    assert engine.clauses == ["Uno."]
    engine.broken, now[0] = False, 61
    assert voice.speak("Uno. Due.").rate == 8000


def test_pico_speaks_the_languages_that_an_engine_lacks():
    voice = Voice(Counting(), Pico())
    assert voice.speak("Hello.", "en").rate == 16000
    with pytest.raises(InputError, match="no voice for the language 'de'"):
        voice.speak("Hallo.", "de")


def test_a_hung_pyttsx3_cannot_stall_speech():
    hung = SystemVoices(0.2, [sys.executable, "-c", "import time; time.sleep(600)"])
    assert Voice(hung, Pico()).speak("Per quante notti?").seconds > 0.6


def test_pyttsx3_survives_repeated_and_threaded_use():
    voice = Voice(SystemVoices(timeout_s=60))
    jobs = [("Per quante notti?", "it"), ("A che nome?", "it"), ("How many nights?", "en")]
    with ThreadPoolExecutor(2) as pool:
        assert all(0.4 < s.seconds < 3 for s in pool.map(lambda job: voice.speak(*job), jobs))


def test_unknown_voices_are_named():
    with pytest.raises(InputError, match="use pico, pyttsx3 or piper"):
        load_voice("siri")


def test_a_missing_piper_voice_is_one_line(tmp_path):
    with pytest.raises((InputError, UnavailableError), match="Piper"):
        load_voice("piper", piper_voices=[str(tmp_path / "none.onnx")])
