"""Small feeds for tests. A trip is written as "A 8:00, B 8:30-8:32, C 9:00"."""

from datetime import date, time

from dialog.timetable import Query, read_gtfs
from dialog.timetable.gtfs.calendar import WEEKDAYS

DAY = date(2027, 3, 10)
CALENDAR = f"service_id,{','.join(WEEKDAYS)},start_date,end_date\n"


def feed_files(*trips, **files):
    """Trips are t1, t2… on routes r1, r2…; each other argument replaces or removes a file."""
    stops, calls = {}, ["trip_id,arrival_time,departure_time,stop_id,stop_sequence"]
    for n, trip in enumerate(trips, 1):
        for sequence, call in enumerate(trip.split(", ")):
            stop, _, times = call.rpartition(" ")
            arrival, departure = (f"{t}:00" if t != "?" else "" for t in (times.split("-") * 2)[:2])
            stops[stop] = f"{stop},{stop}"
            calls.append(f"t{n},{arrival},{departure},{stop},{sequence}")
    numbers = range(1, len(trips) + 1)
    standard = {
        "agency": "agency_name,agency_timezone\nProva,Europe/Rome",
        "calendar": CALENDAR + "s,1,1,1,1,1,1,1,20270301,20271130",
        "stops": "\n".join(["stop_id,stop_name", *stops.values()]),
        "routes": "\n".join(["route_id,route_type", *(f"r{n},2" for n in numbers)]),
        "trips": "\n".join(["trip_id,route_id,service_id", *(f"t{n},r{n},s" for n in numbers)]),
        "stop_times": "\n".join(calls),
    }
    return {f"{name}.txt": text + "\n" for name, text in (standard | files).items() if text}


def write_feed(folder, *trips, **files):
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in feed_files(*trips, **files).items():
        (folder / name).write_text(text, "utf-8")
    return folder


def build(folder, *trips, **files):
    return read_gtfs(write_feed(folder, *trips, **files))


def query(timetable, origin, destination, day=DAY, **options):
    [start], [end] = timetable.resolve(origin), timetable.resolve(destination)
    for name in options.keys() & {"depart_after", "depart_before", "arrive_by"}:
        options[name] = time.fromisoformat(options[name])
    return Query(start, end, day, **options)


def times(journeys):
    return [f"{j.departure:%d %H:%M}>{j.arrival:%H:%M}" for j in journeys]


def ask(timetable, origin, destination, day=DAY, limit=1, **options):
    return times(timetable.search(query(timetable, origin, destination, day, **options), limit))
