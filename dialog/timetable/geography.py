"""Distances between stations."""

import math

_KM_PER_DEGREE = 111.2


def distance_km(one: tuple[float, float], other: tuple[float, float]) -> float:
    """On a flat map, which is close enough between neighbouring stations."""
    east = (one[1] - other[1]) * math.cos(math.radians(one[0] + other[0]) / 2)
    return _KM_PER_DEGREE * math.hypot(one[0] - other[0], east)
