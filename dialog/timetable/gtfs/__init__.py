"""Reads and checks a GTFS feed."""

from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from dialog.timetable.gtfs.calendar import read_calendar, service_period
from dialog.timetable.gtfs.calls import read_calls, repeat_by_frequency
from dialog.timetable.gtfs.source import Feed
from dialog.timetable.gtfs.stops import read_stops
from dialog.timetable.gtfs.tickets import read_tickets
from dialog.timetable.gtfs.transfers import read_transfers
from dialog.timetable.gtfs.trips import read_trips
from dialog.timetable.schedule import Catalogue, Schedule
from grammars.errors import FileError


def read_schedule(feed: Feed) -> Schedule:
    timezone = _read_timezone(feed)
    stops = read_stops(feed)
    services, calendar = read_calendar(feed)
    listed = read_trips(feed, services)
    calls = read_calls(feed, listed.ids, stops)
    period = service_period(calendar, listed.trips.service[calls.trip])
    if period is None:
        raise FileError(feed.name, None, "no trip runs on any day; check the calendar files")
    platforms, calls, changes = read_transfers(feed, stops, listed, calls)
    trips, calls = repeat_by_frequency(feed, listed, calls)
    catalogue = Catalogue(
        timezone=timezone,
        stations=stops.stations,
        stops=platforms,
        routes=listed.routes,
        trip_ids=tuple(listed.ids),
        trip_numbers=listed.numbers,
        tickets=read_tickets(feed, listed.route_ids),
        first_day=period[0],
        last_day=period[1],
    )
    return Schedule(catalogue, calendar, trips, calls, changes)


def _read_timezone(feed: Feed) -> str:
    table = feed.table("agency.txt", ["agency_timezone"])
    zones = table.values("agency_timezone", _timezone)
    for row, zone in enumerate(zones):
        if zone != zones[0]:
            raise table.error(row, f"all agencies must share one time zone, here {zones[0]}")
    return zones[0]


def _timezone(text: str) -> str:
    try:
        return ZoneInfo(text).key
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise ValueError("is not a time zone such as Europe/Rome") from None
