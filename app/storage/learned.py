"""Learned entries, and the clues behind them. A clue is deleted with the call that gave it."""

import time
from collections.abc import Collection, Iterable
from dataclasses import asdict

from sqlalchemy import (
    JSON,
    Boolean,
    Column,
    ColumnElement,
    Connection,
    Double,
    ForeignKey,
    Integer,
    String,
    Table,
    Text,
    delete,
    false,
    func,
    insert,
    or_,
    select,
    update,
)

from app.storage.booking_tables import bookings
from app.storage.calls import calls
from app.storage.schema import metadata
from nlu.learning.clue import Clue, Witness
from nlu.learning.entry import Entry, Status, key_of
from nlu.words.function_words import FUNCTION_WORDS

_ADVISORY_LOCK = 0x4C524E44
_MAX_ID = 2**31 - 1

entries = Table(
    "learned_entries",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("key", Text, nullable=False, unique=True),
    Column("sound", Text, nullable=False, index=True),
    Column("phrase", Text, nullable=False),
    Column("means", Text, nullable=False),
    Column("status", String(16), nullable=False),
    Column("source", String(16), nullable=False),
    Column("fresh", Boolean, nullable=False),
    Column("forms", JSON, nullable=False),
    Column("evidence", JSON, nullable=False),
    Column("changed_at", Double, nullable=False),
    sqlite_autoincrement=True,
)

studied = Table(
    "learned_calls",
    metadata,
    Column("call_id", ForeignKey("calls.id", ondelete="CASCADE"), primary_key=True),
    Column("up_to", Double, nullable=False),
    Column("caller", Text, nullable=False),
)

clues = Table(
    "learned_clues",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("call_id", ForeignKey("calls.id", ondelete="CASCADE"), nullable=False, index=True),
    Column("sound", Text, nullable=False, index=True),
    Column("phrase", Text, nullable=False),
    Column("kind", String(16), nullable=False),
    Column("means", Text, nullable=False),
    Column("sense", Text, nullable=False),
    Column("confirmed", Boolean),
    Column("mutual", Boolean, nullable=False),
    Column("weighed", Boolean, nullable=False, index=True),
    sqlite_autoincrement=True,
)

_PROPOSED = entries.c.status.in_(("pending", "blocked")) & (entries.c.source != "owner")


def lock(connection: Connection) -> None:
    """Until the transaction ends, no other node changes what is learned. SQLite has one writer."""
    if connection.dialect.name == "postgresql":
        connection.execute(select(func.pg_advisory_xact_lock(_ADVISORY_LOCK)))


def all_entries(connection: Connection, status: Status | None = None) -> list[Entry]:
    """Newest first."""
    return _entries(connection, *([entries.c.status == status] if status else []))


def entry_with_id(connection: Connection, entry_id: int) -> Entry | None:
    found = _entries(connection, entries.c.id == entry_id) if 0 < entry_id <= _MAX_ID else []
    return next(iter(found), None)


def entry_with_key(connection: Connection, key: str) -> Entry | None:
    return next(iter(_entries(connection, entries.c.key == key)), None)


def entries_sounding(connection: Connection, sound: str) -> list[Entry]:
    return _entries(connection, entries.c.sound == sound)


def count(connection: Connection, *statuses: Status, automatic: bool = False) -> int:
    query = select(func.count()).where(entries.c.status.in_(statuses))
    return connection.scalar(query.where(entries.c.source != "owner") if automatic else query) or 0


def save(connection: Connection, entry: Entry, sound: str) -> Entry:
    """An entry without an id is added."""
    entry = entry.model_copy(update={"changed_at": time.time()})
    values = entry.model_dump(exclude={"id"}) | {"key": entry.key, "sound": sound}
    if entry.id:
        connection.execute(update(entries).where(entries.c.id == entry.id).values(values))
    else:
        entry.id = connection.execute(insert(entries).returning(entries.c.id), values).scalar_one()
    return entry


def remove(connection: Connection, entry_id: int) -> None:
    """With its clues, or the same calls would teach it again."""
    sound = select(entries.c.sound).where(entries.c.id == entry_id).scalar_subquery()
    connection.execute(delete(clues).where(clues.c.sound == sound))
    connection.execute(delete(entries).where(entries.c.id == entry_id))


