"""Numbers, dates, times and names come through translation unharmed."""

import datetime as dt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.acts import Act, Line, in_parts
from dialog.phrasebook import Phrasebook
from grammars.wordgraph import Heard, Hypothesis
from nlu.labelled import LABEL_TIME

TODAY = LABEL_TIME.date()
LANGUAGES = st.sampled_from(["en", "fr"])


@pytest.mark.parametrize(
    ("language", "expects", "text", "value"),
    [
        ("en", "check_in", "the twelfth of April", "2027-04-12"),
        ("en", "check_in", "May twenty-first twenty twenty-eight", "2028-05-21"),
        ("en", "check_in", "4/25", "2027-04-25"),
        ("en", "check_in", "25/4", "2027-04-25"),
        ("en", "check_in", "5/5", "2027-05-05"),
        ("en", "check_in", "2027-04-03", "2027-04-03"),
        ("en", "check_in", "tomorow", "2027-03-11"),
        ("fr", "check_in", "3/4", "2027-04-03"),
        ("fr", "check_in", "le 1er aout", "2027-08-01"),
        ("fr", "nights", "quatre-vingt-dix", 90),
        ("fr", "nights", "soixante et onze", 71),
        ("en", "booking_code", "double oh seven, one two three", "007123"),
        ("fr", "booking_code", "quatre-vingt-dix zéro cinq dix-sept", "900517"),
        ("en", "name", "Green", "Green"),
        ("en", "name", "my name is Florence May", "Florence May"),
        ("en", "name", "it's Mr O’Connor", "O'Connor"),
        ("en", "name", "Smith, spelled S M Y T H", "Smyth"),
        ("en", "name", "it's Black, Tom Black", "Tom Black"),
        ("fr", "name", "Blanc", "Blanc"),
        ("fr", "name", "madame Avril", "Avril"),
        ("fr", "name", "Jean-Luc de La Tour", "Jean-Luc de La Tour"),
    ],
)
def test_a_hotel_answer(understand, language, expects, text, value):
    assert understand(text, language, "hotel", expects).frame.slots == {expects: value}


@pytest.mark.parametrize(
    ("language", "expects", "text", "value"),
    [
        ("en", "depart_after", "half past eight", "08:30"),
        ("en", "depart_after", "a quarter to seven in the evening", "18:45"),
        ("en", "depart_after", "12:15 am", "00:15"),
        ("fr", "depart_after", "huit heures moins le quart", "07:45"),
        ("fr", "depart_after", "18h05", "18:05"),
        ("en", "origin", "Milan", "Milano"),
        ("en", "destination", "Florence", "Firenze"),
        ("en", "destination", "to Roccacannuccia", "Roccacannuccia"),
        ("fr", "destination", "Venise", "Venezia"),
    ],
)
def test_a_train_answer(understand, language, expects, text, value):
    assert understand(text, language, "trains", expects).frame.slots == {expects: value}


def test_a_date_that_reads_both_ways_is_a_problem_and_no_slot(understand):
    found = understand("a single room on 3/4", "en", "hotel")
    assert found.frame.slots == {"room_type": "single"}
    [problem] = found.problems
    assert (problem.slot, problem.reason) == ("check_in", "ambiguous")
    assert problem.options == ["2027-04-03", "2028-03-04"]


@pytest.mark.parametrize(("language", "text"), [("en", "February 30th"), ("fr", "le 31 avril")])
def test_an_impossible_date_stays_impossible(understand, language, text):
    found = understand(text, language, "hotel", "check_in")
    assert not found.frame.slots
    assert [problem.reason for problem in found.problems] == ["impossible"]


def said_back(language, slot, value):
    values = in_parts({"values": [{"kind": slot, "value": value}]}, TODAY)
    return Phrasebook().say(Act(name="echo", lines=[Line(key="echo", values=values)]), language)


@given(LANGUAGES, st.dates(TODAY + dt.timedelta(2), TODAY + dt.timedelta(700)))
def test_every_date_that_the_agent_says_is_understood(understand, language, day):
    found = understand(said_back(language, "check_in", day), language, "hotel", "check_in")
    assert found.frame.slots == {"check_in": day.isoformat()}


@given(LANGUAGES, st.integers(5, 23), st.integers(0, 59))
def test_every_time_that_the_agent_says_is_understood(understand, language, hour, minute):
    text = said_back(language, "depart_after", dt.time(hour, minute))
    found = understand(text, language, "trains", "depart_after")
    assert found.frame.slots == {"depart_after": f"{hour:02}:{minute:02}"}


@pytest.mark.parametrize(
    ("text", "slots"),
    [
        ("un train demain vermidi", {"date": "2027-03-11", "depart_after": "12:00"}),
        ("un train pour Galarat", {"destination": "Gallarate"}),
    ],
)
def test_a_recognizers_misspelling_is_read_by_its_sound(understand, text, slots):
    assert understand(text, "fr", "trains", spoken=True).frame.slots == slots


def test_only_a_heard_surname_is_respelled(understand):
    assert understand("Moraux", "fr", "hotel", "name", spoken=True).frame.slots["name"] == "Moreau"
    assert understand("Moraux", "fr", "hotel", "name").frame.slots["name"] == "Moraux"


def test_a_later_hypothesis_makes_up_for_the_first(understand):
    heard = Heard(((Hypothesis("a doubtful broom", 0.6), Hypothesis("a double room", 0.4)),))
    assert understand(heard, "en", "hotel", spoken=True).frame.slots == {"room_type": "double"}


@pytest.mark.parametrize(
    ("language", "text", "unfinished"),
    [("en", "from the 12th to", True), ("fr", "du douze au", True), ("en", "with it", False)],
)
def test_a_phrase_that_breaks_off_is_unfinished(understand, language, text, unfinished):
    assert understand(text, language, "hotel").unfinished == unfinished


def test_to_is_a_heard_two_only_on_its_own(understand):
    def nights(text):
        return understand(text, "en", "hotel", "nights", spoken=True).frame.slots.get("nights")

    assert (nights("To."), nights("I have to ask")) == (2, None)
