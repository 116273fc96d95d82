"""Replay outcomes for people, for scripts and for CI servers."""

import re
from collections.abc import Sequence
from typing import Any
from xml.etree import ElementTree

from app.replay.runner import Difference, Outcome

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def as_text(outcome: Outcome) -> str:
    lines = [f"{'ok  ' if outcome.passed else 'FAIL'}  {outcome.path}"]
    for difference in outcome.differences:
        lines += [f"      {line}" for line in _explained(difference)]
    return "\n".join(lines)


def as_json(outcome: Outcome) -> dict[str, Any]:
    return {
        "path": str(outcome.path),
        "passed": outcome.passed,
        "turns": len(outcome.turns),
        "differences": [
            {"turn": difference.turn.number if difference.turn else None, "detail": line}
            for difference in outcome.differences
            for line in difference.lines
        ],
    }


def as_junit(outcomes: Sequence[Outcome]) -> bytes:
    suites = ElementTree.Element("testsuites")
    suite = ElementTree.SubElement(
        suites,
        "testsuite",
        name="sportello replay",
        tests=str(len(outcomes)),
        failures=str(sum(not outcome.passed for outcome in outcomes)),
        errors="0",
        time=f"{sum(outcome.seconds for outcome in outcomes):.3f}",
    )
    for outcome in outcomes:
        name, seconds = _xml_text(str(outcome.path)), f"{outcome.seconds:.3f}"
        case = ElementTree.SubElement(
            suite, "testcase", classname="replay", name=name, time=seconds
        )
        for difference in outcome.differences:
            failure = ElementTree.SubElement(
                case, "failure", message=_xml_text(difference.lines[0])
            )
            failure.text = _xml_text("\n".join(_explained(difference)))
    document: bytes = ElementTree.tostring(suites, "utf-8", xml_declaration=True)
    return document


def _explained(difference: Difference) -> list[str]:
    turn = difference.turn
    if turn is None:
        return ["after the call", *(f"  {line}" for line in difference.lines)]
    return [
        f"turn {turn.number}",
        f"  caller: {turn.heard.text if turn.heard else ''}",
        f"  agent:  {turn.reply.text}",
        *(f"  {line}" for line in difference.lines),
    ]


def _xml_text(text: str) -> str:
    return _NOT_IN_XML.sub("\ufffd", text)
