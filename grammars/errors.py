"""Errors that a user can act on. Commands print them as one line; routes answer with them."""


class SportelloError(Exception):
    """A failure whose message names its cause and, where there is one, the remedy."""


class InputError(SportelloError, ValueError):
    """Something that a user supplied is wrong."""


class TooLargeError(InputError):
    """An input is over a stated limit."""


class FileError(InputError):
    """A mistake at a known place in a user's file."""

    def __init__(self, file: str, line: int | None, cause: str) -> None:
        super().__init__(f"{file}:{line}: {cause}" if line else f"{file}: {cause}")
        self.file = file
        self.line = line
        self.cause = cause


class UnavailableError(SportelloError):
    """A device, model, program or service that the work needs cannot be had."""
