"""Lists the journeys worth taking: those that no other beats on both departure and arrival."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from zoneinfo import ZoneInfo

import numpy as np

from dialog.timetable.clock import local_time, service_day_start_s
from dialog.timetable.journeys import Journey, Leg, Query
from dialog.timetable.raptor import Network, Ride, Scan, ServiceDays
from dialog.timetable.schedule import DAY_S, TRAIN_TYPES, Ints, Schedule
from grammars.errors import InputError


@dataclass(frozen=True)
class Window:
    """Inclusive limits, in seconds since the epoch."""

    first_departure_s: int
    last_departure_s: int
    last_arrival_s: int


class Planner:
    def __init__(self, schedule: Schedule, spoken_names: Sequence[str]) -> None:
        self._schedule = schedule
        self._spoken_names = spoken_names
        self._zone = ZoneInfo(schedule.catalogue.timezone)
        stops = schedule.catalogue.stops
        self._station = np.array([stop.station for stop in stops])
        self._forwards = Network(schedule.calls, schedule.changes, len(stops))
        self._backwards = Network.mirror_of(schedule.calls, schedule.changes, len(stops))
        calls = schedule.calls
        self._latest_call_s = int(calls.departure_s.max())
        starts = np.flatnonzero(np.diff(calls.trip, prepend=-1))
        self._trains_starting = np.bincount(
            self._station[calls.stop[starts]], minlength=len(spoken_names)
        )

    def earliest_first(self, query: Query, window: Window) -> Iterator[Journey]:
        zero_s, scan = window.first_departure_s, self._scan(query, window)
        while rides := self._forwards.earliest(scan):
            arrival_s = self._times_s(scan, rides)[1]
            rides = self._latest(replace(scan, reach_s=(0, arrival_s)))
            yield self._journey(scan, rides, zero_s)
            scan = replace(scan, leave_s=(self._times_s(scan, rides)[0] + 1, scan.leave_s[1]))

    def latest_first(self, query: Query, window: Window) -> Iterator[Journey]:
        zero_s, scan = window.first_departure_s, self._scan(query, window)
        while rides := self._latest(scan):
            departure_s = self._times_s(scan, rides)[0]
            rides = self._forwards.earliest(replace(scan, leave_s=(departure_s, scan.leave_s[1])))
            yield self._journey(scan, rides, zero_s)
            scan = replace(scan, reach_s=(0, self._times_s(scan, rides)[1] - 1))

    def _latest(self, scan: Scan) -> list[Ride]:
        return self._backwards.unmirror(self._backwards.earliest(scan.mirrored()))

    def _scan(self, query: Query, window: Window) -> Scan:
        origin, destination = set(query.origin.stations), set(query.destination.stations)
        if origin == destination:
            raise InputError(f"the journey starts and ends at {query.origin.spoken}")
        # "From Milano to Milano Centrale" starts at the town's other stations.
        if origin < destination:
            destination -= origin
        else:
            origin -= destination
        zero_s = window.first_departure_s
        return Scan(
            self._service_days(window, query.train_type),
            self._stops_of(origin),
            self._stops_of(destination),
            leave_s=(0, window.last_departure_s - zero_s),
            reach_s=(0, window.last_arrival_s - zero_s),
            direct=query.direct,
        )

    def _stops_of(self, stations: set[int]) -> Ints:
        wanted = np.zeros(len(self._spoken_names), bool)
        wanted[list(stations)] = True
        return np.flatnonzero(wanted[self._station])

    def _service_days(self, window: Window, train_type: str | None) -> ServiceDays:
        # An hour's margin, since a service day may start that far from midnight.
        first_s = window.first_departure_s - self._latest_call_s - DAY_S // 24
        last_s = max(window.last_arrival_s, window.first_departure_s) + DAY_S // 24
        first, last = (local_time(s, self._zone).toordinal() for s in (first_s, last_s))
        days, trips = range(first, last + 1), self._schedule.trips
        running = np.stack([self._schedule.calendar.running(day)[trips.service] for day in days])
        if train_type is not None:
            if train_type not in TRAIN_TYPES:
                raise InputError(f"the train type must be one of {', '.join(TRAIN_TYPES)}")
            running &= trips.train_type == TRAIN_TYPES.index(train_type)
        start_s = np.array([service_day_start_s(day, self._zone) for day in days])
        return ServiceDays(start_s - window.first_departure_s, running)

    def _times_s(self, scan: Scan, rides: list[Ride]) -> tuple[int, int]:
        calls, start_s = self._schedule.calls, scan.days.start_s
        return (
            int(start_s[rides[0].day] + calls.departure_s[rides[0].board]),
            int(start_s[rides[-1].day] + calls.arrival_s[rides[-1].alight]),
        )

    def _journey(self, scan: Scan, rides: list[Ride], zero_s: int) -> Journey:
        rides = [self._from_main_station(scan, rides[0]), *rides[1:]]
        return Journey(tuple(self._leg(scan, ride, zero_s) for ride in rides))

    def _from_main_station(self, scan: Scan, ride: Ride) -> Ride:
        """The latest departure from a town is from its outskirts; callers expect its terminus."""
        calls, start_s = self._schedule.calls, scan.days.start_s[ride.day]
        earlier = np.arange(ride.board, calls.trip.searchsorted(calls.trip[ride.board]) - 1, -1)
        earlier = earlier[
            (calls.stop[earlier, None] == scan.sources).any(axis=1)
            & calls.boards[earlier]
            & (start_s + calls.departure_s[earlier] >= 0)
        ]
        main = self._trains_starting[self._station[calls.stop[earlier]]].argmax()
        return ride._replace(board=int(earlier[main]))

    def _leg(self, scan: Scan, ride: Ride, zero_s: int) -> Leg:
        catalogue, calls, trips = (
            self._schedule.catalogue,
            self._schedule.calls,
            self._schedule.trips,
        )
        stops = [catalogue.stops[stop] for stop in calls.stop[ride.board : ride.alight + 1]]
        trip = calls.trip[ride.board]
        route = catalogue.routes[trips.route[trip]]
        departure_s, arrival_s = self._times_s(scan, [ride])
        return Leg(
            origin=self._spoken_names[stops[0].station],
            destination=self._spoken_names[stops[-1].station],
            departure=local_time(zero_s + departure_s, self._zone),
            arrival=local_time(zero_s + arrival_s, self._zone),
            train_type=TRAIN_TYPES[trips.train_type[trip]],
            line=route.name,
            number=catalogue.trip_numbers[trips.label[trip]],
            trip_id=catalogue.trip_ids[trips.label[trip]],
            route_id=route.id,
            origin_id=stops[0].id,
            destination_id=stops[-1].id,
            zones=tuple(stop.zone for stop in stops),
        )
