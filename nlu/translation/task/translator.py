"""One language's task translator."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from grammars.context import Context
from grammars.language import Language
from nlu.translation.pack import Pack, Pair
from nlu.translation.task.decoder import Decoder, Path
from nlu.translation.task.phrase_table import estimate
from nlu.translation.task.source import Source, Vocabulary
from nlu.translation.task.values import Chart, ValueRules
from nlu.translation.translator import Translation

CANDIDATES = 4
_WIDEST_GAP = 1.0
"""In nats: a translation this much worse than the best would only add stray values."""
_SHARPNESS = 3.0

_NUMERIC_DATE = re.compile(r"(\d\d?)/(\d\d?)(/\d+)?")
_ARTICLE_BEFORE_ADVERB = re.compile(r"\bil (?=oggi|domani|dopodomani|sta|tra |quest)")


@dataclass(frozen=True)
class _Model:
    decoder: Decoder
    rules: ValueRules
    towns: list[Pair]


@lru_cache(maxsize=8)
def _model(pack: Pack) -> _Model:
    """Shared by every version of the Italian grammar."""
    rules = pack.value_rules()
    return _Model(Decoder(estimate(pack.sentences())), ValueRules(rules), rules.get("town", []))


class TaskTranslator:
    def __init__(self, pack: Pack, italian: Language) -> None:
        self._model = _model(pack)
        self._vocabulary = Vocabulary(pack, italian, self._model.towns)

    def translate(self, text: str, context: Context, *, spoken: bool = False) -> list[Translation]:
        """`spoken` text comes from a recognizer, and may hold words that only sound right."""
        source = Source(text, self._vocabulary, spoken=spoken)
        chart = Chart(self._model.rules, source.tokens, source.built_in)
        paths = self._model.decoder.decode(source, chart, context)
        near = [path for path in paths if path.cost <= paths[0].cost + _WIDEST_GAP]
        mark = "?" * text.rstrip().endswith("?")
        return [
            Translation(
                _ARTICLE_BEFORE_ADVERB.sub("", " ".join(path.italian)) + mark,
                math.exp(_SHARPNESS * (paths[0].cost - path.cost)),
                tuple(value.name for step in path.steps for value in step.values if value.name),
                _either(path, near),
            )
            for path in near[:CANDIDATES]
        ]


def _either(path: Path, paths: list[Path]) -> tuple[tuple[str, str], ...]:
    """The dates that are as likely with day and month changed round."""
    readings = {word for other in paths for word in other.italian if other.cost < path.cost + 0.15}
    dates = (_NUMERIC_DATE.fullmatch(word) for word in path.italian)
    pairs = ((date[0], f"{date[2]}/{date[1]}{date[3] or ''}") for date in dates if date)
    return tuple((one, other) for one, other in pairs if other != one and other in readings)
