"""The search's weights. Scores are natural logarithms, on the language model's scale."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Tuning:
    acoustic_scale: float = 0.8
    variant_share: float = 0.4
    """The part of a phone's probability that counts for it with another stress or length."""
    neighbour_share: float = 0.005
    """The same, for a phone that the telephone confuses it with."""
    phone_floor: float = -12.0
    blank_floor: float = -9.0
    """The most that passing over a phone can cost: the network may have imagined it."""
    blank_bonus: float = -2.4
    """In noise the network drops phones far more often than it invents them."""
    shared_vowel: float = -2.0
    """For one vowel serving two words: "Roma a Milano"."""
    word_bonus: float = 1.0
    filler_phone: float = -3.0
    """For each phone that no word explains, beyond its cost in a phone trigram model."""
    name_phone: float = -0.2
    """The same, in a name that no list has."""
    guess_phone: float = -1.0
    """For each phone of an unlisted word that the open-vocabulary recognizer wrote."""
    agreement: float = 2.0
    """For a known word that it wrote too."""
    beam: float = 15.0
    max_tokens: int = 500
    word_beam: float = 10.0
    max_word_ends: int = 14
    lattice_beam: float = 8.0
    lattice_scale: float = 0.7
    """Flattens the lattice's odds, since the parser knows more of a sentence than word pairs."""
    rescore_scale: float = 0.5
