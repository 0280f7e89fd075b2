"""Find the words that a typed string of sounds may stand for, by walking the analyzer."""

from functools import cache, lru_cache
from typing import NamedTuple

from uyghur_fst.correcting.edits import ALPHABET, EDGE, ErrorModel, neighbourhoods
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.reader.near import Beam, Place
from uyghur_fst.resources.transducers import load

BEAM = Beam(size=60, width=12.0, most_edits=24.0, scale=0.6)
MOST_WORDS = 16

_CACHED_PLACES = 1 << 14


class NearWord(NamedTuple):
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


@lru_cache(_CACHED_PLACES)
def _in_letters(errors: ErrorModel, left: str, typed: str, right: str) -> Place:
    place, letters = errors.place(left, typed, right), _letters().values()
    omitted, replaced = (dict(zip(letters, costs.values(), strict=True)) for costs in place[:2])
    if left in (EDGE, "-"):
        omitted |= _free_at_start()
    return Place(omitted, replaced, place.added, place.swapped)


def listed_words_near(
    typed: str, errors: ErrorModel, beam: Beam = BEAM, most_words: int = MOST_WORDS
) -> list[NearWord]:
    """The nearest words of the built-in lexicon, lightest first."""
    places = [_in_letters(errors, *sounds) for sounds in neighbourhoods(typed)]
    letters = "".join(_letters().get(sound, sound) for sound in typed)
    found = load("analyzer-arabic").near(letters, places, beam)[:most_words]
    return [NearWord(cost, sounds) for word, cost in found for sounds in to_sounds(word)[:1]]
