"""Restrict a measurement to the stems that a dictionary has."""

from collections.abc import Callable
from pathlib import Path

from uyghur_fst.corpora.word_lists import read_dictionary
from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.sounds import to_sounds


def headword_test(path: str | Path, encoding: str | None = None) -> Callable[[str], bool]:
    """Whether a stem is a nominal or a verb in a dictionary laid out like the 2009 spelling dictionary."""
    stems = {entry.stem for entry in read_dictionary(path, encoding) if entry.word_class in ("Noun", "Verb")}
    if not stems:
        raise UyghurError(f"{path}: no headwords")
    return lambda stem: not stems.isdisjoint(to_sounds(stem))
