"""The three pages and their files. They hold no data: their scripts fetch it."""

import mimetypes
from pathlib import Path

from fastapi import APIRouter, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from starlette.staticfiles import StaticFiles

from app.server.service import Serving

FOLDER = Path(__file__).parent

_POLICY = (
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' blob:",
    "media-src 'self'",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
)
_HEADERS = {
    "Content-Security-Policy": "; ".join(_POLICY),
    "Permissions-Policy": "microphone=(self), camera=()",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    # After an upgrade, a browser must not mix old modules with new ones.
    "Cache-Control": "no-cache",
}

# Some systems map .js to text/plain, and a browser refuses such a module.
mimetypes.add_type("text/javascript", ".js")
_static = StaticFiles(directory=FOLDER / "static")

router = APIRouter()


@router.api_route("/", methods=["GET", "HEAD"])
def call_page() -> Response:
    return _page("call")


@router.get("/console")
def console_page() -> Response:
    return _page("console")


@router.get("/login")
def login_page(service: Serving) -> Response:
    if service.agent.settings.api_key is None:
        return RedirectResponse("/console", 303)
    return _page("login")


@router.get("/favicon.ico")
async def icon(request: Request) -> Response:
    return await static_file("icon.svg", request)


@router.get("/static/{path:path}")
async def static_file(path: str, request: Request) -> Response:
    response = await _static.get_response(path, request.scope)
    response.headers.update(_HEADERS)
    return response


def _page(name: str) -> Response:
    return HTMLResponse((FOLDER / "html" / f"{name}.html").read_bytes(), headers=_HEADERS)
