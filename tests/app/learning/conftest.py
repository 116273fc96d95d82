import pytest

from app.agent import Agent
from app.learning import owner
from app.learning.learner import Learner
from app.settings import load_settings
from dialog.events import Hangup
from grammars.context import Context
from grammars.wordgraph import Heard

GUESTS = ("Rossi", "Bianchi", "Colombo", "Ferrari", "Esposito", "Ricci")
THESAURUS = """UTF-8
ricovero|2
(s.m.)|garage|rimessa
(s.m.)|ospizio
garage|1
(s.m.)|ricovero
rescindere|1
(v.)|disdire|troncare
disdire|1
(v.)|rescindere
stallaggio|1
(s.m.)|ricovero
"""


class Hotel:
    """An agent with its learner, driven by hand."""

    def __init__(self, **settings):
        self.agent = Agent.open(load_settings(**settings))
        self.learner = Learner(self.agent)
        self._days = iter(range(2, 28))

    def call(self, *said):
        turns = [self.agent.start()]
        for each in said:
            given = Heard.from_text(each) if isinstance(each, str) else each
            turns.append(self.agent.take_turn(turns[0].session_id, given))
        if not turns[-1].done:
            self.agent.take_turn(turns[0].session_id, Hangup())
        return turns[1:]

    def book(self, *opening, guest="Rossi", last="sì"):
        stay = f"dal {next(self._days)} maggio per una notte per due persone con colazione"
        return self.call(*opening, stay, f"a nome {guest}", last)

    def learn(self):
        while self.learner.learn():
            pass
        return {entry.phrase: entry for entry in owner.entries(self.agent.database)}

    def understand(self, text, task="hotel"):
        return self.agent.perceive(Heard.from_text(text), Context(task)).understanding


@pytest.fixture
def open_hotel(tmp_path):
    (tmp_path / "thesaurus.dat").write_text(THESAURUS)
    opened = []

    def start(**settings):
        opened.append(Hotel(thesauri=(tmp_path / "thesaurus.dat",), **settings))
        return opened[-1]

    yield start
    for hotel in opened:
        hotel.agent.database.close()


@pytest.fixture
def hotel(open_hotel):
    return open_hotel()
