"""What glossing and the English search return."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from uyghur_fst.morphology.results import Analysis

SUFFIX, CLITIC, SPACE = "-", "=", " "


def without_boundaries(text: str) -> str:
    """A hyphen that has no gloss becomes a dash, so that a word and its gloss have as many."""
    return text.replace(SUFFIX, "–")


@dataclass(frozen=True, slots=True)
class FoundStem:
    """A lemma as `paradigm` and `generate` take it. That of a phrasal verb is several words."""

    lemma: str
    pos: str
    meaning: str


@dataclass(frozen=True, slots=True)
class GlossedWord:
    """A word of running text. `line` counts from 1; `start` and `end` are offsets into that line.

    `morphemes` are as written, or as meant if the word is misspelled, with one of `glosses` for each.
    Between each two stands one of `boundaries`: a hyphen before a suffix, an equals sign before a clitic,
    or a space between words that were run together.
    `phrase` is the phrasal verb that ends with this word, if it has a meaning.
    """

    word: str
    line: int
    start: int
    end: int
    morphemes: tuple[str, ...]
    glosses: tuple[str, ...]
    boundaries: tuple[str, ...]
    analysis: Analysis | None
    phrase: FoundStem | None = None

    @property
    def segmented(self) -> str:
        """`kitab-lir-imiz-da`"""
        return self._joined(list(map(without_boundaries, self.morphemes)))

    @property
    def gloss(self) -> str:
        """`book-PL-1PL.POSS-LOC`"""
        return self._joined(list(self.glosses))

    def apart(self) -> Iterator["GlossedWord"]:
        """Itself, or each of the words that were run together in it. The last has the analysis."""
        first = 0
        for end, boundary in enumerate((*self.boundaries, SPACE), 1):
            if boundary == SPACE:
                own, between = slice(first, end), self.boundaries[first : end - 1]
                word = replace(
                    self, morphemes=self.morphemes[own], glosses=self.glosses[own], boundaries=between
                )
                yield word if end == len(self.morphemes) else replace(word, analysis=None, phrase=None)
                first = end

    def _joined(self, parts: list[str]) -> str:
        return "".join(boundary + part for boundary, part in zip(("", *self.boundaries), parts, strict=True))
