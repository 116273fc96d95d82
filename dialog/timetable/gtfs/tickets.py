"""fare_attributes.txt and fare_rules.txt: the tickets on sale."""

import re
from decimal import Decimal

from dialog.timetable.gtfs import fields
from dialog.timetable.gtfs.source import Feed
from dialog.timetable.schedule import FareRule, Ticket

_PRICE = re.compile(r"\d{1,9}(?:[.,]\d{1,6})?", re.ASCII)
_RULE_COLUMNS = ("route_id", "origin_id", "destination_id", "contains_id")


def read_tickets(feed: Feed, route_ids: dict[str, int]) -> tuple[Ticket, ...]:
    table = feed.optional_table(
        "fare_attributes.txt",
        ["fare_id", "price", "currency_type"],
        ["transfers", "transfer_duration", "agency_id", "travel_class"],
    )
    ids = table.ids("fare_id")
    rule_table = feed.optional_table("fare_rules.txt", ["fare_id"], _RULE_COLUMNS)
    rule_table.numbers("route_id", fields.optional(fields.row_in(route_ids, "routes.txt")))
    rules: list[list[FareRule]] = [[] for _ in ids]
    for owner, *values in zip(
        rule_table.values("fare_id", fields.row_in(ids, "fare_attributes.txt")),
        *map(rule_table.texts, _RULE_COLUMNS),
        strict=True,
    ):
        rules[owner].append(FareRule(*values))

    prices, currencies = table.values("price", _price), table.values("currency_type", _currency)
    changes = table.values("transfers", _limit)
    valid_s, agencies = table.values("transfer_duration", _limit), table.texts("agency_id")
    classes = table.values("travel_class", fields.optional(fields.one_of(1, 2), 0))
    return tuple(
        Ticket(
            price=prices[row],
            currency=currencies[row],
            changes=changes[row],
            valid_s=valid_s[row] or None,
            agency=agencies[row],
            travel_class=classes[row] or None,
            rules=tuple(rules[row]),
        )
        for row in range(len(table))
        # Among fares with rules, one without any is unused: taken as valid everywhere, it would
        # undercut them all.
        if rules[row] or not len(rule_table)
    )


def _price(text: str) -> Decimal:
    if not _PRICE.fullmatch(text):
        raise ValueError("is not a price such as 4.80")
    return Decimal(text.replace(",", "."))


def _currency(text: str) -> str:
    if len(text) != 3 or not text.isalpha():
        raise ValueError("is not a currency code such as EUR")
    return text.upper()


def _limit(text: str) -> int | None:
    return fields.whole(text) if text else None
