"""A cursor over the tokens of a grammar file, whose errors say where and what was expected."""

import re
from typing import NamedTuple

from grammars.errors import FileError

MAX_NESTING = 50
_LONGEST_QUOTE = 40


class Token(NamedTuple):
    kind: str
    """The name of the pattern's group; for the group `mark`, the punctuation itself."""
    text: str
    line: int


def quote(text: str) -> str:
    return f'"{text[:_LONGEST_QUOTE]}…"' if len(text) > _LONGEST_QUOTE else f'"{text}"'


class Scanner:
    """`pattern` must match everywhere, with one named group for each kind; `skip` is dropped."""

    def __init__(self, text: str, file: str, pattern: re.Pattern[str]) -> None:
        self.file = file
        self._text = text
        self._matches = pattern.finditer(text)
        self._line = 1
        self.token = self._read()

    def _read(self) -> Token:
        for match in self._matches:
            kind, text, line = match.lastgroup or "skip", match.group(), self._line
            self._line += text.count("\n")
            if kind != "skip":
                return Token(text if kind == "mark" else kind, text, line)
        return Token("end", "", self._text.rstrip().count("\n") + 1)

    def take(self) -> Token:
        token, self.token = self.token, self._read()
        return token

    def accept(self, *kinds: str) -> Token | None:
        return self.take() if self.token.kind in kinds else None

    def skip(self, *kinds: str) -> None:
        while self.token.kind in kinds:
            self.take()

    def expect(self, kind: str, expected: str) -> Token:
        if self.token.kind != kind:
            raise self.unexpected(expected)
        return self.take()

    def unexpected(self, expected: str) -> FileError:
        ends = {"end": "the end of the file", "newline": "the end of the line"}
        found = ends.get(self.token.kind) or quote(self.token.text)
        return self.error(f"expected {expected}, found {found}")

    def error(self, cause: str, line: int | None = None) -> FileError:
        return FileError(self.file, line or self.token.line, cause)

    def check_nesting(self, depth: int) -> None:
        if depth > MAX_NESTING:
            raise self.error(f"expected at most {MAX_NESTING} brackets inside one another")
