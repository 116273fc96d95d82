"""Everything that a timetable knows, in the shape in which it is stored."""

from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]
Bits = NDArray[np.uint8]

DAY_S = 86_400


@dataclass(frozen=True)
class Station:
    name: str
    position: tuple[float, float] | None
    """Latitude and longitude."""


@dataclass(frozen=True)
class Stop:
    """A platform. One with rules for changing between certain trains is listed once for each."""

    id: str
    station: int
    zone: str


@dataclass(frozen=True)
class Route:
    id: str
    name: str
    agency: str


@dataclass(frozen=True)
class FareRule:
    """An empty field matches anything."""

    route: str = ""
    origin: str = ""
    destination: str = ""
    contains: str = ""


@dataclass(frozen=True)
class Ticket:
    price: Decimal
    currency: str
    changes: int | None
    valid_s: int | None
    agency: str
    travel_class: int | None
    rules: tuple[FareRule, ...]


@dataclass(frozen=True)
class Catalogue:
    """The part of a schedule that is not arrays."""

    timezone: str
    stations: tuple[Station, ...]
    stops: tuple[Stop, ...]
    routes: tuple[Route, ...]
    trip_ids: tuple[str, ...]
    trip_numbers: tuple[str, ...]
    tickets: tuple[Ticket, ...]
    first_day: int
    last_day: int
    is_demo: bool = False


@dataclass(frozen=True, eq=False)
class Calendar:
    """Weekly patterns by service, and exceptions as one row of service bits for each day."""

    weekdays: Ints
    start: Ints
    end: Ints
    exception_days: Ints
    added: Bits
    removed: Bits

    def running(self, day: int) -> Flags:
        """Which services run on the day with this ordinal."""
        runs: Flags = (self.weekdays >> (day - 1) % 7 & 1).astype(bool)
        runs &= (self.start <= day) & (day <= self.end)
        row = int(np.searchsorted(self.exception_days, day))
        if row < len(self.exception_days) and self.exception_days[row] == day:
            runs &= ~np.unpackbits(self.removed[row], count=len(runs)).view(bool)
            runs |= np.unpackbits(self.added[row], count=len(runs)).view(bool)
        return runs


TRAIN_TYPES = ("high_speed", "intercity", "regional", "bus", "other")


@dataclass(frozen=True, eq=False)
class Trips:
    """One entry for each run: a trip with a frequency has many, which share a `label`."""

    label: Ints
    """The position in the catalogue's `trip_ids` and `trip_numbers`."""
    route: Ints
    service: Ints
    train_type: Ints


@dataclass(frozen=True, eq=False)
class Calls:
    """Every halt of every trip, trip after trip. Times count from the start of the service day."""

    trip: Ints
    stop: Ints
    arrival_s: Ints
    departure_s: Ints
    boards: Flags
    alights: Flags


@dataclass(frozen=True, eq=False)
class Changes:
    """Every allowed change of train, including those that stay at one stop."""

    source: Ints
    target: Ints
    duration_s: Ints


@dataclass(frozen=True, eq=False)
class Schedule:
    catalogue: Catalogue
    calendar: Calendar
    trips: Trips
    calls: Calls
    changes: Changes


def spans(starts: Ints, ends: Ints) -> tuple[Ints, Ints]:
    """All of `range(start, end)` for each pair, joined, and the pair that each number is from."""
    lengths = np.maximum(ends - starts, 0)
    owner = np.arange(len(starts)).repeat(lengths)
    shift = starts + lengths - lengths.cumsum()
    return np.arange(len(owner)) + shift[owner], owner
