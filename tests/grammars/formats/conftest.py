import pytest

from grammars.formats.files import open_grammar


@pytest.fixture
def opened(tmp_path):
    """Writes the files, and opens the first."""

    def open_files(files):
        for name, text in files.items():
            (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return open_grammar([tmp_path / next(iter(files))])

    return open_files
