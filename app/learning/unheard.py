"""The phrases that callers say and the grammar lacks."""

from collections import defaultdict
from dataclasses import dataclass

from sqlalchemy import select

from app.storage import learned
from app.storage.calls import calls, turns
from app.storage.database import Database
from nlu.learning.entry import key_of

RECENT_CALLS = 2000


@dataclass(frozen=True)
class Unheard:
    phrase: str
    calls: int
    times: int
    example: str
    """The latest sentence that held it."""
    call_id: str


def not_understood(database: Database, limit: int = 50) -> list[Unheard]:
    """From the transcripts of recent calls, most frequent first, less what has been settled."""
    recent = select(calls.c.id).order_by(calls.c.updated_at.desc()).limit(RECENT_CALLS)
    query = (
        select(turns.c.call_id, turns.c.understanding)
        .where(turns.c.call_id.in_(recent))
        .order_by(turns.c.at.desc())
    )
    said: dict[str, list[tuple[str, str, str]]] = defaultdict(list)
    with database.read() as connection:
        for call_id, understood in connection.execute(query):
            for run in understood["unknown"] if understood else ():
                said[key_of(run)].append((run, understood["text"], call_id))
        for entry in learned.all_entries(connection):
            if entry.status in ("live", "rejected"):
                for phrase in (entry.phrase, *entry.forms):
                    said.pop(key_of(phrase), None)
    found = (
        Unheard(each[0][0], len({call_id for *_, call_id in each}), len(each), *each[0][1:])
        for key, each in said.items()
        if key
    )
    return sorted(found, key=lambda unheard: (-unheard.calls, -unheard.times))[:limit]
