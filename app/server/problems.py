"""Failures as `application/problem+json` (RFC 9457)."""

from collections.abc import Mapping, Sequence
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from app.agent import CallOverError, UnknownCallError
from grammars.errors import InputError, SportelloError, TooLargeError

MEDIA_TYPE = "application/problem+json"

_STATUSES = (
    (UnknownCallError, 404),
    (CallOverError, 409),
    (TooLargeError, 413),
    (InputError, 422),
    (SportelloError, 503),
)
_MAX_DETAIL_CHARACTERS = 500


class Problem(BaseModel):
    title: str
    status: int
    detail: str = Field(description="The cause.")
    say: str | None = Field(None, description="What to tell the caller, on a 503.")


def problem(
    status: int, detail: str, *, say: str | None = None, headers: Mapping[str, str] | None = None
) -> JSONResponse:
    detail = detail[:_MAX_DETAIL_CHARACTERS].encode(errors="replace").decode()
    body = Problem(title=HTTPStatus(status).phrase, status=status, detail=detail, say=say)
    return JSONResponse(body.model_dump(exclude_none=True), status, headers, MEDIA_TYPE)


def documented(*statuses: int) -> dict[int | str, dict[str, Any]]:
    """OpenAPI responses for a route's failures, with those that any route can give."""
    content = {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/Problem"}}}
    return {
        status: {"description": HTTPStatus(status).phrase, "content": content}
        for status in sorted({*statuses, 401, 403, 422, 429, 503})
    }


def first_cause(errors: Sequence[Any]) -> str:
    """Pydantic's first complaint, in one line."""
    place = ".".join(str(part) for part in errors[0]["loc"])
    cause = errors[0]["msg"].removeprefix("Value error, ")
    return f"{place}: {cause}" if place else cause


def answer_with_problems(app: FastAPI) -> None:
    @app.exception_handler(SportelloError)
    async def ours(_request: Request, error: SportelloError) -> JSONResponse:
        return problem(
            next(code for kind, code in _STATUSES if isinstance(error, kind)), str(error)
        )

    @app.exception_handler(HTTPException)
    async def http(_request: Request, error: HTTPException) -> JSONResponse:
        return problem(error.status_code, str(error.detail), headers=error.headers)

    @app.exception_handler(RequestValidationError)
    async def invalid(_request: Request, error: RequestValidationError) -> JSONResponse:
        return problem(422, first_cause(error.errors()))

    @app.exception_handler(ClientDisconnect)
    async def cut_short(_request: Request, _error: ClientDisconnect) -> JSONResponse:
        return problem(400, "the body was cut short")

    @app.exception_handler(Exception)
    async def unexpected(_request: Request, _error: Exception) -> JSONResponse:
        return problem(500, "an internal error; the server's log has its trace")
