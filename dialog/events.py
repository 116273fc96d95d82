"""What a caller can do besides speaking."""

from dataclasses import dataclass

from nlu.frame import Understanding


@dataclass(frozen=True)
class Keys:
    digits: str


@dataclass(frozen=True)
class Hangup:
    pass


Event = Understanding | Keys | Hangup
