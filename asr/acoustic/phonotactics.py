"""Which phones follow which in Italian, and the search for phones that uses it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from asr.acoustic.phones import FOLDED, fold_unit
from asr.acoustic.scores import Scores

ORDER = 6

# A phone is five bits and never zero, so runs of different lengths have different keys.
_BITS = 5
_EDGE = len(FOLDED)
_DISCOUNT = 0.9
_BEAM = 12
_FLOOR = 1e-3


@dataclass(frozen=True, eq=False)
class Phonotactics:
    """Counts of runs of folded phones, across word boundaries. It knows no words."""

    keys: NDArray[np.int32]
    counts: NDArray[np.int32]

    @classmethod
    def count(cls, sentences: Iterable[Sequence[str]]) -> "Phonotactics":
        index = {phone: number for number, phone in enumerate(FOLDED)}
        stream = np.array(
            [n for units in sentences for n in (_EDGE, *(index[fold_unit(u)] for u in units))]
        )
        runs = [stream]
        for length in range(1, ORDER):
            runs.append((runs[-1][:-1] << _BITS) + stream[length:])
        keys, counts = np.unique(np.concatenate(runs), return_counts=True)
        kept = counts > np.where(keys >> (_BITS * 4), 2, 0)
        return cls(keys[kept].astype(np.int32), counts[kept].astype(np.int32))

    def following(self, history: Sequence[int]) -> NDArray[np.float64]:
        """Log probabilities by phone number, with absolute discounting."""
        probabilities = np.full(1 << _BITS, 1 / len(FOLDED))
        context = 0
        for depth, phone in enumerate([0, *reversed(history)]):
            context += phone << (_BITS * max(depth - 1, 0))
            bounds = np.array([context, context << _BITS, (context + 1) << _BITS], np.int32)
            own, first, end = self.keys.searchsorted(bounds)
            if first == end:
                break
            seen = self.counts[first:end] - _DISCOUNT
            # What was pruned still counts in its context's total, and goes to the shorter runs.
            total = self.counts[own] if depth else self.counts[first:end].sum()
            probabilities *= 1 - seen.sum() / total
            probabilities[self.keys[first:end] & ((1 << _BITS) - 1)] += seen / total
        return np.log(probabilities)


def decode_phones(
    scores: Scores, phonotactics: Phonotactics | None, weight: float = 0.35, bonus: float = 2.2
) -> list[str]:
    """A CTC prefix search over folded phones; each then takes its likeliest length and stress."""

    @lru_cache(None)
    def gains(history: tuple[int, ...]) -> list[float]:
        if phonotactics is None:
            return [np.exp(bonus / 2)] * (1 << _BITS)
        return list(np.exp(weight * phonotactics.following(history) + bonus).tolist())

    # For each prefix: its probability ending in a blank, and ending in its last phone.
    beam: dict[tuple[int, ...], list[float]] = {(_EDGE,): [1.0, 0.0]}
    frames: dict[tuple[int, ...], tuple[int, ...]] = {(_EDGE,): ()}
    for frame, row in enumerate(np.exp(scores.folded().log_probs).tolist()):
        likely = [phone for phone in range(1, _EDGE) if row[phone] > _FLOOR]
        grown: dict[tuple[int, ...], list[float]] = defaultdict(lambda: [0.0, 0.0])
        for prefix, (ended, sounding) in beam.items():
            grown[prefix][0] += (ended + sounding) * row[0]
            if len(prefix) > 1:
                grown[prefix][1] += sounding * row[prefix[-1]]
            for phone in likely:
                before = ended if phone == prefix[-1] else ended + sounding
                longer = (*prefix, phone)
                gain = before * row[phone] * gains(prefix[1 - ORDER :])[phone]
                grown[longer][1] += gain
                if gain > sum(beam.get(longer, ())):
                    frames[longer] = (*frames[prefix], frame)
        best = sorted((p for p in grown if p in frames), key=lambda p: -sum(grown[p]))[:_BEAM]
        top = sum(grown[best[0]])
        beam = {prefix: [value / top for value in grown[prefix]] for prefix in best}
        frames = {prefix: frames[prefix] for prefix in best}
    winner = next(iter(beam))
    return [_variant(scores, FOLDED[p], f) for p, f in zip(winner[1:], frames[winner], strict=True)]


def _variant(scores: Scores, folded: str, frame: int) -> str:
    members = [i for i, phone in enumerate(scores.phones) if fold_unit(phone) == folded]
    mass = np.exp(scores.log_probs[frame : frame + 2, members]).sum(axis=0)
    return scores.phones[members[int(mass.argmax())]]
