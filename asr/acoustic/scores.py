"""What the acoustic model hears: for every frame, how likely each phone is."""

from dataclasses import dataclass, replace

import numpy as np

from asr.acoustic.mel import Matrix
from asr.acoustic.phones import fold_unit


@dataclass(frozen=True, eq=False)
class Scores:
    log_probs: Matrix
    """CTC log-posteriors, [frame, phone]. Phone 0 is the blank."""
    phones: tuple[str, ...]
    frame_ms: int
    offset_ms: int
    """The time of frame 0 in the audio; negative when silence was put before it."""

    def folded(self) -> "Scores":
        """With length, stress and openness summed away: speakers differ most in those."""
        classes = [fold_unit(phone) for phone in self.phones]
        phones = tuple(dict.fromkeys(classes))
        members = np.equal.outer(classes, phones).astype(np.float32)
        summed = np.maximum(np.exp(self.log_probs) @ members, 1e-30)
        return replace(self, log_probs=np.log(summed), phones=phones)

    def best_path(self) -> list[tuple[str, int]]:
        """The likeliest phone of each frame, without blanks or repeats, and where each begins."""
        best = self.log_probs.argmax(axis=1)
        starts = np.flatnonzero((np.diff(best, prepend=0) != 0) & (best != 0))
        return [(self.phones[best[frame]], int(frame)) for frame in starts]
