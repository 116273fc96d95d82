from datetime import date, time, timedelta
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialog.acts import Act, Line, Money, in_parts
from dialog.phrasebook import Phrasebook
from grammars.errors import FileError


def say(key, book=None, language="it", **values):
    line = Line(key=key, values=in_parts(values, date(2027, 3, 1)))
    return (book or Phrasebook()).say(Act(name=key, lines=[line]), language)


def owners(sentence, wordings=""):
    text = f"version: 1\nsentences:\n  {sentence}\n{wordings}"
    return Phrasebook(sources={"it.yaml": text})


@pytest.mark.parametrize(
    ("slot", "value", "words"),
    [
        ("nights", 1, "una notte"),
        ("nights", 21, "ventun notti"),
        ("children", 1, "un bambino"),
        ("date", date(2027, 3, 2), "domani, martedì due marzo"),
        ("date", date(2028, 4, 1), "sabato primo aprile duemilaventotto"),
        ("depart_after", time(1), "partenza all'una di notte"),
        ("depart_after", time(0, 40), "partenza a mezzanotte e quaranta"),
        ("arrive_by", time(13, 5), "arrivo entro le tredici e cinque"),
        ("booking_code", list("100908"), "codice uno, zero, zero, nove, zero, otto"),
    ],
)
def test_agreement_and_elision(slot, value, words):
    assert say("echo", values=[{"kind": slot, "value": value}]) == f"Bene, {words}."


def test_articles_money_and_durations():
    assert say("past_date", date=date(2027, 3, 8)).startswith("L'otto marzo è")
    assert "un euro e un centesimo" in say("breakfast_price", price=Money(Decimal("1.01"), "EUR"))
    trip = {"departure": time(9), "duration": timedelta(minutes=61)}
    assert say("duration", **trip).endswith("dura un'ora e un minuto.")
    assert "ad Ancona" in say("route", origin="Roma", destination="Ancona", date=date(2027, 3, 8))


def test_an_owner_changes_one_sentence_and_adds_a_language():
    book = Phrasebook(Path(__file__).parents[1] / "formats/v1/phrasebook")
    assert say("ask_nights", book) == "Quante notti si ferma?"
    assert say("ask_name", book) == "A che nome prenoto?"
    assert say("too_many_nights", book, "de", nights=1) == "Höchstens eine Nacht."
    assert "de" in book.languages and "ask_name" in book.missing("de")
    assert say("ask_name", book, "de") == "A che nome prenoto?"


@pytest.mark.parametrize(
    ("sentence", "cause"),
    [
        ("ask_night: Quante?", "no sentence has this name"),
        ('booked: "Codice {codice}"', "has no value {codice}; it has: code"),
        ("confirm_booking: Confermo?", "must say {check_in}"),
        ('booked: "Codice {code"', "out of place"),
        ('booked: "Codice [{code}"', "never closed"),
        ('booked: "{code:cifre}"', "not under `wordings`"),
        ('booked: "{code.__class__}"', "out of place"),
    ],
)
def test_a_mistake_is_named_with_its_line(sentence, cause):
    with pytest.raises(FileError, match=r"it\.yaml:3: ") as error:
        owners(sentence)
    assert cause in str(error.value)


def test_a_wording_cannot_call_itself():
    with pytest.raises(FileError, match=r":5: number: .* calls itself"):
        owners("sorry: Ops.", 'wordings:\n  number: "{it:nights}"')


def test_a_wording_that_fails_in_a_call_gives_way_to_the_shipped_one():
    book = owners('answer: "{text:date}"')
    assert say("answer", book, text="Sì.") == "Sì."


@given(st.text("{}[]:%$\\Rossi", min_size=1))
def test_a_callers_words_stay_text(name):
    assert name in say("check_name", name=name)


@pytest.mark.parametrize("language", Phrasebook().languages)
def test_shipped_languages_are_whole(language):
    assert Phrasebook().missing(language) == []
