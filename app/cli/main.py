"""The entry point: turns failures into one line and an exit code."""

import importlib
import pkgutil
import sys

import app.cli
from app.cli.groups import sportello
from app.cli.output import note
from grammars.errors import SportelloError

for module in pkgutil.iter_modules(app.cli.__path__):
    importlib.import_module(f"app.cli.{module.name}")


def main() -> None:
    try:
        sportello(prog_name="sportello")
    except SportelloError as error:
        note(f"sportello: {error}")
        sys.exit(2)
