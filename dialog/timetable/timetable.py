"""A timetable as the dialog uses it. It never changes, so calls can share one."""

from collections.abc import Callable
from datetime import date
from pathlib import Path
from zoneinfo import ZoneInfo

import numpy as np

from dialog.timetable import search
from dialog.timetable.fares import Fares
from dialog.timetable.gtfs import read_schedule
from dialog.timetable.gtfs.source import open_feed
from dialog.timetable.journeys import Fare, Journey, OutsideTimetableError, Place, Query
from dialog.timetable.places import Places
from dialog.timetable.planner import Planner
from dialog.timetable.schedule import TRAIN_TYPES, Schedule
from dialog.timetable.stored import dump_schedule, load_schedule


class Timetable:
    def __init__(self, schedule: Schedule) -> None:
        catalogue, calls = schedule.catalogue, schedule.calls
        self.schedule = schedule
        self.zone = ZoneInfo(catalogue.timezone)
        self.is_demo = catalogue.is_demo
        self._days = date.fromordinal(catalogue.first_day), date.fromordinal(catalogue.last_day)
        self.first_day = None if self.is_demo else self._days[0]
        self.last_day = None if self.is_demo else self._days[1]
        self.train_types = frozenset(TRAIN_TYPES[n] for n in np.unique(schedule.trips.train_type))

        station = np.array([stop.station for stop in catalogue.stops])
        halts = np.bincount(station[calls.stop[calls.boards | calls.alights]]).tolist()
        self._places = Places(catalogue.stations, {n: h for n, h in enumerate(halts) if h})
        self._planner = Planner(schedule, self._places.spoken_names)
        self._fares = Fares(catalogue)
        self.has_fares = bool(catalogue.tickets)
        self.has_classes = self._fares.has_classes

    @classmethod
    def from_bytes(cls, data: bytes) -> "Timetable":
        return cls(load_schedule(data))

    def to_bytes(self) -> bytes:
        return dump_schedule(self.schedule)

    def covers(self, day: date) -> bool:
        return self._days[0] <= day <= self._days[1]

    def stations(self) -> tuple[Place, ...]:
        """Those where passengers can get on or off."""
        return self._places.stations()

    def place_names(self) -> tuple[str, ...]:
        """The ways to say a station or a town, busiest first, for the recognizer and parser."""
        return self._places.sayable

    def resolve(self, name: str) -> tuple[Place, ...]:
        """No place if the name is unserved, and several if it is ambiguous."""
        return self._places.resolve(name)

    def search(self, query: Query, limit: int = 2) -> list[Journey]:
        """Earliest arrival first; latest first for `last`, or for a deadline alone."""
        if self.covers(query.day):
            return search.search(self._planner, self.zone, query, limit)
        # The last day's trains may run past midnight.
        if (query.day - self._days[1]).days == 1:
            found = search.search(self._planner, self.zone, query, limit)
            clocks = (query.depart_after, query.depart_before, query.arrive_by)
            now = query.not_before
            asks_about_night = any(c is not None and c < search.NIGHT_ENDS for c in clocks)
            if found and (asks_about_night or (now is not None and now.date() == query.day)):
                return found
        raise OutsideTimetableError(query.day, *self._days)

    def later(self, query: Query, journey: Journey, limit: int = 2) -> list[Journey]:
        """The journeys that follow this one within a day, whatever times the query names."""
        return search.later(self._planner, self.zone, query, journey, limit)

    def earlier(self, query: Query, journey: Journey, limit: int = 2) -> list[Journey]:
        """The journeys before this one within a day, nearest first."""
        return search.earlier(self._planner, self.zone, query, journey, limit)

    def fare(self, journey: Journey, travel_class: int | None = None) -> Fare | None:
        """For one adult, in second class unless told; None where the feed gives no price."""
        return self._fares.cheapest(journey, travel_class)


def read_gtfs(path: Path, progress: Callable[[str, int, int], None] | None = None) -> Timetable:
    """From a zip or a folder. A mistake raises `FileError` with its file and line."""
    with open_feed(Path(path), progress) as feed:
        return Timetable(read_schedule(feed))
