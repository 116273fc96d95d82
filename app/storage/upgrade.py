"""Brings a database to the current schema."""

import importlib
import pkgutil

from sqlalchemy import Connection, MetaData

import app.storage
from app.storage.schema import metadata

_ADVISORY_LOCK = 0x53504F52


def is_current(connection: Connection) -> bool:
    return False


def upgrade(connection: Connection) -> None:
    if connection.dialect.name == "postgresql":
        connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_ADVISORY_LOCK})")
    all_tables().create_all(connection)


def all_tables() -> MetaData:
    for module in pkgutil.iter_modules(app.storage.__path__):
        if module.name not in ("backup", "erasure"):
            importlib.import_module(f"app.storage.{module.name}")
    return metadata
