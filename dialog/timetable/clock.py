"""Local times as seconds since the epoch, right across changes of the clock."""

from datetime import date, datetime, time, timezone
from zoneinfo import ZoneInfo

from dialog.timetable.schedule import DAY_S


def service_day_start_s(day: int, zone: ZoneInfo) -> int:
    """GTFS counts from noon less twelve hours, which is not midnight when the clocks change."""
    return instant_s(day, time(12), zone) - DAY_S // 2


def instant_s(day: int, clock: time, zone: ZoneInfo, *, later: bool = False) -> int:
    """`later` picks the second of a repeated hour; a skipped hour is the moment of the jump."""
    local = datetime.combine(date.fromordinal(day), clock, zone)
    first, second = (int(local.replace(fold=fold).timestamp()) for fold in (0, 1))
    if first > second:
        return int(local.replace(minute=0, second=0, fold=0).timestamp())
    return second if later else first


def moment_s(moment: datetime, zone: ZoneInfo) -> int:
    return int((moment if moment.tzinfo else moment.replace(tzinfo=zone)).timestamp())


def local_time(seconds: int, zone: ZoneInfo) -> datetime:
    # Two datetimes in one ZoneInfo subtract by the wall clock; with fixed offsets they do not.
    local = datetime.fromtimestamp(seconds, zone)
    offset = local.utcoffset()
    assert offset is not None
    return local.replace(tzinfo=timezone(offset), fold=0)
