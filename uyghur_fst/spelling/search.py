"""Find the words that a typed string of sounds may stand for, by walking the analyzer."""

from functools import cache
from typing import NamedTuple

from uyghur_fst.lookup import load
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.reader.near import Beam, Place
from uyghur_fst.spelling.edits import ALPHABET, ErrorModel

BEAM = Beam(size=100, width=11.0, most_edits=24.0, scale=0.6)

_OLD_SPELLING = "+Old"


class Candidate(NamedTuple):
    cost: float
    sounds: str


@cache
def _letters() -> dict[str, str]:
    """The Arabic analyzer is walked, as that script has one letter for each sound inside a word."""
    return {sound: write(f"t{sound}", "arabic")[1:] for sound in ALPHABET}


@cache
def _free_at_start() -> dict[str, float]:
    """The script puts a letter before a first vowel. It is no sound, so leaving it out is no edit."""
    return dict.fromkeys(write("a", "arabic")[:-1], 0.0)


def _in_letters(place: Place, starts_word: bool) -> Place:
    letters = _letters().values()
    omitted, replaced = (dict(zip(letters, costs.values(), strict=True)) for costs in place[:2])
    return Place(omitted | _free_at_start() if starts_word else omitted, replaced, place.added, place.swapped)


def listed_words_near(typed: str, errors: ErrorModel, beam: Beam = BEAM) -> list[Candidate]:
    """Words of the built-in lexicon in today's spelling, lightest first."""
    places = [
        _in_letters(place, before == "-")
        for before, place in zip(f"-{typed}", errors.places(typed), strict=True)
    ]
    letters = "".join(_letters().get(sound, sound) for sound in typed)
    found = load("analyzer-arabic").near(letters, places, beam, _OLD_SPELLING)
    return [Candidate(cost, sounds) for word, cost in found for sounds in to_sounds(word)[:1]]
