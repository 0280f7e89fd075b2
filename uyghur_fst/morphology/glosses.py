"""Interlinear glosses, from tags.tsv and class-glosses.tsv in grammars/tables."""

from collections.abc import Iterable, Iterator
from functools import cache

from uyghur_fst.morphology.results import Morpheme
from uyghur_fst.resources.tables import table


@cache
def _glosses() -> dict[tuple[str, str], str]:
    """By tag and word class. The empty class stands for any."""
    return {
        (row["tag"], row.get("class", "")): row["gloss"] for row in table("tags") + table("class-glosses")
    }


@cache
def _classes() -> set[str]:
    return {row["tag"] for row in table("tags") if row["slot"] == "class"}


def glosses_of(morphemes: Iterable[Morpheme]) -> Iterator[str]:
    """The gloss of each morpheme of a word: `V`, `PST.1SG`. A tag is read in the last class before it."""
    known, word_class = _glosses(), ""
    for morpheme in morphemes:
        parts = []
        for tag in morpheme.tags:
            word_class = tag if tag in _classes() else word_class
            parts.append(known.get((tag, word_class), known.get((tag, ""))))
        yield ".".join(filter(None, parts))
