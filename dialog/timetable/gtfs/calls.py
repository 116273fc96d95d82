"""stop_times.txt and frequencies.txt: when each train is where."""

from itertools import pairwise

import numpy as np

from dialog.timetable.geography import distance_km
from dialog.timetable.gtfs import fields
from dialog.timetable.gtfs.source import Feed
from dialog.timetable.gtfs.stops import Stops
from dialog.timetable.gtfs.trips import ListedTrips
from dialog.timetable.schedule import DAY_S, Calls, Flags, Ints, Trips, spans
from grammars.errors import FileError

MAX_CALLS = 20_000_000
_NOT_AVAILABLE = 1


def read_calls(feed: Feed, trip_ids: dict[str, int], stops: Stops) -> Calls:
    table = feed.table(
        "stop_times.txt",
        ["trip_id", "stop_id", "stop_sequence", "arrival_time", "departure_time"],
        ["pickup_type", "drop_off_type", "shape_dist_traveled"],
    )
    trip = table.numbers("trip_id", fields.row_in(trip_ids, "trips.txt"))
    sequence = table.numbers("stop_sequence", fields.whole)
    rows = np.lexsort((sequence, trip))
    trip, sequence = trip[rows], sequence[rows]
    is_first = np.diff(trip, prepend=-1) != 0
    is_last = np.roll(is_first, -1)
    repeated = ~is_first & (sequence == np.roll(sequence, 1))
    table.refuse(repeated, "this trip already has this stop_sequence", rows)

    stop = table.numbers("stop_id", fields.row_in(stops.ids, "stops.txt"))[rows]
    arrival_s = table.numbers("arrival_time", fields.optional(fields.seconds))[rows]
    departure_s = table.numbers("departure_time", fields.optional(fields.seconds))[rows]
    times_s = np.stack([arrival_s, departure_s], axis=1)
    times_s = np.where(times_s == fields.BLANK, times_s[:, ::-1], times_s)
    timed = times_s[:, 0] != fields.BLANK
    table.refuse(~timed & (is_first | is_last), "a trip's first and last stops need a time", rows)

    times_s[timed] = _past_midnight(times_s[timed], is_first[timed])
    arrival_s, departure_s = times_s.T.copy()
    table.refuse(departure_s < arrival_s, "departure_time is before arrival_time", rows)
    backwards = ~is_first[timed] & (arrival_s[timed] < np.roll(departure_s[timed], 1))
    table.refuse(backwards, "the train arrives before it leaves the previous stop", rows[timed])
    too_long = departure_s > fields.MAX_TRIP_DAYS * DAY_S
    table.refuse(too_long, f"the trip lasts over the limit of {fields.MAX_TRIP_DAYS} days", rows)

    if not timed.all():
        travelled = np.array(table.values("shape_dist_traveled", fields.decimal(1e12)), float)[rows]
        known = np.flatnonzero(timed)
        for gap in np.flatnonzero(np.diff(known) > 1):
            before, after = known[gap], known[gap + 1]
            positions = [stops.positions[n] for n in stop[before : after + 1]]
            shares = _shares(travelled[before : after + 1], positions)
            between_s = departure_s[before] + shares * (arrival_s[after] - departure_s[before])
            arrival_s[before + 1 : after] = departure_s[before + 1 : after] = between_s.round()

    access = fields.optional(fields.one_of(0, 1, 2, 3), 0)
    boards = (table.numbers("pickup_type", access)[rows] != _NOT_AVAILABLE) & ~is_last
    alights = (table.numbers("drop_off_type", access)[rows] != _NOT_AVAILABLE) & ~is_first
    if not boards.any():
        raise FileError(table.name, None, "no trip takes passengers from one stop to another")
    return Calls(trip, stop, arrival_s, departure_s, boards, alights)


def _past_midnight(times_s: Ints, is_first: Flags) -> Ints:
    """Some operators write 00:05 after 23:55, where the format wants 24:05."""
    flat_s = times_s.ravel()
    starts = np.stack([is_first, np.zeros_like(is_first)], axis=1).ravel()
    days = ((np.diff(flat_s, prepend=0) < -DAY_S * 3 // 4) & ~starts).cumsum()
    days -= np.maximum.accumulate(np.where(starts, days, 0))
    return (flat_s + days * DAY_S).reshape(-1, 2)


def _shares(travelled: np.ndarray, positions: list[tuple[float, float] | None]) -> np.ndarray:
    """How far along each inner stop lies: by the feed's distances, by the map, or evenly."""
    steps = np.diff(travelled)
    if not (steps > 0).all():
        steps = np.array([distance_km(a, b) if a and b else 0 for a, b in pairwise(positions)])
    if not (steps > 0).all():
        steps = np.ones(len(steps))
    return steps.cumsum()[:-1] / steps.sum()


def repeat_by_frequency(feed: Feed, listed: ListedTrips, calls: Calls) -> tuple[Trips, Calls]:
    """Replaces each trip that has a headway by all its runs."""
    table = feed.optional_table(
        "frequencies.txt", ["trip_id", "start_time", "end_time", "headway_secs"]
    )
    pattern = table.numbers("trip_id", fields.row_in(listed.ids, "trips.txt"))
    start_s = table.numbers("start_time", fields.seconds)
    end_s = table.numbers("end_time", fields.seconds)
    headway_s = table.numbers("headway_secs", fields.whole)
    table.refuse(headway_s == 0, "headway_secs must be more than 0")
    table.refuse(end_s < start_s, "end_time is before start_time")

    first_call = calls.trip.searchsorted(np.arange(len(listed.ids) + 1))
    lengths = np.diff(first_call)
    runs = np.where(lengths[pattern] > 0, np.maximum(-((start_s - end_s) // headway_s), 1), 0)
    too_many = (runs * lengths[pattern]).cumsum() > MAX_CALLS
    table.refuse(too_many, f"the repeated trips exceed the limit of {MAX_CALLS:,} stop times")

    nth, row = spans(np.zeros_like(runs), runs)
    shift_s = start_s[row] + nth * headway_s[row] - calls.departure_s[first_call[pattern[row]]]
    plain = np.setdiff1d(np.flatnonzero(lengths), pattern)
    label = np.concatenate([plain, pattern[row]])
    call, trip = spans(first_call[label], first_call[label + 1])
    shift_s = np.pad(shift_s, (len(plain), 0))[trip]
    each = listed.trips
    return Trips(label, each.route[label], each.service[label], each.train_type[label]), Calls(
        trip,
        calls.stop[call],
        calls.arrival_s[call] + shift_s,
        calls.departure_s[call] + shift_s,
        calls.boards[call],
        calls.alights[call],
    )
