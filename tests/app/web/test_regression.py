"""Saving a call as a recorded dialog."""

from dataclasses import replace

import numpy as np
import pytest

from app.replay.runner import replay
from app.replay.script import read_script
from asr.audio import Audio
from grammars.wordgraph import Heard, Hypothesis
from tests.app.booking import REQUEST, UP_TO_READ_BACK, open_session


@pytest.fixture
def client(serve):
    return serve()


def save(client, turns_url, corrections=None):
    call = {"id": turns_url.split("/")[3]}
    return client.post("/console/api/call/test", params=call, json={"said": corrections or {}})


def passing_script(client, answer):
    agent = client.app.state.service.agent
    path = agent.settings.data_dir / "dialogs" / answer.json()["file"]
    assert answer.json()["departs_at"] is None and replay(agent, path).passed
    return read_script(path)


def book(client):
    turn = client.post(open_session(client, *UP_TO_READ_BACK), json={"text": "sì"}).json()
    return turn["result"]["booking"]["code"]


def test_a_booking_replays_and_books_nothing_for_real(client):
    script = passing_script(client, save(client, open_session(client, *UP_TO_READ_BACK, "sì")))
    assert script.turns[-1].expect.act == "booked" and not script.bookings
    assert len(client.get("/console/api/bookings").json()["bookings"]) == 1


def test_a_correction_changes_what_is_expected(client):
    url = open_session(client, "blu blu", REQUEST.replace("tre", "tredici"), "a nome Maria Rossi")
    script = passing_script(client, save(client, url, {1: None, 2: REQUEST}))
    assert [turn.text for turn in script.turns] == UP_TO_READ_BACK
    assert script.turns[0].expect.slots["nights"] == "3"


def test_a_changed_booking_is_staged_as_it_was_before_the_call(client):
    code = book(client)
    words = ("vorrei modificare la prenotazione", code, "Rossi", "cinque notti", "sì")
    script = passing_script(client, save(client, open_session(client, *words)))
    assert [(b.code, str(b.check_out)) for b in script.bookings] == [(code, "2027-04-15")]
    assert script.turns[-1].expect.act == "changed"


def test_a_corrected_code_finds_its_booking(client):
    code = book(client)
    url = open_session(client, "vorrei cancellare la prenotazione", "100000", "Rossi")
    script = passing_script(client, save(client, url, {2: code}))
    assert script.turns[-1].expect.act.startswith("confirm_")


def test_speech_heard_faintly_is_still_asked_about_and_can_be_listened_to(serve):
    client = serve(keep_audio=True)
    url = open_session(client, "una doppia dal dodici aprile")
    agent, call_id = client.app.state.service.agent, url.split("/")[3]
    faint = Heard(((Hypothesis("tre notti", 0.4),),))
    perception = agent.perceive(faint, agent.session(call_id).context)
    spoken = replace(perception, given=Audio(np.zeros(8000, np.float32), 8000))
    assert agent.take_turn(call_id, spoken).expects == "confirmation"
    script = passing_script(client, save(client, url))
    assert script.turns[-1].hypotheses[0].confidence < 0.5
    voice = client.get("/console/api/call/audio", params={"id": call_id, "turn": 2})
    assert voice.content.startswith(b"fLaC")


def test_a_test_that_goes_otherwise_than_the_call_says_where(client):
    url = open_session(client, REQUEST)
    hotel = client.get("/console/api/hotel").json()
    hotel["form"]["rooms"]["double"]["count"] = "0"
    client.put("/console/api/hotel/form", json=hotel).raise_for_status()
    assert save(client, url).json()["departs_at"] == 1


@pytest.mark.parametrize("corrections", [{1: None}, {0: "sì"}, {2: "sì"}])
def test_corrections_that_leave_nothing_or_miss_are_refused(client, data_dir, corrections):
    assert save(client, open_session(client, REQUEST), corrections).status_code == 422
    assert not list(data_dir.glob("dialogs/*"))
