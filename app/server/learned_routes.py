"""The REST routes that teach the grammar."""

from collections.abc import Callable

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, ConfigDict, Field

from app.agent import Agent
from app.learning import owner
from app.server.bodies import json_body, parse_json
from app.server.problems import documented
from app.server.service import Serving
from nlu.learning.entry import Entry, Status

# A compile runs in the framework's threads, and leaves the service's to the turns.
router = APIRouter(prefix="/v1/learned", tags=["learning"])


class Lesson(BaseModel):
    model_config = ConfigDict(extra="forbid")

    phrase: str = Field(description="A new way to say known words.", examples=["alcova"])
    means: str = Field(description="The known words, or a class: `<place>`.", examples=["suite"])


@router.get("", responses=documented())
def list_entries(service: Serving, status: Status | None = None) -> list[Entry]:
    """Newest first."""
    return owner.entries(service.agent.database, status)


@router.post("", status_code=201, responses=documented(413), openapi_extra=json_body(Lesson))
async def teach(request: Request, response: Response, service: Serving) -> Entry:
    """Live at once on this node, and within two seconds on the others."""
    lesson = parse_json(Lesson, await request.body())
    entry = await run_in_threadpool(owner.teach, service.agent, lesson.phrase, lesson.means)
    response.headers["Location"] = f"{router.prefix}/{entry.id}"
    return entry


@router.post("/{entry_id}/approve", responses=documented(404))
def approve(entry_id: str, service: Serving) -> Entry:
    return _change(owner.approve, service.agent, entry_id)


@router.post("/{entry_id}/reject", responses=documented(404))
def reject(entry_id: str, service: Serving) -> Entry:
    """Its phrase is never proposed again."""
    return _change(owner.reject, service.agent, entry_id)


@router.delete("/{entry_id}", status_code=204, responses=documented(404))
def undo(entry_id: str, service: Serving) -> None:
    """Forgotten at once."""
    _change(owner.undo, service.agent, entry_id)


def _change(change: Callable[[Agent, int], Entry], agent: Agent, entry_id: str) -> Entry:
    try:
        return change(agent, int(entry_id) if entry_id.isdecimal() and len(entry_id) < 20 else 0)
    except owner.UnknownEntryError as error:
        raise HTTPException(404, str(error)) from None
