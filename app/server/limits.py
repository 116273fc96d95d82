"""Bounds on how much, how slowly and how often a client may send."""

import asyncio
import time
from collections import Counter

from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from app.server.access import turn_away
from app.server.problems import problem

MAX_BODY_BYTES = 256 * 2**10
MAX_AUDIO_BYTES = 32 * 2**20
MAX_CONSOLE_BYTES = 256 * 2**20
BODY_PAUSE_SECONDS = 10


class RateLimit:
    """Counts each address's requests, afresh every minute."""

    def __init__(self, app: ASGIApp, requests_per_minute: int) -> None:
        self._app = app
        self._limit = requests_per_minute
        self._minute_began = time.monotonic()
        self._requests: Counter[str] = Counter()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        app = self._app
        if scope.get("client") and scope["path"] != "/healthz":
            if time.monotonic() - self._minute_began >= 60:
                self._minute_began, self._requests = time.monotonic(), Counter()
            self._requests[scope["client"][0]] += 1
            if self._requests[scope["client"][0]] > self._limit:
                wait = str(61 - int(time.monotonic() - self._minute_began))
                detail = f"over the limit of {self._limit:,} requests a minute"
                app = turn_away(problem(429, detail, headers={"Retry-After": wait}))
        await app(scope, receive, send)


class BodyLimit:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        headers = Headers(scope=scope)
        limit, received, complete = _limit(scope["path"], headers), 0, False
        too_large = f"the body is over the limit of {limit:,} bytes for its type"

        async def bounded() -> Message:
            nonlocal received, complete
            try:
                message = await asyncio.wait_for(
                    receive(), None if complete else BODY_PAUSE_SECONDS
                )
            except TimeoutError:
                raise HTTPException(408, "the body stopped arriving before its end") from None
            received += len(message.get("body", b""))
            complete = not message.get("more_body")
            if received > limit:
                raise HTTPException(413, too_large)
            return message

        if int(headers.get("content-length", 0)) > limit:
            await problem(413, too_large)(scope, receive, send)
        else:
            await self._app(scope, bounded, send)


def _limit(path: str, headers: Headers) -> int:
    if path.startswith("/console/"):
        return MAX_CONSOLE_BYTES
    is_audio = headers.get("content-type", "").lower().startswith("audio/")
    return MAX_AUDIO_BYTES if is_audio and path.startswith("/v1/") else MAX_BODY_BYTES
