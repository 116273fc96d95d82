"""The phrasebook's small language: `{value}`, `{value:wording}`, `{list:wording:joiner}`, `[…]`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

_PIECE = re.compile(r"\{(\w+)(?::(\w*))?(?::(\w+))?\}|[\[\]{}]|[^\[\]{}]+")


@dataclass(frozen=True)
class Field:
    name: str
    wording: str | None = None
    joiner: str = "and"


@dataclass(frozen=True)
class Optional:
    """Left out when a value in it is missing, empty or zero."""

    parts: tuple[str | Field, ...]


Template = tuple[str | Field | Optional, ...]


def parse_template(text: str) -> Template:
    parts: list[str | Field | Optional] = []
    inner: list[str | Field] | None = None
    for piece in _PIECE.finditer(text):
        written = piece.group()
        if written == "[" and inner is None:
            inner = []
        elif written == "]" and inner is not None:
            parts.append(Optional(tuple(inner)))
            inner = None
        elif written in ("[", "]", "{", "}"):
            raise ValueError(f"`{written}` is out of place; write {{value}} or [optional words]")
        else:
            part = Field(piece[1], piece[2] or None, piece[3] or "and") if piece[1] else written
            (parts if inner is None else inner).append(part)
    if inner is not None:
        raise ValueError("`[` is never closed; add `]`")
    return tuple(parts)


def fields_of(template: Template) -> Iterator[Field]:
    for part in template:
        if isinstance(part, Field):
            yield part
        elif isinstance(part, Optional):
            yield from fields_of(part.parts)
