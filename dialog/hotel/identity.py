"""Lets a caller at a booking only by its code and its surname together."""

import re
from collections.abc import Container

from dialog.hotel.bookings import Booking, Bookings
from dialog.repair.values import miss
from dialog.state import Question
from dialog.turn import Turn
from grammars.text import fold

MAX_ATTEMPTS_A_CALL = 3
MAX_WRONG_NAMES_A_DAY = 10

_PARTICLE = re.compile(r"d[aeiu]?|d[ae]ll?[aeo]?|de(gli|i|r)|[ae]l|l[aeio]|ma?c|o|san|v[ao]n")


def identify(turn: Turn, bookings: Bookings, first_names: Container[str]) -> Booking | Question:
    """The booking, or what to ask. An unknown code and a wrong surname get the same answer."""
    state, work, notes = turn.state, turn.work, turn.work.hotel
    code = str(work.slots.get("booking_code", notes.opened or ""))
    if code == notes.opened and (booking := bookings.get(code)):
        return booking
    if state.wrong_identities >= MAX_ATTEMPTS_A_CALL:
        return _turn_away(turn)
    if not code:
        return turn.ask("booking_code")
    if "name" not in work.slots:
        return turn.ask("name", "ask_spelling" if work.misses.get("name") else "ask_surname")
    name = str(work.slots["name"])
    booking = bookings.get(code)
    if booking and bookings.wrong_names(code, turn.today) < MAX_WRONG_NAMES_A_DAY:
        if same_surname(name, booking.name, first_names):
            notes.opened, notes.revision, notes.mismatch = code, None, False
            return booking
        bookings.note_wrong_name(code, turn.today)
    state.wrong_identities += 1
    turn.echo.clear()
    turn.say("no_match", code=list(code), name=name)
    if state.wrong_identities >= MAX_ATTEMPTS_A_CALL:
        return _turn_away(turn)
    miss(turn, "booking_code")
    miss(turn, "name")
    notes.mismatch, work.reopened = True, ["booking_code", "name"]
    return turn.ask("booking_code")


def same_surname(said: str, booked: str, first_names: Container[str] = ()) -> bool:
    return bool(_surnames(said, first_names) & _surnames(booked, first_names))


def _surnames(name: str, first_names: Container[str]) -> set[str]:
    """The spellings, without spaces, by which the family name in `name` may be given."""
    words = re.findall(r"[^\W\d_]+", name.lower())
    parts: list[list[str]] = []
    for word in words:
        if parts and _PARTICLE.fullmatch(parts[-1][-1]):
            parts[-1].append(word)
        else:
            parts.append([word])
    family = [part for part in parts if len(part) > 1 or part[0] not in first_names]
    # Where no first name is known, or all the words could be one, the surname comes last.
    chosen = family if 0 < len(family) < len(parts) else parts[-1:]
    whole = ["".join(words), "".join(word for part in chosen for word in part)]
    return {fold(spelling) for spelling in (*whole, *map("".join, chosen[-1:])) if spelling}


def _turn_away(turn: Turn) -> Question:
    turn.say("too_many_attempts")
    turn.give_up()
    return turn.question("ended", "give_up")
