"""A language's everyday words, to tell them from names, towns and slips."""

from collections.abc import Mapping
from functools import cache


@cache
def _dictionary(language: str) -> Mapping[str, str]:
    from simplemma.strategies.dictionaries.stream_dictionary_factory import StreamDictionaryFactory

    try:
        return StreamDictionaryFactory().get_dictionary(language)
    except ValueError:
        return {}


def everyday_lemma(word: str, language: str) -> str | None:
    """None for a word that the dictionary lacks, or has only as a name."""
    lemma = _dictionary(language).get(word.lower()) if word.isalpha() else None
    return lemma if lemma and lemma.islower() else None
