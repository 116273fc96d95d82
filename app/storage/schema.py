"""The collection of tables that the storage modules add to."""

from sqlalchemy import MetaData

# Constraints need names for a later migration to alter them on SQLite.
metadata = MetaData(
    naming_convention={
        "ix": "ix_%(column_0_N_label)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "pk": "pk_%(table_name)s",
    }
)
