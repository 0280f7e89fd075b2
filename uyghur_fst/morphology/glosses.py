"""Interlinear glosses, from tags.tsv and class-glosses.tsv in grammars/tables."""

import re
from collections.abc import Iterable, Iterator
from functools import cache

from uyghur_fst.morphology.meanings import senses_of
from uyghur_fst.morphology.readings import is_default
from uyghur_fst.morphology.results import Analysis, Morpheme
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.resources.tables import table
from uyghur_fst.text.capitals import has_inner_capital, with_capitals_of

GUESS_MARK = "?"

_NAMES = ("Prop", "Letter")  # a letter by itself is an initial or a list mark
_REMARK = re.compile(r"\([^)]*\)")
# The Leipzig rules keep spaces, hyphens and equals signs for boundaries. Points join the words of one gloss.
_BETWEEN_WORDS = re.compile(r"[\s,.=-]+")


@cache
def _glosses() -> dict[tuple[str, str, str], str]:
    """By tag, word class and the tag before it. An empty one of these stands for any."""
    rows = table("tags") + table("class-glosses")
    return {(row["tag"], row.get("class", ""), row.get("after", "")): row["gloss"] for row in rows}


@cache
def slots() -> dict[str, str]:
    """The slot of each tag."""
    return {row["tag"]: row["slot"] for row in table("tags")}


def gloss_of_tag(tag: str, word_class: str = "") -> str:
    return _glosses().get((tag, word_class, ""), _glosses().get((tag, "", ""), ""))


def is_unglossed(tag: str, word_class: str, before: str) -> bool:
    """Whether a gloss may say nothing of this tag, in this class and after that tag."""
    if (tag, word_class, before) in _glosses():
        return not _glosses()[tag, word_class, before]
    return is_default(tag) or slots().get(tag) == "class" or not gloss_of_tag(tag, word_class)


@cache
def tags_by_gloss() -> dict[str, tuple[str, ...]]:
    """The tags that each abbreviation may stand for."""
    glossed = [(gloss, tag) for (tag, _, _), gloss in _glosses().items()]
    glossed += [(row["abbreviation"], row["tag"]) for row in table("gloss-abbreviations") if row["tag"]]
    return {gloss: tuple(tag for other, tag in glossed if other == gloss) for gloss, _ in glossed if gloss}


def gloss_of_meaning(meaning: str) -> str:
    """The first sense as one gloss: `go.out` for `go out; climb`."""
    sense = next(iter(senses_of(_REMARK.sub("", meaning))), meaning)
    return _BETWEEN_WORDS.sub(".", sense).strip(".")


def _as_itself(lemma: str) -> str:
    """In Latin letters, like the rest of a line of glosses."""
    sounds = () if has_inner_capital(lemma) else to_sounds(lemma)
    return write(sounds[0], "latin") if sounds else lemma


def is_glossed_as_itself(analysis: Analysis) -> bool:
    return analysis.pos in _NAMES or any(map(str.isdigit, analysis.lemma))


def stem_gloss(analysis: Analysis) -> str:
    """The first sense of the lemma. A name or a number is itself, and a stem with no meaning is its class."""
    mark = GUESS_MARK if analysis.guessed else ""
    if any(map(str.isdigit, analysis.lemma)):
        return _as_itself(analysis.lemma).replace("-", "–")
    if analysis.pos in _NAMES:
        name = _as_itself(analysis.lemma)
        parts = (part if part != part.lower() else with_capitals_of("A", part) for part in name.split("-"))
        return ".".join(parts) + mark
    return mark or gloss_of_meaning(analysis.meaning or "") or gloss_of_tag(analysis.pos)


def glosses_of(morphemes: Iterable[Morpheme], stem: str | None = None) -> Iterator[str]:
    """The gloss of each morpheme of a word: `come`, `PST.1SG`. Without `stem`, the first has its class.

    A tag is read in the last class before it. The gloss is empty for a morpheme with no tag of its own.
    """
    word_class = before = ""
    for index, morpheme in enumerate(morphemes):
        parts = [stem] if stem and not index else []
        defaults: list[str] = []
        for tag in morpheme.tags:
            if slots().get(tag) == "class":
                parts += [] if word_class or stem else [gloss_of_tag(tag)]
                word_class = tag
            elif (tag, word_class, before) in _glosses():
                parts.append(_glosses()[tag, word_class, before])
            else:
                (defaults if is_default(tag) else parts).append(gloss_of_tag(tag, word_class))
            before = tag
        yield ".".join(filter(None, parts)) or ".".join(filter(None, defaults))
