"""What the routes share: the agent, and how much work this node has taken on."""

import asyncio
import functools
import os
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Annotated, ParamSpec, TypeVar

from fastapi import Depends
from starlette.requests import HTTPConnection

from app.agent import Agent
from grammars.errors import UnavailableError

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

# Turns also wait for the disk, so a few more threads than cores keep the cores busy.
POOL_THREADS = 4
RECOGNIZING_CORES = min(os.cpu_count() or 1, POOL_THREADS)
QUEUED_TURNS_PER_CALL = 8
UNCROWDED_STREAMS_PER_CORE = 5


def started_pool(name: str) -> ThreadPoolExecutor:
    """A pool with all its threads running, so that a growing thread count means a leak."""
    pool = ThreadPoolExecutor(POOL_THREADS, thread_name_prefix=name)
    everyone = threading.Barrier(POOL_THREADS)
    for _ in range(POOL_THREADS):
        pool.submit(everyone.wait)
    return pool


class Service:
    """Used only from the event loop."""

    def __init__(self, agent: Agent) -> None:
        self.agent = agent
        self.draining = False
        self.streams = 0
        """Open streaming calls. A REST call costs nothing between turns, so it is not counted."""
        self.pending_turns = 0
        self._threads = started_pool("turn")

    @property
    def has_room(self) -> bool:
        """Whether a new call can be taken without harm to those in progress."""
        limit = self.agent.settings.max_calls
        return not self.draining and self.streams < limit and self.pending_turns < limit

    @property
    def crowded(self) -> bool:
        return self.streams > UNCROWDED_STREAMS_PER_CORE * RECOGNIZING_CORES

    async def run(
        self, work: Callable[Arguments, Result], *args: Arguments.args, **kwargs: Arguments.kwargs
    ) -> Result:
        """Runs a turn's work away from the event loop, which carries the audio."""
        if self.pending_turns >= self.agent.settings.max_calls * QUEUED_TURNS_PER_CALL:
            raise UnavailableError("the server is over its capacity; try again in a moment")
        self.pending_turns += 1
        try:
            call = functools.partial(work, *args, **kwargs)
            return await asyncio.get_running_loop().run_in_executor(self._threads, call)
        finally:
            self.pending_turns -= 1

    def close(self) -> None:
        self._threads.shutdown(cancel_futures=True)


async def _service(connection: HTTPConnection) -> Service:
    service: Service = connection.app.state.service
    return service


Serving = Annotated[Service, Depends(_service)]
