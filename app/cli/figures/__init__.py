"""The subcommands of `sportello evaluate` and `sportello bench`."""

from app.cli.figures import (  # noqa: F401
    calls,
    grammar,
    hearing,
    languages,
    learning,
    server,
    streams,
    timetable,
    understanding,
    words,
)
