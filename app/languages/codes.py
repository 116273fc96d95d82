"""Language codes as users write them."""

import re
from collections.abc import Sequence

from grammars.errors import InputError

_TAG = re.compile(r"([a-z]{2,3})([-_][a-z0-9]{2,8})*")


def plain_code(language: str) -> str:
    """Gateways and browsers write "en-GB" for English."""
    tag = _TAG.fullmatch(language.strip().lower())
    return tag[1] if tag else language


def supported_code(language: str, supported: Sequence[str]) -> str:
    if (code := plain_code(language)) not in supported:
        listed = ", ".join(supported)
        raise InputError(f"unsupported language {language[:20]!r}: use one of {listed}")
    return code
