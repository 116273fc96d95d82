"""What every page needs to know. A 401 from here tells a page that it must sign in."""

from typing import Any

from fastapi import APIRouter

from app.server.service import Serving

router = APIRouter()


@router.get("/site")
def describe_site(service: Serving) -> dict[str, Any]:
    settings, edition = service.agent.settings, service.agent.editions.current()
    today, last_day = settings.clock().date(), edition.timetable.last_day
    return {
        "hotel": edition.hotel.name,
        "currency": edition.hotel.currency,
        "languages": edition.languages,
        "today": today,
        "has_key": settings.api_key is not None,
        "timetable_days_left": (last_day - today).days if last_day else None,
    }
