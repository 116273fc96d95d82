"""Recognizers: audio in, `Heard` out."""

from collections.abc import Sequence
from pathlib import Path

from asr.acoustic.whisper import Progress
from asr.engines.base import Engine, Recognizer
from grammars.errors import InputError

__all__ = ["Engine", "Recognizer", "load_engine"]


def load_engine(
    names: Sequence[str] = ("hybrid",),
    *,
    acoustic_model: Path | None = None,
    whisper: str | Path | None = None,
    sphinx_model: Path | None = None,
    threads: int = 0,
    workers: int = 1,
    progress: Progress | None = None,
) -> Engine:
    """Loads the models. With both names, PocketSphinx's words join the hybrid's lattice."""
    if unknown := [name for name in names or [""] if name not in ("hybrid", "pocketsphinx")]:
        raise InputError(f"unknown engine {unknown[0]!r}: use hybrid, pocketsphinx or both")
    sphinx = None
    if "pocketsphinx" in names:
        from asr.engines.sphinx.engine import SphinxEngine

        sphinx = SphinxEngine(sphinx_model)
        if "hybrid" not in names:
            return sphinx
    from asr.engines.hybrid import HybridEngine

    engine = HybridEngine.load(acoustic_model, whisper, threads, workers, progress)
    engine.partner = sphinx
    return engine
