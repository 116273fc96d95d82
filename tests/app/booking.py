"""One booking, typed or in the human voice of Asterisk's Italian prompts."""

from pathlib import Path

import numpy as np
import pytest

from app.storage.bookings import SqlBookings
from asr.audio import Audio
from asr.codecs import read_audio

HUMAN_VOICE = Path("/usr/share/asterisk/sounds/it_IT_m_Carlo/digits")

REQUEST = "una doppia per due persone dal dodici aprile per tre notti con colazione"
UP_TO_READ_BACK = [REQUEST, "a nome Maria Rossi"]
BOOKED = {"check_in": "2027-04-12", "check_out": "2027-04-15", "adults": 2, "room_type": "double"}


def human(*clips):
    if not HUMAN_VOICE.is_dir():
        pytest.skip("asterisk-core-sounds-it-wav is not installed")
    return Audio(
        np.concatenate([read_audio(HUMAN_VOICE / f"{c}.wav").samples for c in clips]), 8000
    )


def spoken_answers(agent):
    """By what the agent expects. The voice has no words for the rest, so Pico says those."""
    return {
        None: agent.speak("Vorrei prenotare una camera doppia.", "it"),
        "check_in": human("12", "mon-3"),
        "nights": human("3"),
        "adults": human("2"),
        "breakfast": agent.speak("Sì, con la colazione.", "it"),
        "name": agent.speak("A nome Mario Rossi.", "it"),
        "confirmation": agent.speak("Sì, confermo.", "it"),
    }


def stored(database):
    with database.read() as connection:
        return [booking.to_json() for booking in SqlBookings(connection).search()]


def open_session(client, *texts):
    """The URL for the turns of a new call in which `texts` have been said."""
    url = f"/v1/sessions/{client.post('/v1/sessions').json()['session_id']}/turns"
    for text in texts:
        client.post(url, json={"text": text}).raise_for_status()
    return url
