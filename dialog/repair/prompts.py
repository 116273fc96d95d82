"""Words the next question to suit how the call is going, and knows when to stop asking."""

from dialog.acts import Act, Line
from dialog.state import Question
from dialog.turn import Turn, describe

SIMPLER = 2
KEYPAD = 3
MAX_SILENT_FAILURES = 3
MAX_FAILURES = 4
MAX_IDLE_TURNS = 8
MAX_TURNS = 100

_YES_OR_NO = ("checking", "offering", "confirming")
_OPEN = {"ask_request_again": "ask_request", "anything_else": "ask_request"}


def count_turn(turn: Turn) -> bool:
    """False when the call is going nowhere."""
    state = turn.state
    state.turns += 1
    if turn.progressed:
        state.failures = state.idle_turns = 0
    else:
        state.failures += turn.failed
        state.idle_turns += 1
    patience = MAX_SILENT_FAILURES if turn.silent else MAX_FAILURES
    within_limits = state.idle_turns <= MAX_IDLE_TURNS and state.turns <= MAX_TURNS
    return turn.result is not None or (state.failures <= patience and within_limits)


def compose(turn: Turn, question: Question) -> Act:
    state = turn.state
    if turn.repeating and question.phase == "confirming":
        turn.lines = []
        state.read_back = None
    elif turn.repeating and question.phase != "ended":
        return Act(name=question.name, lines=turn.lines)
    state.echoed = []
    if question.phase == "asking":
        _echo(turn)
    turn.lines = [line for at, line in enumerate(turn.lines) if line not in turn.lines[:at]]
    if question.phase != "ended":
        turn.lines += _wording(turn, question)
    state.read_back = question if question.phase == "confirming" else None
    state.question, state.last_lines = question, turn.lines
    name = turn.act if turn.act and question.phase != "confirming" else question.name
    return Act(name=name, lines=turn.lines, result=turn.result, transfer=turn.transfer)


def _echo(turn: Turn) -> None:
    slots = turn.work.slots
    turn.state.echoed = [slot for slot in turn.echo if slot in slots]
    if turn.state.echoed:
        earlier, turn.lines = turn.lines, []
        turn.say("echo", values=describe({slot: slots[slot] for slot in turn.state.echoed}))
        turn.lines += earlier


def _wording(turn: Turn, question: Question) -> list[Line]:
    state, name = turn.state, question.name
    level = max(state.failures, SIMPLER if turn.simpler else 0)
    keys = [name]
    if question.phase in _YES_OR_NO:
        if question == state.read_back:
            keys = [f"{name}_again"]
        if question == state.question and level >= SIMPLER:
            keys.append("press_yes_or_no" if level >= KEYPAD else "say_yes_or_no")
    elif level >= SIMPLER:
        keys = [_OPEN.get(name, name) + ("_keypad" if level >= KEYPAD else "_simple")]
    if level >= KEYPAD and turn.operator and question.slot != "children":
        keys.append("press_for_operator")
    return [Line(key=key, values=question.values) for key in keys]
