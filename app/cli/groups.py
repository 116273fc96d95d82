"""The command groups that several modules add to."""

from typing import Any

import typer
from typer.core import TyperGroup

_FIRST = ("talk", "chat", "serve", "doctor", "init", "bookings", "timetable", "replay")


class _Sorted(TyperGroup):
    """What a new owner needs comes first, and the rest by the alphabet."""

    def list_commands(self, ctx: Any) -> list[str]:
        first = [name for name in _FIRST if name in self.commands] if ctx.parent is None else []
        return first + sorted(self.commands.keys() - first)


def _group_with_default(default: str) -> type[TyperGroup]:
    class Group(_Sorted):
        def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
            if not args or args[0] not in (*self.commands, "--help"):
                args = [default, *args]
            return super().parse_args(ctx, args)

    return Group


sportello = typer.Typer(
    cls=_Sorted,
    help="An Italian voice agent for hotel bookings and train times.\n\nExample: sportello talk",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
evaluate = typer.Typer(
    cls=_group_with_default("utterances"),
    help="Measure accuracy.\n\nExample: sportello evaluate labelled.jsonl",
)
bench = typer.Typer(
    cls=_group_with_default("turn"),
    help="Measure speed and memory against a peer.\n\nExample: sportello bench",
)
sportello.add_typer(evaluate, name="evaluate")
sportello.add_typer(bench, name="bench")
