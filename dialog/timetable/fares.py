"""The cheapest tickets that cover a journey, by the rules of GTFS fares."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from dialog.timetable.journeys import Fare, Journey, Leg
from dialog.timetable.schedule import Catalogue, FareRule, Ticket


class Fares:
    def __init__(self, catalogue: Catalogue) -> None:
        self._tickets = catalogue.tickets
        self._agency = {route.id: route.agency for route in catalogue.routes}
        self._currencies = list(dict.fromkeys(ticket.currency for ticket in self._tickets))
        self.has_classes = any(ticket.travel_class for ticket in self._tickets)
        self._rules: dict[tuple[str, str], list[tuple[int, FareRule]]] = defaultdict(list)
        for number, ticket in enumerate(self._tickets):
            for rule in ticket.rules or (FareRule(),):
                self._rules[rule.origin, rule.destination].append((number, rule))

    def cheapest(self, journey: Journey, travel_class: int | None) -> Fare | None:
        if travel_class == 1 and not self.has_classes:
            return None
        for currency in self._currencies:
            # The least that the first so many legs cost.
            cost = {0: Decimal(0)}
            for end in range(1, len(journey.legs) + 1):
                totals = [
                    paid + ticket.price
                    for start, paid in cost.items()
                    for ticket in self._valid_for(journey.legs[start:end])
                    if ticket.currency == currency
                    and ticket.travel_class in (None, travel_class or 2)
                ]
                if totals:
                    cost[end] = min(totals)
            if len(journey.legs) in cost:
                return Fare(cost[len(journey.legs)], currency)
        return None

    def _valid_for(self, legs: Sequence[Leg]) -> Iterator[Ticket]:
        matching: dict[int, list[FareRule]] = defaultdict(list)
        for origin in {legs[0].zones[0], ""}:
            for destination in {legs[-1].zones[-1], ""}:
                for number, rule in self._rules.get((origin, destination), ()):
                    matching[number].append(rule)
        routes = {leg.route_id for leg in legs}
        agencies = {self._agency.get(route, "") for route in routes}
        zones = {zone for leg in legs for zone in leg.zones if zone}
        last_boarding_s = (legs[-1].departure - legs[0].departure).total_seconds()
        for number, rules in matching.items():
            ticket = self._tickets[number]
            allowed = {rule.route for rule in rules}
            contained = {r.contains for r in rules if r.contains and r.route in {"", *routes}}
            if (
                ("" in allowed or routes <= allowed)
                and (not contained or contained == zones)
                and (ticket.changes is None or len(legs) - 1 <= ticket.changes)
                and (ticket.valid_s is None or last_boarding_s <= ticket.valid_s)
                and (not ticket.agency or agencies <= {ticket.agency, ""})
            ):
                yield ticket
