"""The hotel's tables. Moments are in UTC, stored without a zone."""

from sqlalchemy import BigInteger, Boolean, Column, Date, DateTime, Integer, String, Table, Text

from app.storage.schema import metadata

bookings = Table(
    "bookings",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("code", String(6), nullable=False, unique=True),
    Column("status", String(16), nullable=False),
    Column("name", Text, nullable=False),
    Column("folded_name", Text, nullable=False),
    Column("check_in", Date, nullable=False),
    Column("check_out", Date, nullable=False, index=True),
    Column("room_type", String(16), nullable=False),
    Column("rooms", Integer, nullable=False),
    Column("adults", Integer, nullable=False),
    Column("children", Integer, nullable=False),
    Column("breakfast", Boolean, nullable=False),
    Column("total_cents", BigInteger, nullable=False),
    Column("revision", Integer, nullable=False),
    Column("created_at", DateTime, nullable=False),
    Column("updated_at", DateTime, nullable=False),
    Column("wrong_names", Integer, nullable=False, server_default="0"),
    Column("wrong_names_on", Date),
)

room_blocks = Table(
    "room_blocks",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("room_type", String(16), nullable=False),
    Column("first_night", Date, nullable=False),
    Column("end_date", Date, nullable=False, index=True),
    Column("rooms", Integer, nullable=False),
    Column("source", Text, nullable=False),
    Column("note", Text, nullable=False),
)

# The outbox: written in the booking's own transaction, so that no event is lost or invented.
booking_events = Table(
    "booking_events",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("kind", String(32), nullable=False),
    Column("code", String(6), nullable=False, index=True),
    Column("payload", Text, nullable=False),
    Column("created_at", DateTime, nullable=False),
    Column("attempts", Integer, nullable=False, server_default="0"),
    Column("next_attempt_at", DateTime),
    Column("delivered_at", DateTime, index=True),
    Column("last_error", Text),
    sqlite_autoincrement=True,
)
