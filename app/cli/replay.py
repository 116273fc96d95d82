"""`sportello replay`."""

from pathlib import Path
from typing import Annotated

import typer

from app.cli.groups import sportello
from app.cli.output import JsonFlag, note, print_json, progress_bar
from grammars.errors import FileError


@sportello.command()
def replay(
    paths: Annotated[list[Path], typer.Argument(help="Recorded dialogs, or folders of them.")],
    junit: Annotated[Path | None, typer.Option(help="Also write JUnit XML to this file.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Replay recorded dialogs as regression tests.

    Each runs on a scratch database. Exits 1 if any differs.

    Example: sportello replay dialogs/ --junit report.xml
    """
    from app.agent import Agent
    from app.replay import report, runner
    from app.replay.script import find_scripts, read_script
    from app.settings import load_settings

    scripts = {path: read_script(path) for path in find_scripts(paths)}
    with progress_bar() as progress:
        agent = Agent.open(load_settings(), progress)
        if any(step.audio for script in scripts.values() for step in script.turns):
            agent.warm_up()
    outcomes = []
    for path, script in scripts.items():
        outcomes.append(runner.replay(agent, path, script=script))
        if not as_json:
            print(report.as_text(outcomes[-1]), flush=True)
    if as_json:
        print_json([report.as_json(outcome) for outcome in outcomes])
    if junit:
        try:
            junit.parent.mkdir(parents=True, exist_ok=True)
            junit.write_bytes(report.as_junit(outcomes))
        except OSError as error:
            raise FileError(str(junit), None, f"cannot be written: {error.strerror}") from error
    failed = sum(not outcome.passed for outcome in outcomes)
    note(f"{len(outcomes) - failed} of {len(outcomes)} dialogs replayed as recorded")
    if failed:
        raise typer.Exit(1)
