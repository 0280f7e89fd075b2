"""Find words that a space or a hyphen has broken: `uyghur lar`, `mek- tep`."""

import re
from typing import NamedTuple

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.resources.transducers import Result
from uyghur_fst.text.characters import HYPHENS

# What may stand between the parts, and the next part.
NEXT_PART = re.compile(f"[{HYPHENS}] ?| ")

_SUFFIX = "+Suffix"
_MOST_ADDED_COST = 9.0  # by which the whole may be rarer than a part that is a word by itself


class Join(NamedTuple):
    word: str  # clean
    is_of_suffix: bool


def likeliest(analyzer: Analyzer, word: str) -> tuple[str, Result] | None:
    """The clean spelling in which the lexicon knows a word, and its lightest analysis."""
    found = analyzer.look_up(word)
    return (found.spelling, found.results[0]) if found.is_listed and found.spelling else None


def is_suffix(analyzer: Analyzer, word: str) -> bool:
    """Whether a token is likelier a suffix than a word."""
    found = likeliest(analyzer, word)
    return found is not None and _SUFFIX in found[1][0]


def joined(analyzer: Analyzer, first: str, link: str, second: str) -> Join | None:
    """The word that two tokens make, if the second is a suffix or if one of them is no word."""
    if not NEXT_PART.fullmatch(link) or not (first + second).isalpha():
        return None
    if second != second.lower() and not (first + second).isupper():
        return None
    if not (whole := likeliest(analyzer, first + second)) or _SUFFIX in whole[1][0]:
        return None
    word, (_, cost) = whole
    if link == " " and is_suffix(analyzer, second):
        return Join(word, True)
    costs = [found[1][1] for part in (first, second) if (found := likeliest(analyzer, part))]
    return (
        Join(word, False) if not costs or (len(costs) == 1 and cost <= costs[0] + _MOST_ADDED_COST) else None
    )
