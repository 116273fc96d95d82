"""`sportello learned`: what the grammar has learned, and the owner's say in it."""

from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from app.cli.groups import sportello
from app.cli.output import JsonFlag, note, print_json, print_table
from grammars.errors import FileError, InputError

if TYPE_CHECKING:
    from app.agent import Agent
    from app.storage.database import Database
    from nlu.learning.entry import Entry

learned = typer.Typer(
    help="Teach the grammar, and review what it has learned.\n\nExample: sportello learned list",
    no_args_is_help=True,
)
sportello.add_typer(learned, name="learned")

Ids = Annotated[list[int], typer.Argument(metavar="ID...", help="From `sportello learned list`.")]


class Status(StrEnum):
    live = "live"
    pending = "pending"
    blocked = "blocked"
    rejected = "rejected"


@learned.command("list")
def list_entries(
    status: Annotated[Status | None, typer.Option(help="Only these.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Every entry with its source, status and evidence, newest first.

    Example: sportello learned list --status pending
    """
    from app.learning.owner import entries

    found = [entry for entry in entries(_database()) if status in (None, entry.status)]
    if as_json:
        print_json([entry.model_dump() for entry in found])
    elif found:
        print_table(
            ("id", "phrase", "means", "status", "source", "evidence"),
            (
                (
                    e.id,
                    e.phrase,
                    e.means,
                    e.status + ", fresh" * e.fresh,
                    e.source,
                    e.evidence.summary(),
                )
                for e in found
            ),
        )
    else:
        note("No entries. Add one with: sportello learned teach alcova suite")


@learned.command()
def teach(
    phrase: Annotated[str, typer.Argument(help="What callers say.")],
    means: Annotated[str, typer.Argument(help="Known words, or a class such as '<place>'.")],
    as_json: JsonFlag = False,
) -> None:
    """Add a new way to say known words. Running servers take it up at once.

    Example: sportello learned teach alcova suite
    """
    from app.learning import owner

    entry = owner.teach(_agent(), phrase, means)
    if as_json:
        print_json(entry.model_dump())
    else:
        _report(entry, "live")


@learned.command()
def approve(ids: Ids) -> None:
    """Make entries live, even those that a replay blocked.

    Example: sportello learned approve 4 7
    """
    from app.learning import owner

    _change(owner.approve, _agent(), ids, "live")


@learned.command()
def reject(ids: Ids) -> None:
    """Turn entries down for good: their phrases are never proposed again.

    Example: sportello learned reject 5
    """
    from app.learning import owner

    _change(owner.reject, _agent(), ids, "rejected")


@learned.command()
def undo(
    ids: Annotated[
        list[int] | None, typer.Argument(metavar="[ID...]", help="Unset: the last to go live.")
    ] = None,
) -> None:
    """Forget entries, or rejections, with their evidence.

    Example: sportello learned undo 4
    """
    from app.learning import owner

    agent = _agent()
    if not ids:
        live = owner.entries(agent.database, "live")
        if not live:
            raise InputError("no entry is live, so there is nothing to undo")
        ids = [max(live, key=lambda entry: entry.changed_at).id]
    _change(owner.undo, agent, ids, "forgotten")


@learned.command("export")
def export_file(
    file: Annotated[Path | None, typer.Argument(help="Unset: standard output.")] = None,
) -> None:
    """Write the live and the rejected entries as JSON.

    Example: sportello learned export learned.json
    """
    from app.learning.transfer import export_entries

    text = export_entries(_database())
    if file is None:
        print(text, end="")
        return
    try:
        file.write_text(text, encoding="utf-8")
    except OSError as error:
        raise FileError(str(file), None, f"cannot be written: {error.strerror}") from error


@learned.command("import")
def import_file(file: Path) -> None:
    """Add the entries of an export. Exits 1 if some were refused; the others are added.

    Example: sportello learned import learned.json
    """
    from app.learning.transfer import import_entries

    imported = import_entries(_agent(), file)
    for cause in imported.refused:
        note(f"{file}: {cause}")
    print(
        f"{imported.added} added, {imported.already_here} already here, "
        f"{len(imported.refused)} refused"
    )
    if imported.refused:
        raise typer.Exit(1)


@learned.command()
def unknown(
    limit: Annotated[int, typer.Option(min=1, max=10_000)] = 30, as_json: JsonFlag = False
) -> None:
    """The phrases that recent callers said and the grammar lacks, most frequent first.

    Example: sportello learned unknown --limit 10
    """
    from dataclasses import asdict

    from app.learning.unheard import not_understood
    from nlu.learning.rules import tidy

    found = not_understood(_database(), limit)
    if as_json:
        print_json([asdict(each) for each in found])
    else:
        rows = ((each.phrase, each.calls, tidy(each.example)) for each in found)
        print_table(("phrase", "calls", "as in"), rows)


@learned.command()
def study() -> None:
    """Learn from the stored calls now. A running server does this by itself.

    Example: sportello learned study
    """
    from app.learning.learner import Learner
    from app.learning.owner import entries

    agent = _agent()
    if agent.settings.learning == "off":
        raise InputError("the `learning` setting is off; set it to auto or approve")
    before = {(entry.id, entry.status) for entry in entries(agent.database)}
    learner = Learner(agent)
    while learner.learn():
        pass
    changed = [e for e in entries(agent.database) if (e.id, e.status) not in before]
    for entry in changed:
        _report(entry, entry.status)
    if not changed:
        note("The calls teach nothing new.")


@learned.command()
def classify(words: list[str], as_json: JsonFlag = False) -> None:
    """Ask your texts, and your search service if one is set, what kind of word each is.

    Example: sportello learned classify Boston Canada
    """
    from app.learning.sources import Sources
    from app.settings import load_settings
    from nlu.learning.rules import MAX_PHRASE_CHARACTERS, tidy

    sources = Sources(load_settings())
    if not sources.can_classify:
        raise InputError(f"there are no texts to count in: put .txt files in {sources.texts}")
    verdicts = {word: sources.classify(tidy(word)[:MAX_PHRASE_CHARACTERS]) for word in words}
    if as_json:
        print_json(
            [{"word": w, "class": v.word_class, "counts": v.counts} for w, v in verdicts.items()]
        )
        return
    print_table(
        ("word", "class", "patterns found"),
        (
            (word, v.word_class or "-", ", ".join(f"{name} {n}" for name, n in v.counts.items()))
            for word, v in verdicts.items()
        ),
    )


def _change(
    change: Callable[["Agent", int], "Entry"], agent: "Agent", ids: list[int], to: str
) -> None:
    for entry_id in ids:
        _report(change(agent, entry_id), to)


def _report(entry: "Entry", status: str) -> None:
    print(f"{entry.id}: {entry.phrase} = {entry.means} ({status})")


def _agent() -> "Agent":
    from app.agent import Agent
    from app.settings import load_settings

    return Agent.open(load_settings())


def _database() -> "Database":
    from app.settings import load_settings
    from app.storage.database import Database

    return Database.open(load_settings())
