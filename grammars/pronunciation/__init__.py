"""Italian spelling to SAMPA phones: a lexicon, endings with their stress, then letter rules."""

from grammars.pronunciation.phones import PHONES, Phones, without_stress
from grammars.pronunciation.pronouncer import Pronouncer

__all__ = ["PHONES", "Phones", "Pronouncer", "without_stress"]
