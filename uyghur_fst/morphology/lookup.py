"""The record that a lookup gives for one word. Every task reads it."""

from functools import lru_cache
from typing import Literal

from uyghur_fst.morphology.foreign_stems import ForeignWord
from uyghur_fst.morphology.meanings import SHIPPED_MEANINGS, Meanings
from uyghur_fst.morphology.results import Analysis, Spelling
from uyghur_fst.morphology.roots import root_of
from uyghur_fst.resources.transducers import Result

# Where a word's analyses came from:
#   listed     the lexicons have it as it is typed
#   old        they have it only as it was spelled before 2009
#   loose      they have what a careless or regional spelling stands for
#   corrected  it has a stem that the lexicon lists as often misspelled
#   suffix     it is the suffix of a quotation, a sign or an address
#   foreign    it is a foreign stem with a Uyghur suffix
#   guessed    its stem is in no lexicon
#   none       it has no analysis
Origin = Literal["listed", "old", "loose", "corrected", "suffix", "foreign", "guessed", "none"]

OLD_SPELLING = "+Old"  # the last tag of such a result

# A word whose lightest analysis costs this much is legal, but in text it is seldom what was meant.
IMPROBABLE_COST = 24.0

_CACHED_TAGS = 1 << 15


@lru_cache(_CACHED_TAGS)
def read_tags(tags: str) -> tuple[str, str, bool]:
    """From what follows a result's first plus sign: the tags to show, the class, and whether it is old."""
    shown = tags.removesuffix(OLD_SPELLING)
    return f"+{shown}", tags.partition("+")[0].partition("^")[0], shown != tags


class Lookup:
    """`results` are the transducer's analyses with their costs, lightest first.

    They belong to `spelling`, which is clean and in the word's own script. A foreign word has none.
    """

    __slots__ = ("_analyses", "_meanings", "foreign", "origin", "results", "spelling")

    def __init__(
        self,
        origin: Origin,
        spelling: str | None,
        results: list[Result],
        foreign: ForeignWord | None = None,
        meanings: Meanings = SHIPPED_MEANINGS,
    ) -> None:
        self.origin, self.spelling, self.results, self.foreign = origin, spelling, results, foreign
        self._meanings = meanings
        self._analyses: tuple[Analysis, ...] | None = None

    @property
    def is_listed(self) -> bool:
        return self.origin in ("listed", "old")

    @property
    def is_word(self) -> bool:
        """Whether the lexicon has it, if only in a loose reading. A correction does not count."""
        return self.origin in ("listed", "old", "loose")

    @property
    def is_improbable(self) -> bool:
        return self.is_listed and self.results[0][1] >= IMPROBABLE_COST

    @property
    def is_guessed(self) -> bool:
        return self.origin in ("guessed", "foreign")

    @property
    def analyses(self) -> tuple[Analysis, ...]:
        if self._analyses is None:
            self._analyses = tuple([self._analysis(text, cost) for text, cost in self.results])
        return self._analyses

    def spelling_of(self, is_old: bool) -> Spelling:
        """How one of its analyses is marked."""
        if self.origin == "loose" or self.origin == "corrected":
            return self.origin
        return "pre-2009" if is_old else "standard"

    def meaning_of(self, lemma: str, word_class: str, tags: str) -> str | None:
        """That of one of its analyses. A guess has none, even if a listed word is spelled like its stem."""
        return None if self.is_guessed else self._meanings.of(lemma, word_class, tags, self.spelling)

    def _analysis(self, text: str, cost: float) -> Analysis:
        lemma, _, rest = text.partition("+")
        tags, word_class, is_old = read_tags(rest)
        standard = self.spelling if self.origin == "corrected" else None
        spelling, root = self.spelling_of(is_old), root_of(lemma, word_class)
        meaning = self.meaning_of(lemma, word_class, tags)
        return Analysis(
            lemma + tags, lemma, word_class, self.is_guessed, spelling, cost, root, None, standard, meaning
        )
