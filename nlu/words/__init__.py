"""From what was typed or heard to words, lemmas and word classes."""
