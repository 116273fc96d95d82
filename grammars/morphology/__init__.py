"""Italian word forms in both directions: from a lemma to its forms, and from words to lemmas."""

from grammars.morphology.forms import Form
from grammars.morphology.generator import inflect, parts_of_speech

__all__ = ["Form", "inflect", "parts_of_speech"]
