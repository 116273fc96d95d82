"""`sportello timetable`: importing a feed and searching it."""

from datetime import date
from difflib import get_close_matches
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from app.cli.days import parse_clock, parse_day
from app.cli.groups import sportello
from app.cli.output import JsonFlag, note, print_json, print_table, progress_bar
from grammars.errors import InputError

if TYPE_CHECKING:
    from dialog.timetable import Fare, Journey, Place, Timetable

commands = typer.Typer(
    help="Import and search the train timetable.\n\nExample: sportello timetable import gtfs.zip",
    no_args_is_help=True,
)
sportello.add_typer(commands, name="timetable")


class TrainType(StrEnum):
    high_speed = "high_speed"
    intercity = "intercity"
    regional = "regional"


def _clock_option(meaning: str) -> Any:
    return typer.Option(metavar="HH:MM", help=meaning)


@commands.command("import")
def import_feed(
    feed: Annotated[Path, typer.Argument(help="A GTFS zip or folder.")], as_json: JsonFlag = False
) -> None:
    """Replace the timetable with a GTFS feed.

    A running server uses it from the next turn. A wrong feed changes nothing.

    Example: sportello timetable import gtfs.zip
    """
    from app.settings import load_settings
    from app.storage import documents
    from app.storage.database import Database
    from dialog.timetable import read_gtfs

    settings = load_settings()
    with progress_bar() as progress:
        timetable = read_gtfs(feed, progress)
    stored = timetable.to_bytes()
    with Database.open(settings).write() as connection:
        documents.publish(connection, documents.TIMETABLE, stored)
    _describe(timetable, settings.clock().date(), as_json)


@commands.command()
def info(as_json: JsonFlag = False) -> None:
    """Show the size and dates of the timetable in use.

    Example: sportello timetable info
    """
    _describe(*_current(), as_json)


@commands.command()
def stations(
    name: Annotated[str | None, typer.Argument(help="Only those that this name means.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """List the stations, as they are spoken.

    Example: sportello timetable stations Milano
    """
    timetable, _ = _current()
    places = timetable.stations()
    if name is not None:
        meant = {station for place in timetable.resolve(name) for station in place.stations}
        places = tuple(place for place in places if meant.intersection(place.stations))
    names = sorted(place.spoken for place in places)
    if as_json:
        print_json(names)
    else:
        print(*names, sep="\n")


@commands.command()
def search(
    origin: Annotated[str, typer.Argument(metavar="FROM", help="A station or a town.")],
    destination: Annotated[str, typer.Argument(metavar="TO", help="A station or a town.")],
    day: Annotated[str | None, typer.Option("--date", help="YYYY-MM-DD; today if absent.")] = None,
    after: Annotated[str | None, _clock_option("Leave at or after this time.")] = None,
    before: Annotated[str | None, _clock_option("Leave by this time.")] = None,
    arrive_by: Annotated[str | None, _clock_option("Arrive by this time.")] = None,
    last: Annotated[bool, typer.Option("--last", help="The day's last journeys.")] = False,
    direct: Annotated[bool, typer.Option("--direct", help="No changes.")] = False,
    train_type: Annotated[TrainType | None, typer.Option("--type", help="Only these.")] = None,
    travel_class: Annotated[int, typer.Option("--class", min=1, max=2, help="For fares.")] = 2,
    limit: Annotated[int, typer.Option(min=1, max=500, help="How many journeys.")] = 5,
    as_json: JsonFlag = False,
) -> None:
    """Find journeys, earliest arrival first.

    Example: sportello timetable search Milano Roma --date 2027-03-12 --after 08:00
    """
    from dialog.timetable import Query

    timetable, today = _current()
    if after is None and before is None and arrive_by is None:
        after = "00:00"
    query = Query(
        _place(timetable, origin),
        _place(timetable, destination),
        parse_day(day) if day else today,
        depart_after=None if after is None else parse_clock(after),
        depart_before=None if before is None else parse_clock(before),
        arrive_by=None if arrive_by is None else parse_clock(arrive_by),
        direct=direct,
        train_type=train_type,
        last=last,
    )
    journeys = sorted(timetable.search(query, limit), key=lambda journey: journey.arrival)
    priced = [(journey, timetable.fare(journey, travel_class)) for journey in journeys]
    if timetable.is_demo:
        note("This is the demo timetable: its trains and prices are invented.")
    if as_json:
        print_json([j.to_json() | {"fare": fare and fare.to_json()} for j, fare in priced])
    elif journeys:
        header = ("departure", "arrival", "duration", "changes", "fare", "trains")
        print_table(header, [_row(journey, fare) for journey, fare in priced])
    else:
        note("No trains.")


def _current() -> tuple["Timetable", date]:
    from app.settings import load_settings
    from app.storage import documents
    from app.storage.database import Database
    from dialog.timetable import Timetable, demo_timetable

    settings = load_settings()
    with Database.open(settings).read() as connection:
        stored = documents.latest(connection, documents.TIMETABLE)
    return Timetable.from_bytes(stored) if stored else demo_timetable(), settings.clock().date()


def _place(timetable: "Timetable", name: str) -> "Place":
    places = timetable.resolve(name)
    if len(places) > 1:
        raise InputError(f"{name!r} is ambiguous: {', '.join(place.name for place in places)}")
    if not places:
        similar = get_close_matches(name[:100].title(), timetable.place_names(), n=1, cutoff=0.8)
        remedy = f"did you mean {similar[0]}?" if similar else "see `sportello timetable stations`"
        raise InputError(f"the timetable does not serve {name[:100]!r}; {remedy}")
    return places[0]


def _row(journey: "Journey", fare: "Fare | None") -> tuple[object, ...]:
    hours, minutes = divmod(int(journey.duration.total_seconds()) // 60, 60)
    trains = (
        f"{leg.origin} > {leg.destination} ({f'{leg.line} {leg.number}'.strip()})"
        for leg in journey.legs
    )
    return (
        f"{journey.departure:%Y-%m-%d %H:%M}",
        f"{journey.arrival:%Y-%m-%d %H:%M}",
        f"{hours}:{minutes:02}",
        journey.changes,
        f"{fare.amount:.2f} {fare.currency}" if fare else "not given",
        "\n".join(trains),
    )


def _describe(timetable: "Timetable", today: date, as_json: bool) -> None:
    stations, trips = len(timetable.stations()), len(timetable.schedule.trips.label)
    first, last = timetable.first_day, timetable.last_day
    if as_json:
        summary = {"stations": stations, "trips": trips, "first_day": first, "last_day": last}
        print_json(summary | {"fares": timetable.has_fares, "demo": timetable.is_demo})
    else:
        period = "an invented demo for any date" if timetable.is_demo else f"{first} to {last}"
        fares = "with fares" if timetable.has_fares else "no fares"
        print(f"{stations:,} stations, {trips:,} trips, {period}, {fares}")
    if not timetable.covers(today):
        note(f"Today, {today}, is outside this timetable; callers will be told so.")
