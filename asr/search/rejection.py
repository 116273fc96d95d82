"""Whether words were said, or were forced on stray sound."""

import math

from asr.search.decoder import Evidence


def confidence(evidence: Evidence) -> float:
    """The probability that the best path is what the caller said to us."""
    phones = max(evidence.phones, 1)
    odds = 4 - 5 * evidence.unexplained / phones - 2.5 * evidence.misfit / phones
    return 1 / (1 + math.exp(-max(odds, -30)))
