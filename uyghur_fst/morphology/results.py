"""The immutable results that the API returns."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

Spelling = Literal["standard", "pre-2009", "loose", "corrected"]

_TAG = re.compile(r"\^DB|(?<=\+)[^+^]*")


def split_analysis(analysis: str) -> tuple[str, tuple[str, ...]]:
    """The lemma, and the tags without their plus signs. ^DB is one of them."""
    lemma, plus, tags = analysis.partition("+")
    return lemma, tuple(_TAG.findall(plus + tags))


def join_tags(tags: Iterable[str]) -> str:
    """As they are written after a lemma."""
    return "".join(tag if tag == "^DB" else f"+{tag}" for tag in tags)


@dataclass(frozen=True, slots=True)
class Analysis:
    """One reading of a word. `pos` is the class of its lemma, and a lower `cost` is likelier.

    `root` is the lemma without the voice suffixes that are listed as part of it: qil for qilin.
    `meaning` is the lemma's English senses, commonest first: `come; arrive`.
    """

    analysis: str
    lemma: str
    pos: str
    guessed: bool = False
    spelling: Spelling = "standard"
    cost: float = 0.0
    root: str = field(default="", compare=False)  # it follows from the lemma and its class
    probability: float | None = None  # only when it was chosen in context
    standard: str | None = None  # the word that was meant, if the spelling is corrected
    meaning: str | None = field(default=None, compare=False)

    @property
    def tags(self) -> tuple[str, ...]:
        return split_analysis(self.analysis)[1]

    def __str__(self) -> str:
        return self.analysis


@dataclass(frozen=True, slots=True)
class Token:
    """A token exactly as given. `line` counts from 1; `start` and `end` are offsets into that line."""

    word: str
    line: int
    start: int
    end: int
    analyses: tuple[Analysis, ...]

    @property
    def known(self) -> bool:
        """Whether an analysis rests on the lexicon, with no correction."""
        return any(not best.guessed and best.spelling != "corrected" for best in self.analyses[:1])


@dataclass(frozen=True, slots=True)
class Generation:
    """The forms of an analysis or a chain of suffixes, the standard one first."""

    input: str
    forms: tuple[str, ...]
    guessed: bool = False

    def __str__(self) -> str:
        return self.forms[0]


@dataclass(frozen=True, slots=True)
class Morpheme:
    """A stem or suffix. A suffix's `underlying` form is in the grammar's Latin notation: lAr, DA."""

    written: str
    underlying: str
    tags: tuple[str, ...]
