"""Encoder features on disk, so that hours of speech are encoded once and never all in memory."""

import json
from collections.abc import Callable, Iterable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from asr.acoustic.mel import Matrix

Encoded = tuple[NDArray[np.float16], str]
"""Features and their text. Labels are made later, from the pronunciations of the day."""


def shard(path: Path, make: Callable[[], Iterable[tuple[Matrix, str]]]) -> list[Encoded]:
    """What `make` gives, which is called only if no whole shard is at `path` yet."""
    features, index = path.with_suffix(".npy"), path.with_suffix(".json")
    if not index.exists():
        made = [(matrix.astype(np.float16), text) for matrix, text in make()]
        np.save(features, np.concatenate([matrix for matrix, _ in made]))
        partial = path.with_suffix(".partial")
        partial.write_text(json.dumps([(len(matrix), text) for matrix, text in made]))
        partial.replace(index)
    lengths, texts = zip(*json.loads(index.read_text()), strict=True)
    mapped = np.asarray(np.load(features, mmap_mode="r"))
    return list(zip(np.split(mapped, np.cumsum(lengths)[:-1]), texts, strict=True))
