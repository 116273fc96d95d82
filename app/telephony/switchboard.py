"""Lets a server's streaming calls in, up to its capacity."""

from app import metrics
from app.server.service import Service
from app.telephony.call import Call
from app.telephony.line import Line
from app.telephony.workers import Workers
from app.turn import Turn
from grammars.context import Task


async def answer(
    service: Service,
    line: Line,
    task: Task | None = None,
    language: str | None = None,
    *,
    channel: str,
    session_id: str | None = None,
) -> Turn | None:
    """Carries the call to its end. None: it was turned away."""
    call = Call(service.agent, line, Workers(recognize=service.run))
    if not service.has_room:
        metrics.CALLS_REFUSED.inc()
        await call.refuse("busy", language)
        return None
    service.streams += 1
    try:
        return await call.run(task, language, channel=channel, session_id=session_id)
    finally:
        service.streams -= 1
