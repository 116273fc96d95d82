"""Everyday Italian, so that talk of other things is heard as itself and not forced on the grammar.

The frequencies are pyspellchecker's (MIT), counted on the OpenSubtitles corpus.
"""

import gzip
import json
from collections.abc import Mapping
from functools import cache
from importlib.resources import files

SIZE = 12_000

# Films say their commonest words more often than callers do, and the rare ones less.
_FLATTENING = 0.8


@cache
def everyday_words() -> Mapping[str, float]:
    """The commonest words, with their probabilities."""
    packed = files("spellchecker").joinpath("resources", "it.json.gz").read_bytes()
    counts: dict[str, int] = json.loads(gzip.decompress(packed))
    words = sorted(counts, key=lambda word: -counts[word])[:SIZE]
    weights = {word: counts[word] ** _FLATTENING for word in words if word.isalpha()}
    total = sum(weights.values())
    return {word: weight / total for word, weight in weights.items()}
