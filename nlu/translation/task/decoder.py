"""The best few ways to cover a sentence with phrases, in order or with neighbours swapped."""

import heapq
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grammars.context import Context
from nlu.translation.pack import ALONE, SPEECH, TASKS
from nlu.translation.task.phrase_table import Option, PhraseTable
from nlu.translation.task.source import Source
from nlu.translation.task.values import PAUSE_COST, Chart, Value, filled
from nlu.translation.templates import Phrase

UNTRANSLATED = "xx"
"""Stands for an everyday word that the table lacks, which must not pass for a name."""

_PHRASE_COST = 1.0
_COPY_COST = 2.4
_UNTRANSLATED_COST = 2.6
_NO_TASK_COST = 0.2
_OTHER_TASK_COST = 1.3
_UNCONDITIONAL_COST = 0.4
_FLUENCY_WEIGHT = 0.03
_SWAP_WEIGHT = 0.05
_GUESS_COST = 0.6
_BEAM = 8
_STEPS = 16


@dataclass(frozen=True, slots=True)
class Step:
    """One phrase of the source, translated."""

    start: int
    end: int
    source: Phrase
    italian: tuple[str, ...]
    cost: float
    values: tuple[Value, ...] = ()

    @property
    def is_sure(self) -> bool:
        """False for words that were only copied, or guessed to be a name or a town."""
        return bool(self.source) and all(value.cost < _GUESS_COST for value in self.values)


class Path(NamedTuple):
    cost: float
    italian: tuple[str, ...]
    steps: tuple[Step, ...]


def _misfit(option: Option, context: Context, spoken: bool) -> float | None:
    """What it costs to use a line from under a heading such as `[sentences hotel]` here."""
    if not option.conditions:
        return _UNCONDITIONAL_COST
    tasks, slots = option.conditions & TASKS, option.conditions - TASKS - {SPEECH, ALONE}
    if (SPEECH in option.conditions and not spoken) or (slots and context.expects not in slots):
        return None
    if tasks and context.task not in tasks:
        return _UNCONDITIONAL_COST + (_OTHER_TASK_COST if context.task else _NO_TASK_COST)
    return 0.0 if slots else _UNCONDITIONAL_COST - 0.3 * bool(tasks)


class Decoder:
    def __init__(self, table: PhraseTable) -> None:
        self._table = table
        self._symbols = sorted({s for phrase in table.options for s in phrase if s[0] == "<"})

    def decode(self, source: Source, chart: Chart, context: Context) -> list[Path]:
        """Cheapest first, each with another Italian."""
        size = len(source.tokens)
        steps = [self._steps(source, chart, context, start) for start in reversed(range(size))]
        steps.reverse()
        stacks: list[dict[tuple[str, ...], Path]] = [{} for _ in range(size + 1)]
        stacks[0][()] = Path(0.0, (), ())
        for start in range(size):
            moves = [*((step.cost, (step,)) for step in steps[start]), *self._swaps(steps, start)]
            for path in heapq.nsmallest(_BEAM, stacks[start].values(), key=_cost):
                for cost, move in moves:
                    longer = self._extended(path, cost, move)
                    stack = stacks[max(step.end for step in move)]
                    if longer.cost < stack.setdefault(longer.italian, longer).cost:
                        stack[longer.italian] = longer
            stacks[start].clear()
        return heapq.nsmallest(_BEAM, stacks[size].values(), key=_cost)

    def _extended(self, path: Path, cost: float, move: tuple[Step, ...]) -> Path:
        italian = path.italian
        for step in move:
            if italian and step.italian:
                cost -= _FLUENCY_WEIGHT * self._table.fluency.get((italian[-1], step.italian[0]), 0)
            italian += step.italian
        return Path(path.cost + cost, italian, path.steps + move)

    def _swaps(
        self, steps: Sequence[list[Step]], start: int
    ) -> Iterator[tuple[float, tuple[Step, ...]]]:
        for first in steps[start]:
            chance = self._table.swaps.get(first.source)
            if not chance or first.values or first.end == len(steps) or not first.italian:
                continue
            odds = _SWAP_WEIGHT * math.log((1 - chance) / chance)
            for second in steps[first.end]:
                # Only into an order that Italian has been seen to use; values keep their places.
                joint = (*second.italian[-1:], first.italian[0])
                if not second.values and joint in self._table.fluency:
                    yield first.cost + second.cost + odds, (second, first)

    def _steps(self, source: Source, chart: Chart, context: Context, start: int) -> list[Step]:
        token = source.tokens[start]
        if source.is_copied(start):
            fallback = Step(start, start + 1, (), (token.written,), _COPY_COST)
        else:
            italian = token.key if token.key.isdecimal() else UNTRANSLATED
            fallback = Step(
                start, start + 1, (), (italian,) * token.key.isalnum(), _UNTRANSLATED_COST
            )
        best = {(fallback.end, fallback.italian): fallback}
        for phrase, end, values, cost in self._matches(source, chart, (), start, (), 0.0):
            for option in self._table.options[phrase]:
                if ALONE in option.conditions and end - start < len(source.tokens):
                    continue
                if (misfit := _misfit(option, context, source.spoken)) is not None:
                    words = tuple(filled(" ".join(option.italian), values).split())
                    total = _PHRASE_COST - _UNCONDITIONAL_COST + misfit + cost + option.cost
                    step = Step(start, end, phrase, words, total, values)
                    if total < best.setdefault((end, words), step).cost:
                        best[end, words] = step
        # Each further word that a phrase covers saves about one more phrase.
        ranked = heapq.nsmallest(_STEPS, best.values(), key=lambda s: s.cost - _PHRASE_COST * s.end)
        return ranked if any(step.end == start + 1 for step in ranked) else [*ranked, fallback]

    def _matches(
        self,
        source: Source,
        chart: Chart,
        phrase: Phrase,
        at: int,
        values: tuple[Value, ...],
        cost: float,
    ) -> Iterator[tuple[Phrase, int, tuple[Value, ...], float]]:
        table = self._table
        if phrase in table.options:
            yield phrase, at, values, cost
        if at == len(source.tokens) or (phrase and phrase not in table.prefixes):
            return
        token = source.tokens[at]
        if phrase and token.after_pause and phrase[-1] != ",":
            yield from self._matches(source, chart, (*phrase, ","), at, values, cost)
            cost += PAUSE_COST
        yield from self._matches(source, chart, (*phrase, token.key), at + 1, values, cost)
        for symbol in self._symbols:
            longer = (*phrase, symbol)
            if longer in table.options or longer in table.prefixes:
                for value in chart.at(symbol, at):
                    more = (*values, value)
                    yield from self._matches(
                        source, chart, longer, value.end, more, cost + value.cost
                    )


def _cost(path: Path) -> float:
    return path.cost
