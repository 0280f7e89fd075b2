"""A foreign stem with a Uyghur suffix (DNAنىڭ) is analyzed as a listed noun with that suffix would be."""

from collections.abc import Callable
from typing import NamedTuple

from uyghur_fst.resources.transducers import Result
from uyghur_fst.text.foreign import on_stand_ins, split_foreign


class StandIn(NamedTuple):
    stem: str  # the foreign one, as typed
    link: str  # a hyphen or an apostrophe, or nothing
    noun: str  # the listed one
    word: str  # the listed noun with the suffix, clean
    results: list[Result]  # with the foreign stem as their lemma


def find_stand_in(token: str, listed: Callable[[str], list[Result]]) -> StandIn | None:
    """None unless the lexicon confirms that what follows the foreign stem is a noun's suffix."""
    if not (split := split_foreign(token)):
        return None
    stem, link, suffix = split
    for noun, word in on_stand_ins(suffix):
        results = [
            (stem + text.removeprefix(noun), cost)
            for text, cost in listed(word)
            if text.startswith(f"{noun}+Noun+")
        ]
        if results:
            return StandIn(stem, link, noun, word, results)
    return None
