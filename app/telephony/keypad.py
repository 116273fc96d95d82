"""Gathers key presses into one answer."""

from app.telephony.patience import CODE_DIGITS
from app.written_input import KEYPAD, MAX_KEYS
from dialog.events import Keys
from grammars.context import CONFIRMATION

KEY_PAUSE_S = 2

_ONE_KEY = (None, CONFIRMATION, "breakfast", "room_type", "children", "travel_class")


def keys_expected(expects: str | None) -> int | None:
    """How many keys answer the question, when that is known before `#` or a pause."""
    return 1 if expects in _ONE_KEY else CODE_DIGITS if expects == "booking_code" else None


class Keypad:
    def __init__(self) -> None:
        self.pressed = ""
        self._last_press_s = 0.0
        self._just_filled = False

    def press(self, keys: str, now_s: float) -> None:
        keys = "".join(key for key in keys if key in KEYPAD)
        # Callers add "#" from habit, even to an answer that needed none.
        habit = self._just_filled and keys == "#" and now_s - self._last_press_s < KEY_PAUSE_S
        if habit or not keys:
            return
        self._just_filled = False
        self.pressed = (self.pressed + keys)[:MAX_KEYS]
        self._last_press_s = now_s

    def take(self, expects: str | None, now_s: float) -> Keys | None:
        """The answer, once it is complete."""
        digits, finish, rest = self.pressed.partition("#")
        filled = len(digits) >= (keys_expected(expects) or MAX_KEYS)
        paused = now_s - self._last_press_s >= KEY_PAUSE_S
        if not self.pressed or not (finish or filled or paused or digits == "*"):
            return None
        self.pressed, self._just_filled = rest, not finish
        return Keys(digits + finish)
