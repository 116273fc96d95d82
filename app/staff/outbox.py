"""The queue of booking events. Any number of nodes may draw from it at once."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import Connection, exists, or_, select

from app.storage.booking_tables import booking_events
from app.storage.database import Database

LEASE = timedelta(minutes=2)
"""How long an event is left to the node that took it, which may have died."""
FIRST_RETRY = timedelta(seconds=5)
LONGEST_RETRY = timedelta(hours=1)

_events = booking_events.c


@dataclass(frozen=True)
class Event:
    """Moments are in UTC, without a zone."""

    id: int
    kind: str
    code: str
    payload: str
    created_at: datetime
    attempts: int
    next_attempt_at: datetime | None
    delivered_at: datetime | None
    last_error: str | None


def waiting(connection: Connection) -> list[Event]:
    query = select(booking_events).where(_events.delivered_at.is_(None)).order_by(_events.id)
    return [Event(**row._mapping) for row in connection.execute(query)]


def take_next(database: Database, now: datetime) -> Event | None:
    """Leases the oldest event that is due and follows no undelivered one of its booking."""
    older = booking_events.alias()
    is_held_up = exists().where(
        older.c.code == _events.code, older.c.id < _events.id, older.c.delivered_at.is_(None)
    )
    is_due = (
        _events.delivered_at.is_(None),
        or_(_events.next_attempt_at.is_(None), _events.next_attempt_at <= now),
    )
    while True:
        with database.read() as connection:
            query = select(_events.id).where(*is_due, ~is_held_up).order_by(_events.id)
            event_id = connection.scalar(query.limit(1))
        if event_id is None:
            return None
        # Of two nodes that chose the same event, only the first still finds it due.
        lease = booking_events.update().where(_events.id == event_id, *is_due)
        lease = lease.values(attempts=_events.attempts + 1, next_attempt_at=now + LEASE)
        with database.write() as connection:
            row = connection.execute(lease.returning(booking_events)).first()
        if row:
            return Event(**row._mapping)


def mark_delivered(connection: Connection, event: Event, now: datetime) -> None:
    update = booking_events.update().where(_events.id == event.id)
    connection.execute(update.values(delivered_at=now, next_attempt_at=None, last_error=None))


def mark_failed(connection: Connection, event: Event, cause: str, now: datetime) -> None:
    wait = min(FIRST_RETRY * 2 ** min(event.attempts - 1, 20), LONGEST_RETRY)
    still_ours = _events.id == event.id, _events.attempts == event.attempts
    update = booking_events.update().where(*still_ours, _events.delivered_at.is_(None))
    connection.execute(update.values(next_attempt_at=now + wait, last_error=cause))


def retry_now(connection: Connection) -> None:
    failed = _events.delivered_at.is_(None), _events.last_error.is_not(None)
    connection.execute(booking_events.update().where(*failed).values(next_attempt_at=None))
