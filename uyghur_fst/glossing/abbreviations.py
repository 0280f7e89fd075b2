"""Tell a gloss's abbreviations from its English, and list what they stand for."""

import re
from collections.abc import Iterable, Iterator
from functools import cache

from uyghur_fst.glossing.results import GlossedWord
from uyghur_fst.morphology.glosses import is_glossed_as_itself, stem_gloss
from uyghur_fst.resources.tables import table

_BOUNDARY = re.compile(r"([-=. ])")
_PERSON = re.compile(r"^(\d)(?=\D)")  # The Leipzig rules write a person and a number with no point: 1PL.


@cache
def _meanings() -> dict[str, str]:
    return {row["abbreviation"]: row["meaning"] for row in table("gloss-abbreviations") if row["meaning"]}


def marked(word: GlossedWord) -> Iterator[tuple[str, bool]]:
    """The pieces of a word's gloss, each with whether it is an abbreviation. The 3 of 3-ay is none."""
    gloss = word.gloss
    if word.analysis and is_glossed_as_itself(word.analysis):
        before, itself, after = gloss.partition(stem_gloss(word.analysis))
        if itself:
            yield before + itself, False
            gloss = after
    for part in filter(None, _BOUNDARY.split(gloss)):
        pieces = list(filter(None, _PERSON.split(part)))
        if all(piece in _meanings() for piece in pieces):
            yield from ((piece, True) for piece in pieces)
        else:
            yield part, False


def abbreviations_in(words: Iterable[GlossedWord]) -> dict[str, str]:
    """Each with its meaning, in alphabetical order."""
    used = {piece for word in words for piece, is_abbreviation in marked(word) if is_abbreviation}
    return {abbreviation: _meanings()[abbreviation] for abbreviation in sorted(used)}
