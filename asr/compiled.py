"""Compiles the loops that run for every frame of sound.

On arrays this small NumPy's time goes on its own overhead, and each of its calls may hand the
interpreter to another thread. Numba keeps the machine code until the function's own file changes,
so a compiled function takes what other modules define as arguments.
"""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(signature: str | None = None) -> Callable[[Function], Function]:
    """With a `signature` it is compiled on import, and so never in the middle of a call."""

    def compile_(function: Function) -> Function:
        # Sums may be reordered, which lets them use vector instructions.
        options: dict[str, Any] = {"fastmath": {"reassoc"}}
        try:
            return cast(Function, numba.njit(signature, cache=True, **options)(function))
        except (RuntimeError, OSError):  # There is nowhere to keep the code.
            return cast(Function, numba.njit(signature, **options)(function))

    return compile_
