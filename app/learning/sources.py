"""The thesauri, texts and search service that the settings name."""

from collections.abc import Callable
from functools import cached_property
from pathlib import Path

from app.settings import Settings
from nlu.learning import pankow
from nlu.learning.patterns import read_classes
from nlu.learning.searxng import SearXNG
from nlu.learning.text_index import TextIndex
from nlu.learning.thesaurus import Combined, MyThes, Thesaurus

SYSTEM_THESAURUS = Path("/usr/share/mythes/th_it_IT_v2.dat")
"""Where Debian's mythes-it puts it. Its licence is the GPL, so it is not shipped."""
TEXTS_FOLDER = "texts"
INDEX_FILE = "texts.index"
PATTERNS_FILE = "patterns.yaml"


def class_names(settings: Settings) -> list[str]:
    return list(read_classes(settings.data_dir / PATTERNS_FILE))


class Sources:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._search = SearXNG(settings.searxng_url) if settings.searxng_url else None
        self.texts = (settings.texts_dir or settings.data_dir / TEXTS_FOLDER).expanduser()
        if settings.thesauri:
            # A mistake in the settings is reported at the start, not in tomorrow's log.
            _ = self.thesaurus

    @property
    def can_classify(self) -> bool:
        return self.texts.exists() or self._search is not None

    @cached_property
    def thesaurus(self) -> Thesaurus:
        paths = self._settings.thesauri or [SYSTEM_THESAURUS] * SYSTEM_THESAURUS.is_file()
        sources = [MyThes.read(path.expanduser()) for path in paths]
        return Combined(sources, self._settings.thesauri_combine)

    def classify(self, word: str, give_way: Callable[[], None] = lambda: None) -> pankow.Verdict:
        """The search service is asked only when the owner's texts do not decide."""
        data_dir = self._settings.data_dir
        classes = read_classes(data_dir / PATTERNS_FILE)
        corpora: list[pankow.Corpus] = []
        if self.texts.exists():
            data_dir.mkdir(mode=0o700, parents=True, exist_ok=True)
            index = TextIndex(self.texts, data_dir / INDEX_FILE)
            index.update(give_way)
            corpora.append(index)
        verdict = pankow.classify(word, classes, corpora)
        if self._search and not verdict.word_class:
            return pankow.classify(word, classes, [*corpora, self._search])
        return verdict
