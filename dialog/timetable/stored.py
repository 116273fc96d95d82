"""The stored form of a schedule: a zip of one JSON catalogue and NumPy arrays."""

import io
import zipfile
import zlib
from dataclasses import fields
from typing import Any

import numpy as np
from pydantic import TypeAdapter

from dialog.timetable.schedule import Calendar, Calls, Catalogue, Changes, Schedule, Trips
from grammars.errors import InputError

VERSION = 1

_CATALOGUE = TypeAdapter(Catalogue)
_PARTS = {"calendar": Calendar, "trips": Trips, "calls": Calls, "changes": Changes}


def dump_schedule(schedule: Schedule) -> bytes:
    members = {
        "version": str(VERSION).encode(),
        "catalogue.json": _CATALOGUE.dump_json(schedule.catalogue),
    }
    for part, kind in _PARTS.items():
        for field in fields(kind):
            array = getattr(getattr(schedule, part), field.name)
            file = io.BytesIO()
            np.save(file, array.astype("<i4") if array.dtype == np.int64 else array)
            members[f"{part}/{field.name}.npy"] = file.getvalue()
    stored = io.BytesIO()
    with zipfile.ZipFile(stored, "w") as archive:
        for name, data in members.items():
            # A bare ZipInfo has a fixed date, so equal feeds give equal bytes.
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED, compresslevel=1)
    return stored.getvalue()


def load_schedule(data: bytes) -> Schedule:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            version = int(archive.read("version"))
            if version <= VERSION:
                parts = {part: _load_part(archive, part, kind) for part, kind in _PARTS.items()}
                return Schedule(_CATALOGUE.validate_json(archive.read("catalogue.json")), **parts)
    except (zipfile.BadZipFile, zlib.error, KeyError, ValueError, EOFError) as error:
        raise InputError("the stored timetable is damaged; import the feed again") from error
    raise InputError(
        f"the stored timetable has format {version} and this release reads up to {VERSION}; "
        "upgrade Sportello or import the feed again"
    )


def _load_part(archive: zipfile.ZipFile, part: str, kind: Any) -> Any:
    arrays = (np.load(io.BytesIO(archive.read(f"{part}/{f.name}.npy"))) for f in fields(kind))
    return kind(*(a.astype(np.int64) if a.dtype.kind == "i" else a for a in arrays))
