"""Questions to a timetable, and its answers."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any

from grammars.errors import InputError


class OutsideTimetableError(InputError):
    """The timetable says nothing about this day, which is not the same as "no trains"."""

    def __init__(self, day: date, first_day: date, last_day: date) -> None:
        super().__init__(f"{day} is outside the timetable, which covers {first_day} to {last_day}")
        self.first_day = first_day
        self.last_day = last_day


@dataclass(frozen=True)
class Place:
    """One station, or all the stations of a town."""

    name: str
    """Resolves to this place again."""
    spoken: str
    stations: tuple[int, ...]


@dataclass(frozen=True)
class Query:
    origin: Place
    destination: Place
    day: date
    depart_after: time | None = None
    depart_before: time | None = None
    arrive_by: time | None = None
    direct: bool = False
    train_type: str | None = None
    last: bool = False
    not_before: datetime | None = None
    """The present moment, so that no train is offered that has already left."""


@dataclass(frozen=True)
class Leg:
    """A ride on one train. Times carry a fixed UTC offset, so they subtract correctly."""

    origin: str
    destination: str
    departure: datetime
    arrival: datetime
    train_type: str
    line: str
    number: str
    trip_id: str = ""
    route_id: str = ""
    origin_id: str = ""
    destination_id: str = ""
    zones: tuple[str, ...] = ()
    """The fare zone of every stop from boarding to alighting."""

    def to_json(self) -> dict[str, Any]:
        return {
            "origin": self.origin,
            "destination": self.destination,
            "departure": _local(self.departure),
            "arrival": _local(self.arrival),
            "train_type": self.train_type,
            "line": self.line,
            "number": self.number,
            "trip_id": self.trip_id,
            "origin_id": self.origin_id,
            "destination_id": self.destination_id,
        }


@dataclass(frozen=True)
class Journey:
    legs: tuple[Leg, ...]

    @property
    def origin(self) -> str:
        return self.legs[0].origin

    @property
    def destination(self) -> str:
        return self.legs[-1].destination

    @property
    def departure(self) -> datetime:
        return self.legs[0].departure

    @property
    def arrival(self) -> datetime:
        return self.legs[-1].arrival

    @property
    def duration(self) -> timedelta:
        return self.arrival - self.departure

    @property
    def changes(self) -> int:
        return len(self.legs) - 1

    def to_json(self) -> dict[str, Any]:
        return {
            "departure": _local(self.departure),
            "arrival": _local(self.arrival),
            "changes": self.changes,
            "duration_minutes": self.duration // timedelta(minutes=1),
            "legs": [leg.to_json() for leg in self.legs],
        }


@dataclass(frozen=True)
class Fare:
    amount: Decimal
    currency: str

    def to_json(self) -> dict[str, Any]:
        return {"amount": float(self.amount), "currency": self.currency}


def _local(moment: datetime) -> str:
    return moment.replace(tzinfo=None).isoformat(timespec="seconds")
