"""calendar.txt and calendar_dates.txt: the days on which each service runs."""

import numpy as np

from dialog.timetable.gtfs import fields
from dialog.timetable.gtfs.source import Feed
from dialog.timetable.schedule import Bits, Calendar, Ints
from grammars.errors import FileError

MAX_SERVICE_DAYS = 500_000_000
"""Services times the distinct dates of calendar_dates.txt."""
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_ADDED, _REMOVED = 1, 2


def read_calendar(feed: Feed) -> tuple[dict[str, int], Calendar]:
    weekly = feed.optional_table(
        "calendar.txt", ["service_id", *WEEKDAYS, "start_date", "end_date"]
    )
    dated = feed.optional_table("calendar_dates.txt", ["service_id", "date", "exception_type"])
    if not len(weekly) and not len(dated):
        raise FileError(feed.name, None, "needs rows in calendar.txt or calendar_dates.txt")

    services = weekly.ids("service_id")
    start, end = weekly.numbers("start_date", fields.day), weekly.numbers("end_date", fields.day)
    weekly.refuse(end < start, "end_date is before start_date")
    weekdays = np.zeros(len(weekly), np.int64)
    for bit, weekday in enumerate(WEEKDAYS):
        weekdays |= weekly.numbers(weekday, fields.one_of(0, 1)) << bit

    service = dated.numbers(
        "service_id", lambda text: services.setdefault(fields.filled(text), len(services))
    )
    seen: dict[int, int] = {}
    day = dated.numbers("date", lambda text: seen.setdefault(fields.day(text), len(seen)))
    kind = dated.numbers("exception_type", fields.one_of(_ADDED, _REMOVED))
    if len(seen) * len(services) > MAX_SERVICE_DAYS:
        cause = f"services times dates exceed the limit of {MAX_SERVICE_DAYS:,}"
        raise FileError(dated.name, None, cause)
    days = np.array(list(seen), np.int64)
    exceptions = np.zeros((len(days), len(services)), np.uint8)
    exceptions[day, service] = kind
    dated.refuse(exceptions[day, service] != kind, "this date is both added and removed")

    def bits(wanted: int) -> Bits:
        return np.packbits(exceptions == wanted, axis=1)[days.argsort()]

    weekdays, start, end = (np.pad(a, (0, len(services) - len(a))) for a in (weekdays, start, end))
    return services, Calendar(weekdays, start, end, np.sort(days), bits(_ADDED), bits(_REMOVED))


def service_period(calendar: Calendar, used: Ints) -> tuple[int, int] | None:
    """The first and last day that the calendar speaks of, for the services that have trips.

    A Sunday inside a weekday calendar is a day without trains, not one outside the timetable.
    """
    is_used = np.zeros(len(calendar.weekdays), bool)
    is_used[used] = True
    weekly = is_used & (calendar.weekdays != 0)
    added = (calendar.added & np.packbits(is_used)).any(axis=1)
    known = np.concatenate(
        [calendar.start[weekly], calendar.end[weekly], calendar.exception_days[added]]
    )
    return (int(known.min()), int(known.max())) if len(known) else None
