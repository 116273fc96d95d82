"""Renames nets for a format that allows fewer characters."""

import re
from collections.abc import Iterable


def identifiers(names: Iterable[str], taken: Iterable[str] = ()) -> dict[str, str]:
    """Distinct names of letters, digits and `_`. A name that is already one is kept."""
    used = set(taken)
    renamed = {}
    for name in sorted(names, key=lambda name: not name.isidentifier()):
        plain = re.sub(r"\W", "_", name)
        plain = "n" + plain if plain[0].isdigit() else plain
        while plain in used:
            plain += "_"
        used.add(plain)
        renamed[name] = plain
    return renamed
