"""An invented timetable of the main Italian cities, for trying Sportello without a feed."""

import tomllib
from collections import defaultdict
from dataclasses import replace
from functools import cache
from importlib.resources import files
from itertools import permutations
from typing import Any

from dialog.timetable.gtfs import fields, read_schedule
from dialog.timetable.gtfs.calendar import WEEKDAYS
from dialog.timetable.gtfs.source import Feed
from dialog.timetable.timetable import Timetable

_HEADERS = {
    "agency.txt": "agency_timezone\nEurope/Rome",
    "calendar.txt": f"service_id,{','.join(WEEKDAYS)},start_date,end_date\n"
    "daily,1,1,1,1,1,1,1,00010101,99991231",
    "stops.txt": "stop_id,stop_name,zone_id",
    "routes.txt": "route_id,route_short_name,route_type",
    "trips.txt": "trip_id,trip_short_name,route_id,service_id",
    "stop_times.txt": "trip_id,stop_sequence,stop_id,arrival_time,departure_time",
    "fare_attributes.txt": "fare_id,price,currency_type,transfers,travel_class",
    "fare_rules.txt": "fare_id,route_id,origin_id,destination_id",
}
_ROUTE_TYPES = {"high_speed": 101, "intercity": 102, "regional": 106}
_CLASS_FACTORS = {1: 1.4, 2: 1.0}
_BASE_EUROS = 1.5
_HALT_MINUTES = 2

_Rows = dict[str, list[tuple[object, ...]]]


@cache
def demo_timetable() -> Timetable:
    data = tomllib.loads((files(__package__) / "data" / "demo.toml").read_text("utf-8"))
    rows: _Rows = defaultdict(list)
    for route, line in enumerate(data["lines"], 1):
        rows["routes.txt"].append((route, line["name"], _ROUTE_TYPES[line["type"]]))
        rows["stops.txt"] += [(stop, stop, stop) for stop in line["stops"]]
        _add_trains(rows, route, line)
        _add_fares(rows, route, line["stops"], data["euros_per_minute"][line["type"]])
    texts = {
        file: "\n".join([header, *(",".join(map(str, row)) for row in dict.fromkeys(rows[file]))])
        for file, header in _HEADERS.items()
    }
    schedule = read_schedule(Feed("demo", {file: text.encode for file, text in texts.items()}))
    return Timetable(replace(schedule, catalogue=replace(schedule.catalogue, is_demo=True)))


def _add_trains(rows: _Rows, route: int, line: dict[str, Any]) -> None:
    outward = list(line["stops"].items())
    back = [(stop, outward[-1][1] - minutes) for stop, minutes in reversed(outward)]
    first, last = (fields.seconds(line[end]) // 60 for end in ("first", "last"))
    for run, start in enumerate(range(first, last + 1, line["every"])):
        for direction, stops in enumerate((outward, back)):
            number = 1000 + 100 * route + 2 * run + direction
            rows["trips.txt"].append((number, number, route, "daily"))
            for n, (stop, minutes) in enumerate(stops):
                halt = _HALT_MINUTES if 0 < n < len(stops) - 1 else 0
                times = (f"{m // 60}:{m % 60}" for m in (start + minutes, start + minutes + halt))
                rows["stop_times.txt"].append((number, n, stop, *times))


def _add_fares(rows: _Rows, route: int, stops: dict[str, int], euros_per_minute: float) -> None:
    for origin, destination in permutations(stops, 2):
        euros = _BASE_EUROS + euros_per_minute * abs(stops[origin] - stops[destination])
        for travel_class, factor in _CLASS_FACTORS.items():
            price = f"{euros * factor:.1f}0"
            fare = f"{travel_class}-{price}"
            rows["fare_attributes.txt"].append((fare, price, "EUR", 0, travel_class))
            rows["fare_rules.txt"].append((fare, route, origin, destination))
