"""Running text as interlinear lines: `segment`, `spell` and `convert` side by side, with the punctuation."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from uyghur_fst import Analysis, Morpheme, Uyghur
from uyghur_fst.glossing.results import FoundStem
from uyghur_fst.morphology.glosses import glosses_of
from uyghur_fst.spelling.speller import Misspelling
from uyghur_fst.stemming import SegmentedToken
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.edits import edited
from uyghur_fst.text.scripts import Script, script_of
from uyghur_fst.web.languages import is_english, may_be_english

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
class Correction:
    """What should stand from `start` to `end`. It `joins` the tokens of a word that was typed in parts.

    `form` is in the script and capitals that were typed, and `written` is in the script asked for.
    """

    start: int
    end: int
    form: str
    written: str
    joins: bool


@dataclass(frozen=True, slots=True)
class GlossedToken:
    """`word` is as given and `written` is in the script asked for. Punctuation has no morphemes."""

    word: str
    start: int
    end: int
    written: str
    direction: Direction | None
    flagged: bool = False
    analysis: Analysis | None = None
    morphemes: tuple[MorphemeGloss, ...] = ()
    correction: Correction | None = None
    phrase: FoundStem | None = None
    foreign: bool = False
    english: bool = False


@dataclass(frozen=True, slots=True)
class GlossedLine:
    line: int
    direction: Direction
    tokens: tuple[GlossedToken, ...]
    english: bool


def _with_gloss(morpheme: Morpheme, gloss: str) -> MorphemeGloss:
    return MorphemeGloss(morpheme.written, morpheme.underlying, morpheme.tags, gloss)


def _direction(word: str) -> Direction | None:
    kinds = (unicodedata.bidirectional(character) for character in word if character.isalpha())
    return next(filter(None, map(_DIRECTIONS.get, kinds)), None)


class _Line:
    """Each word is judged in its line: by itself, Nokia would be converted, and `ke` would be a word."""

    def __init__(self, uyghur: Uyghur, text: str, script: Script | None) -> None:
        self._uyghur, self._text, self._script = uyghur, text, script
        self._words = list(uyghur.segment(text, script=script))
        self.is_english = is_english((word.word for word in self._words), uyghur.analyzer)
        # With no script asked for, any converter can say what is foreign.
        converter = uyghur.converter(script or "arabic")
        self._edits = {
            place: edit
            for edit in (converter.edits(text) if script and not self.is_english else ())
            for place in range(edit[0], edit[1])
        }
        self._foreign = {place for start, end in converter.foreign_spans(text) for place in range(start, end)}
        self._is_all_foreign = self.is_english or (
            len(self._words) > 1 and self._foreign.issuperset(word.start for word in self._words)
        )
        flags = () if self._is_all_foreign else uyghur.spell(text, suggestions=0)
        self._flags = {place: flag for flag in flags for place in range(flag.start, flag.end)}
        self._phrases = {word.start: word.phrase for word in uyghur.gloss(text, script)}

    def tokens(self) -> Iterator[GlossedToken]:
        done = 0
        for word in self._words:
            yield from self._marks(done, word.start)
            yield self._foreign_word(word) if self._is_foreign(word) else self._uyghur_word(word)
            done = word.end
        yield from self._marks(done, len(self._text))

    def _converted(self, text: str) -> str:
        return self._uyghur.convert(text, self._script) if self._script else text

    def _written(self, start: int, end: int) -> str:
        """A token as it stands in the converted line."""
        word = self._text[start:end]
        edits = sorted({self._edits[place] for place in range(start, end) if place in self._edits})
        if all(start <= first and last <= end for first, last, _ in edits):
            return edited(word, ((first - start, last - start, new) for first, last, new in edits))
        # A hyphenated pair is converted whole, and may keep a foreign member.
        return word if word in edits[0][2] else self._converted(word)

    def _token(self, start: int, end: int) -> GlossedToken:
        written = self._written(start, end)
        return GlossedToken(self._text[start:end], start, end, written, _direction(written))

    def _marks(self, start: int, end: int) -> Iterator[GlossedToken]:
        return (self._token(*mark.span()) for mark in _MARKS.finditer(self._text, start, end))

    def _is_foreign(self, word: SegmentedToken) -> bool:
        """`convert` also leaves alone some misspellings, which `spell` flags."""
        return self._is_all_foreign or (word.start in self._foreign and word.start not in self._flags)

    def _foreign_word(self, word: SegmentedToken) -> GlossedToken:
        token = self._token(word.start, word.end)
        whole = MorphemeGloss(token.written, word.word, (), "")
        return replace(token, morphemes=(whole,), foreign=True, english=may_be_english(word.word))

    def _uyghur_word(self, word: SegmentedToken) -> GlossedToken:
        flag = self._flags.get(word.start)
        return replace(
            self._token(word.start, word.end),
            flagged=flag is not None,
            analysis=word.analysis,
            morphemes=tuple(map(_with_gloss, word.morphemes, glosses_of(word.morphemes))),
            correction=(flag and self._joined(flag, word)) or self._meant(word),
            phrase=self._phrases.get(word.start),
        )

    def _joined(self, flag: Misspelling, word: SegmentedToken) -> Correction | None:
        """A flag that is wider than a token is on a broken word. Its first suggestion needs no search."""
        if flag.word == word.word:
            return None
        for again in self._uyghur.spell(flag.word, suggestions=1):
            if again.word == flag.word and again.suggestions:
                form = again.suggestions[0]
                return Correction(flag.start, flag.end, form, self._converted(form), joins=True)
        return None

    def _meant(self, word: SegmentedToken) -> Correction | None:
        if not word.analysis or not word.analysis.standard:
            return None
        written = with_capitals_of(word.word, word.analysis.standard)
        typed = self._uyghur.convert(word.analysis.standard, script_of(word.word) or "latin")
        return Correction(word.start, word.end, with_capitals_of(word.word, typed), written, joins=False)


def gloss(uyghur: Uyghur, text: str, script: Script | None = None) -> Iterator[GlossedLine]:
    """The lines that are not blank. A line runs the way most of its words do, whichever comes first."""
    for number, given in enumerate(LINE_END.split(text), 1):
        if given.strip():
            line = _Line(uyghur, given, script)
            tokens = tuple(line.tokens())
            directions = [token.direction for token in tokens]
            is_rtl = directions.count("rtl") >= max(1, directions.count("ltr"))
            yield GlossedLine(number, "rtl" if is_rtl else "ltr", tokens, line.is_english)
