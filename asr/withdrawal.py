"""Stops recognition that nobody waits for any more, before its next costly step."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_withdrawn: ContextVar[threading.Event | None] = ContextVar("withdrawn", default=None)


class WithdrawnError(Exception):
    pass


@contextmanager
def withdrawable(withdrawn: threading.Event) -> Iterator[None]:
    """Once the event is set, recognition inside this block may raise `WithdrawnError`."""
    token = _withdrawn.set(withdrawn)
    try:
        yield
    finally:
        _withdrawn.reset(token)


def stop_if_withdrawn() -> None:
    if (withdrawn := _withdrawn.get()) and withdrawn.is_set():
        raise WithdrawnError
