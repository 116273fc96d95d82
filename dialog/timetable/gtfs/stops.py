"""stops.txt: platforms, gathered into stations."""

from collections import defaultdict
from dataclasses import dataclass

from dialog.timetable.geography import distance_km
from dialog.timetable.gtfs import fields
from dialog.timetable.gtfs.source import Feed
from dialog.timetable.schedule import Station, Stop
from grammars.text import fold

MAX_NAME_CHARS = 200
SAME_STATION_KM = 0.5
_NAMED_KINDS = (0, 1)
_PARENT_DEPTH = 2


@dataclass(frozen=True)
class Stops:
    """Lists with one entry for each row of the file, and the stations that they form."""

    ids: dict[str, int]
    stops: tuple[Stop, ...]
    positions: list[tuple[float, float] | None]
    ancestors: list[list[int]]
    """The row itself, then its parent, and so on."""
    stations: tuple[Station, ...]


def read_stops(feed: Feed) -> Stops:
    table = feed.table(
        "stops.txt",
        ["stop_id", "stop_name"],
        ["stop_lat", "stop_lon", "zone_id", "location_type", "parent_station"],
    )
    ids = table.ids("stop_id")
    names, zones = table.values("stop_name", _name), table.texts("zone_id")
    kinds = table.values("location_type", fields.optional(fields.one_of(0, 1, 2, 3, 4), 0))
    parents = table.values("parent_station", fields.optional(fields.row_in(ids, "stops.txt")))
    latitudes = table.values("stop_lat", fields.decimal(90))
    longitudes = table.values("stop_lon", fields.decimal(180))
    positions = [
        (lat, lon) if lat is not None and lon is not None and (lat or lon) else None
        for lat, lon in zip(latitudes, longitudes, strict=True)
    ]

    ancestors = [[row] for row in range(len(table))]
    for row, chain in enumerate(ancestors):
        while parents[chain[-1]] not in (fields.BLANK, chain[-1]):
            if len(chain) > _PARENT_DEPTH:
                raise table.error(row, "parent_station leads in a circle, or is nested too deep")
            chain.append(parents[chain[-1]])
        if not names[chain[-1]] and kinds[chain[-1]] in _NAMED_KINDS:
            raise table.error(chain[-1], "stop_name is empty")

    stations: list[Station] = []
    namesakes: dict[str, list[int]] = defaultdict(list)
    station_of: dict[int, int] = {}
    for root in dict.fromkeys(chain[-1] for chain in ancestors):
        # Without parent stations, the platforms of a station are stops with one name, close by.
        known = namesakes[fold(names[root])]
        near = (n for n in known if _is_near(stations[n].position, positions[root]))
        station_of[root] = next(near, len(stations))
        if station_of[root] == len(stations):
            known.append(len(stations))
            stations.append(Station(names[root], positions[root]))
    stops = tuple(
        Stop(stop_id, station_of[chain[-1]], zones[chain[0]] or zones[chain[-1]])
        for stop_id, chain in zip(ids, ancestors, strict=True)
    )
    return Stops(ids, stops, positions, ancestors, tuple(stations))


def _name(text: str) -> str:
    if len(text) > MAX_NAME_CHARS:
        raise ValueError(f"is longer than the limit of {MAX_NAME_CHARS} characters")
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def _is_near(one: tuple[float, float] | None, other: tuple[float, float] | None) -> bool:
    return one is None or other is None or distance_km(one, other) <= SAME_STATION_KM
