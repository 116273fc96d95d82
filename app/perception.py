"""From a caller's input to its meaning. Nothing here touches a call's state."""

from dataclasses import asdict, dataclass, field
from datetime import datetime
from typing import Any, cast, get_args

from app.edition import Edition
from app.metrics import timed
from asr.audio import Audio
from dialog.events import Hangup, Keys
from grammars.context import CONFIRMATION, Context, Task
from grammars.errors import InputError
from grammars.wordgraph import Heard
from nlu.frame import HOTEL_SLOTS, TRAIN_SLOTS, Frame, Understanding

Input = Audio | Heard | Keys | Hangup
"""Typed text is `Heard.from_text`; silence is an empty `Heard`."""

_EXPECTABLE = (CONFIRMATION, *HOTEL_SLOTS, *TRAIN_SLOTS)


@dataclass(frozen=True)
class Perception:
    given: Input
    context: Context
    edition: Edition
    heard: Heard
    understanding: Understanding
    timings_ms: dict[str, float] = field(default_factory=dict)

    @property
    def event(self) -> Understanding | Keys | Hangup:
        """What the dialog steps on."""
        return self.given if isinstance(self.given, Keys | Hangup) else self.understanding

    def written(self) -> dict[str, Any]:
        """The input as a recorded dialog writes it. Speech is written as the words understood."""
        if isinstance(self.given, Hangup):
            return {"event": "hangup"}
        if isinstance(self.given, Keys):
            return {"dtmf": self.given.digits}
        if isinstance(self.given, Audio):
            words = self.understanding.text
            return {"say": words} if words else {"event": "silence"}
        hypotheses = [hypothesis for nbest in self.given.nbest for hypothesis in nbest]
        if not hypotheses:
            return {"event": "silence"}
        if len(hypotheses) == 1 and hypotheses[0].confidence is None:
            return {"say": hypotheses[0].text}
        return {"hypotheses": [asdict(hypothesis) for hypothesis in hypotheses]}


def make_context(task: str | None, expects: str | None, language: str | None) -> Context:
    """From a user's flags or query, where an empty value means none."""
    if task and task not in get_args(Task):
        raise InputError(f"unknown task {task!r}: use {' or '.join(get_args(Task))}")
    if expects and expects not in _EXPECTABLE:
        raise InputError(f"cannot expect {expects!r}: use one of {', '.join(_EXPECTABLE)}")
    return Context(cast(Task | None, task or None), expects or None, language or "it")


def perceive(given: Input, context: Context, edition: Edition, now: datetime) -> Perception:
    timings_ms: dict[str, float] = {}
    if isinstance(given, Hangup):
        goodbye = Understanding(text="", confidence=1.0, frame=Frame(intent="goodbye"))
        return Perception(given, context, edition, Heard(), goodbye)
    if isinstance(given, Audio):
        with timed("recognize", timings_ms):
            heard = edition.ear.recognizer.recognize(given, context)
    else:
        heard = Heard.from_text(given.digits) if isinstance(given, Keys) else given
    with timed("understand", timings_ms):
        understanding = edition.ear.parser.parse(heard, context, now)
    return Perception(given, context, edition, heard, understanding, timings_ms)