def drop_unsupported(connection: Connection) -> None:
    """A proposal is made of callers' words, so it goes when the last of their calls has gone."""
    connection.execute(
        delete(entries).where(_PROPOSED, entries.c.sound.not_in(select(clues.c.sound)))
    )


def drop_proposals_naming(connection: Connection, name: Collection[str]) -> None:
    """Other calls may have said an erased guest's name, and it may have been proposed."""
    unused = (entries.c.status != "live") & (entries.c.source != "owner")
    keys = connection.scalars(select(entries.c.key).where(unused))
    words = set(name) - FUNCTION_WORDS
    naming = [key for key in keys if words.intersection(key.split())]
    connection.execute(delete(entries).where(entries.c.key.in_(naming)))


def make_room(connection: Connection, kept: int) -> None:
    """Drops the proposals on which calls have been silent longest."""
    newest = select(entries.c.id).where(_PROPOSED).order_by(entries.c.changed_at.desc()).limit(kept)
    connection.execute(delete(entries).where(_PROPOSED, entries.c.id.not_in(newest)))


def names_a_guest(connection: Connection, phrase: str) -> bool:
    words = {word for word in key_of(phrase).split() if word not in FUNCTION_WORDS}
    alike = or_(false(), *(bookings.c.folded_name.contains(w, autoescape=True) for w in words))
    names = connection.scalars(select(bookings.c.name).where(alike).distinct())
    return any(words.intersection(key_of(name).split()) for name in names)


def study_again(connection: Connection, sounds: Collection[str]) -> bool:
    """Marks the calls in which one of `sounds` was unknown, and says whether there were any."""
    said = select(clues.c.call_id).where(clues.c.sound.in_(sounds), clues.c.kind == "unknown")
    again = update(studied).where(studied.c.call_id.in_(said)).values(up_to=0)
    return bool(connection.execute(again).rowcount)


def calls_to_study(
    connection: Connection, since: float, quiet_since: float, limit: int
) -> list[str]:
    """Those that have gone on since they were last studied, and have a result or a pause."""
    query = (
        select(calls.c.id)
        .outerjoin(studied)
        .where(calls.c.updated_at >= since)
        .where(or_(studied.c.up_to.is_(None), studied.c.up_to < calls.c.updated_at))
        .where(or_(calls.c.done, calls.c.outcome.is_not(None), calls.c.updated_at < quiet_since))
        .order_by(calls.c.updated_at)
        .limit(limit)
    )
    return list(connection.scalars(query))


def note_study(
    connection: Connection,
    call_id: str,
    up_to: float,
    caller: str,
    found: Iterable[tuple[str, Clue]],
) -> None:
    """`found` has each clue with its sound, and replaces the call's earlier clues on that sound."""
    rows = [asdict(c) | {"call_id": call_id, "sound": s, "weighed": False} for s, c in found]
    connection.execute(delete(studied).where(studied.c.call_id == call_id))
    connection.execute(insert(studied), {"call_id": call_id, "up_to": up_to, "caller": caller})
    if rows:
        again = clues.c.sound.in_({row["sound"] for row in rows})
        connection.execute(delete(clues).where(clues.c.call_id == call_id, again))
        connection.execute(insert(clues), rows)


def unweighed(connection: Connection, limit: int) -> dict[int, str]:
    """The sounds of new clues, by the clue's id."""
    query = select(clues.c.id, clues.c.sound).where(~clues.c.weighed).order_by(clues.c.id)
    return {row.id: row.sound for row in connection.execute(query.limit(limit))}


def mark_weighed(connection: Connection, clue_ids: Collection[int]) -> None:
    connection.execute(update(clues).where(clues.c.id.in_(clue_ids)).values(weighed=True))


def witnesses(connection: Connection, sound: str, limit: int) -> list[Witness]:
    """Newest first."""
    query = (
        select(clues, studied.c.caller)
        .join(studied, studied.c.call_id == clues.c.call_id)
        .where(clues.c.sound == sound)
        .order_by(clues.c.id.desc())
        .limit(limit)
    )
    return [
        Witness(
            r.call_id, r.caller, Clue(r.phrase, r.kind, r.means, r.sense, r.confirmed, r.mutual)
        )
        for r in connection.execute(query)
    ]


def _entries(connection: Connection, *conditions: ColumnElement[bool]) -> list[Entry]:
    query = select(entries).where(*conditions).order_by(entries.c.id.desc())
    return [Entry.model_validate(row._asdict()) for row in connection.execute(query)]
