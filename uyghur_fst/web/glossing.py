"""Running text as interlinear lines: `segment` and `spell` side by side, with the punctuation put back."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from uyghur_fst import Analysis, Morpheme, Uyghur
from uyghur_fst.morphology.glosses import glosses_of
from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.scripts import Script

Direction = Literal["ltr", "rtl"]

_MARKS = re.compile(r"\S+")
_DIRECTIONS: dict[str, Direction] = {"L": "ltr", "R": "rtl", "AL": "rtl"}


@dataclass(frozen=True, slots=True)
class MorphemeGloss:
    written: str
    underlying: str
    tags: tuple[str, ...]
    gloss: str


@dataclass(frozen=True, slots=True)
class GlossedToken:
    """`word` is as given and `written` is in the script asked for. Punctuation has no morphemes."""

    word: str
    start: int
    end: int
    written: str
    direction: Direction | None
    flagged: bool
    analysis: Analysis | None
    morphemes: tuple[MorphemeGloss, ...]


@dataclass(frozen=True, slots=True)
class GlossedLine:
    line: int
    direction: Direction
    tokens: tuple[GlossedToken, ...]


def _with_gloss(morpheme: Morpheme, gloss: str) -> MorphemeGloss:
    return MorphemeGloss(morpheme.written, morpheme.underlying, morpheme.tags, gloss)


def _direction(word: str) -> Direction | None:
    kinds = (unicodedata.bidirectional(character) for character in word if character.isalpha())
    return next(filter(None, map(_DIRECTIONS.get, kinds)), None)


def _tokens(uyghur: Uyghur, line: str, script: Script | None) -> Iterator[GlossedToken]:
    flagged = {place for word in uyghur.spell(line, suggestions=0) for place in range(word.start, word.end)}

    def token(
        start: int, end: int, analysis: Analysis | None = None, morphemes: tuple[Morpheme, ...] = ()
    ) -> GlossedToken:
        word = line[start:end]
        written = uyghur.convert(word, script) if script else word
        is_flagged = bool(morphemes) and start in flagged
        glossed = tuple(map(_with_gloss, morphemes, glosses_of(morphemes)))
        return GlossedToken(word, start, end, written, _direction(written), is_flagged, analysis, glossed)

    def marks(start: int, end: int) -> Iterator[GlossedToken]:
        return (token(*mark.span()) for mark in _MARKS.finditer(line, start, end))

    done = 0
    for word in uyghur.segment(line, script=script):
        yield from marks(done, word.start)
        yield token(word.start, word.end, word.analysis, word.morphemes)
        done = word.end
    yield from marks(done, len(line))


def gloss(uyghur: Uyghur, text: str, script: Script | None = None) -> Iterator[GlossedLine]:
    """The lines that are not blank. A line runs the way most of its words do, whichever comes first."""
    for number, line in enumerate(LINE_END.split(text), 1):
        if line.strip():
            tokens = tuple(_tokens(uyghur, line, script))
            directions = [token.direction for token in tokens]
            is_rtl = directions.count("rtl") >= max(1, directions.count("ltr"))
            yield GlossedLine(number, "rtl" if is_rtl else "ltr", tokens)
