"""The search's weights. Scores are natural logarithms, on the language model's scale."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Tuning:
    acoustic_scale: float = 1.0
    variant_share: float = 0.4
    """The part of a phone's probability that counts for it with another stress or length."""
    neighbour_share: float = 0.01
    """The same, for a phone that the telephone confuses it with."""
    phone_floor: float = -12.0
    blank_bonus: float = -2.0
    shared_vowel: float = -2.0
    """For one vowel serving two words: "Roma a Milano"."""
    word_bonus: float = 1.0
    filler_weight: float = 0.8
    """Of the phone trigram model, in a stretch that no word explains."""
    filler_phone: float = -2.5
    """For each phone of a stretch that no word explains."""
    guess_phone: float = -1.0
    """For each phone of an unlisted word that the open-vocabulary recognizer wrote."""
    beam: float = 15.0
    max_tokens: int = 500
    max_word_ends: int = 20
    lattice_beam: float = 8.0
    lattice_sharpness: float = 1.0
    rescore_scale: float = 0.5
