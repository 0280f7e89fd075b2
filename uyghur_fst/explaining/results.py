"""What `explain` returns. `dataclasses.asdict` makes each ready for JSON."""

from dataclasses import dataclass

from uyghur_fst.morphology.results import Analysis


@dataclass(frozen=True, slots=True)
class GlossedMorpheme:
    """`latin` and `underlying` are in Latin letters whatever the script of `written`."""

    written: str
    latin: str
    underlying: str
    gloss: str
    tags: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Change:
    """An underlying symbol that is written as another sound, or as none. `morpheme` counts from 0."""

    morpheme: int
    underlying: str
    sound: str
    rules: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class StemFlag:
    flag: str
    meaning: str


@dataclass(frozen=True, slots=True)
class LemmaPart:
    """A verb's root, or a `voice` suffix inside its lemma. `verb` is the stem that ends with this part."""

    written: str
    voice: str
    verb: str


@dataclass(frozen=True, slots=True)
class Reading:
    """How the grammar makes a word under one analysis. A lemma that is its own root has no `lemma_parts`."""

    analysis: Analysis
    morphemes: tuple[GlossedMorpheme, ...]
    changes: tuple[Change, ...]
    flags: tuple[StemFlag, ...]
    lemma_parts: tuple[LemmaPart, ...] = ()


@dataclass(frozen=True, slots=True)
class Fault:
    """Sounds in Latin letters; either may be empty. There are no `rules` behind a slip of a letter."""

    typed: str
    expected: str
    rules: tuple[str, ...]
    message: str


@dataclass(frozen=True, slots=True)
class Correction:
    """The legal form nearest to a rejected word."""

    form: str
    faults: tuple[Fault, ...]
    reading: Reading


@dataclass(frozen=True, slots=True)
class Explanation:
    """`accepted` is whether `spell` lets the word pass. If it does not, the `readings` are guesses."""

    word: str
    accepted: bool
    readings: tuple[Reading, ...]
    nearest: Correction | None
