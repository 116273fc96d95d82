"""routes.txt and trips.txt: what each train is."""

import re
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from dialog.timetable.gtfs import fields
from dialog.timetable.gtfs.source import Feed
from dialog.timetable.schedule import TRAIN_TYPES, Route, Trips
from dialog.timetable.vocabulary import vocabulary

_RAIL = (2, 100)
# Google's extended route types.
_TYPE_OF_CODE = {
    **dict.fromkeys(range(103, 118), "regional"),
    **dict.fromkeys((3, 11, *range(200, 210), *range(700, 717), 800), "bus"),
    **dict.fromkeys((102, 105), "intercity"),
    101: "high_speed",
}
_NUMBER = re.compile(r"(?:^|\s|^[A-Za-z]{1,4})(\d+[A-Za-z]?)$")


@dataclass(frozen=True)
class ListedTrips:
    """One trip for each row of trips.txt."""

    ids: dict[str, int]
    numbers: tuple[str, ...]
    trips: Trips
    route_ids: dict[str, int]
    routes: tuple[Route, ...]


def read_trips(feed: Feed, services: dict[str, int]) -> ListedTrips:
    lines = feed.table(
        "routes.txt",
        ["route_id", "route_type"],
        ["agency_id", "route_short_name", "route_long_name"],
    )
    route_ids = lines.ids("route_id")
    short, long = lines.texts("route_short_name"), lines.texts("route_long_name")
    codes, agencies = lines.values("route_type", fields.whole), lines.texts("agency_id")
    routes = tuple(Route(id_, short[n] or long[n], agencies[n]) for id_, n in route_ids.items())

    table = feed.table("trips.txt", ["trip_id", "route_id", "service_id"], ["trip_short_name"])
    ids, names = table.ids("trip_id"), table.texts("trip_short_name")
    route = table.numbers("route_id", fields.row_in(route_ids, "routes.txt"))
    service = table.numbers(
        "service_id", fields.row_in(services, "calendar.txt or calendar_dates.txt")
    )
    types = [
        TRAIN_TYPES.index(_train_type(codes[n], short[n], long[n], name))
        for n, name in zip(route.tolist(), names, strict=True)
    ]
    numbers = tuple(match[1] if (match := _NUMBER.search(name)) else name for name in names)
    trips = Trips(np.arange(len(ids)), route, service, np.array(types, np.int64))
    return ListedTrips(ids, numbers, trips, route_ids, routes)


def _train_type(code: int, *names: str) -> str:
    if code not in _RAIL:
        return _TYPE_OF_CODE.get(code, "other")
    return next(filter(None, map(_brand, names)), "regional")


@lru_cache(maxsize=1024)
def _brand(name: str) -> str | None:
    """Plain `rail` says nothing of speed, so the name must: "Frecciarossa", "IC 583"."""
    return next((kind for kind, pattern in vocabulary().brands if pattern.search(name)), None)
