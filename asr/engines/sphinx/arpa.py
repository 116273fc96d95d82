"""Bigram models in the ARPA text format."""

import math
from collections.abc import Mapping
from pathlib import Path


def write_arpa(
    path: Path, unigrams: Mapping[str, float], bigrams: Mapping[str, Mapping[str, float]]
) -> None:
    """From probabilities. Each word's back-off weight gives the unlisted pairs what is left."""
    lines = ["\\data\\", f"ngram 1={len(unigrams)}", f"ngram 2={sum(map(len, bigrams.values()))}"]
    lines += ["", "\\1-grams:"]
    for word, probability in unigrams.items():
        listed = bigrams.get(word, {})
        left = max(1 - sum(listed.values()), 1e-6)
        unlisted = max(1 - sum(unigrams[following] for following in listed), 1e-6)
        lines.append(f"{math.log10(probability):.4f} {word} {math.log10(left / unlisted):.4f}")
    lines += ["", "\\2-grams:"]
    for word, listed in bigrams.items():
        lines += (f"{math.log10(p):.4f} {word} {following}" for following, p in listed.items())
    path.write_text("\n".join([*lines, "", "\\end\\", ""]), "utf-8")
