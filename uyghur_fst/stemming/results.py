"""What stemming and segmenting return."""

from dataclasses import dataclass

from uyghur_fst.morphology.results import Analysis, Morpheme


@dataclass(frozen=True, slots=True)
class StemmedWord:
    """The stem is restored and the suffixes are as written. The CRF's stems may have no analysis."""

    word: str
    stem: str
    suffixes: tuple[str, ...]
    analysis: Analysis | None
    root: str = ""  # the stem without any voice


@dataclass(frozen=True, slots=True)
class StemmedToken:
    """A word of running text. `line` counts from 1; `start` and `end` are offsets into that line."""

    word: str
    line: int
    start: int
    end: int
    stem: str
    suffixes: tuple[str, ...]
    analysis: Analysis | None
    root: str = ""


@dataclass(frozen=True, slots=True)
class SegmentedToken:
    """A word of running text, placed like a `StemmedToken`. With no analysis, its morphemes have no tags."""

    word: str
    line: int
    start: int
    end: int
    morphemes: tuple[Morpheme, ...]
    analysis: Analysis | None
