"""Train timetables: reading GTFS, finding stations by name, planning journeys and fares."""

from dialog.timetable.demo import demo_timetable
from dialog.timetable.journeys import Fare, Journey, Leg, OutsideTimetableError, Place, Query
from dialog.timetable.timetable import Timetable, read_gtfs

__all__ = [
    "Fare",
    "Journey",
    "Leg",
    "OutsideTimetableError",
    "Place",
    "Query",
    "Timetable",
    "demo_timetable",
    "read_gtfs",
]
