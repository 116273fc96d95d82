"""Days and times as people type them on a command line."""

from datetime import date, datetime, time

from grammars.errors import InputError


def parse_day(text: str) -> date:
    for pattern in ("%Y-%m-%d", "%d/%m/%Y", "%Y%m%d"):
        try:
            return datetime.strptime(text.strip(), pattern).date()
        except ValueError:
            continue
    raise InputError(f"{text!r} is not a date such as 2027-03-12 or 12/03/2027")


def parse_clock(text: str) -> time:
    for pattern in ("%H:%M", "%H.%M", "%H:%M:%S", "%H"):
        try:
            return datetime.strptime(text.strip(), pattern).time()
        except ValueError:
            continue
    raise InputError(f"{text!r} is not a time from 00:00 to 23:59")
