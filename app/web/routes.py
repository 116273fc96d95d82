"""Every route of the pages, for the server to mount."""

from fastapi import APIRouter, Depends, Response

from app.web import login, pages
from app.web.console import bookings, calls, charts, grammar, hotel, phrases, site, timetable


def _keep_out_of_caches(response: Response) -> None:
    response.headers["Cache-Control"] = "no-store"


router = APIRouter(include_in_schema=False)
router.include_router(pages.router)
router.include_router(login.router)
for topic in (site, bookings, calls, phrases, charts, hotel, timetable, grammar):
    router.include_router(
        topic.router, prefix="/console/api", dependencies=[Depends(_keep_out_of_caches)]
    )
