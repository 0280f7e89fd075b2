"""Cut running text into morphemes, each word by the reading that the chooser gave for it."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from uyghur_fst.choosing.chooser import ScoredReading
from uyghur_fst.choosing.features import tags_of
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.attacher import Attacher
from uyghur_fst.morphology.results import Analysis, Morpheme
from uyghur_fst.morphology.segmenter import Segmenter
from uyghur_fst.stemming.results import SegmentedToken
from uyghur_fst.stemming.stemmer import Stemmer, stemmed, written_pieces
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import SCRIPTS, Script, check_script
from uyghur_fst.text.token_pattern import TOKEN
from uyghur_fst.text.tokenizer import Line

_CACHED_ENDINGS = 1 << 15
# `attach` would read what follows such a word as more of its suffixes.
_BEFORE_A_PLUS = re.compile(r"\s*\+")
_BEFORE_A_PLUS_OR_THE_END = re.compile(r"\s*(?:\+|\Z)")


class TextSegmenter:
    """The models are those of a `Stemmer` with the method `context`."""

    def __init__(
        self, analyzer: Analyzer, model: str | Path | None = None, crf_model: str | Path | None = None
    ) -> None:
        self.stemmer = Stemmer(analyzer, "context", model, crf_model)
        self._segmenter, self._attacher = Segmenter(analyzer), Attacher(analyzer)
        self._tags: dict[tuple[str, tuple[str, ...]], list[tuple[str, ...]]] = {}
        self._segmented = {
            script: WordMemo(partial(self.morphemes, script=script)) for script in (None, *SCRIPTS)
        }
        self._spaced = WordMemo(self._with_spaces)

    def segment_text(self, text: str, script: Script | None = None) -> Iterator[SegmentedToken]:
        """Every word of running text. A line break ends the context."""
        for number, line in enumerate(self.stemmer.analyzer.tokenizer.lines(LINE_END.split(text)), 1):
            yield from self.segment_line(line, script, number)

    def segment_line(
        self, text: str | Line, script: Script | None = None, line: int = 1, offset: int = 0
    ) -> Iterator[SegmentedToken]:
        """The words of a line, or of the part of one that begins at `offset`."""
        check_script(script)
        for start, reading in self.stemmer.choose_line(text, offset):
            morphemes, analysis = self._segmented[script][reading]
            yield SegmentedToken(reading.word, line, start, start + len(reading.word), morphemes, analysis)

    def joined(self, text: str, unfinished: bool = False) -> str:
        """The text with words as `stem +suffix +suffix`, which `attach --join` turns back.

        A word that would not come back letter for letter stays whole. `unfinished` says that the last
        line goes on after this text.
        """
        ends = [*LINE_END.findall(text), ""]
        lines = zip(LINE_END.split(text), ends, strict=True)
        return "".join(self._joined_line(line, unfinished and not end) + end for line, end in lines)

    def _joined_line(self, line: str, unfinished: bool) -> str:
        by_end = {start + len(reading.word): reading for start, reading in self.stemmer.choose_line(line)}
        is_risky = (_BEFORE_A_PLUS_OR_THE_END if unfinished else _BEFORE_A_PLUS).match

        def spaced(token: re.Match[str]) -> str:
            """Of a hyphenated token, only the last word is cut."""
            if not (last := by_end.get(token.end())) or is_risky(line, token.end()):
                return token[0]
            text = token[0].removesuffix(last.word) + self._spaced[last]
            return text if token[0] == last.word or self._attacher.join(text) == token[0] else token[0]

        return TOKEN.sub(spaced, line)

    def _with_spaces(self, reading: ScoredReading) -> str:
        found = stemmed(reading, None)
        if not found.suffixes:
            return reading.word
        text = " +".join([found.stem, *found.suffixes])
        text = text if reading.is_foreign else with_capitals_of(reading.word, text)
        return text if self._attacher.join(text) == reading.word else reading.word

    def morphemes(
        self, reading: ScoredReading, script: Script | None
    ) -> tuple[tuple[Morpheme, ...], Analysis | None]:
        """Those of one reading, and its analysis."""
        found, segmentation = stemmed(reading, script), reading.segmentation
        if not segmentation.analysis and not segmentation.suffixes:
            return (Morpheme(found.stem, found.stem, ()),), None
        pieces = written_pieces(reading, script)
        if segmentation.analysis and reading.lookup.origin == "suffix":
            return (Morpheme(found.stem, found.stem, segmentation.analysis.tags),), found.analysis
        if not segmentation.analysis:
            return tuple(
                Morpheme(*both, ()) for both in zip(pieces, [found.stem, *pieces[1:]], strict=True)
            ), None
        # Words with the same tags and suffixes share the tags out among their morphemes alike.
        if not (tags := self._tags.get(key := (tags_of(segmentation), segmentation.suffixes))):
            spelling = reading.word if reading.is_foreign else "".join(segmentation.pieces)
            tags = [morpheme.tags for morpheme in self._segmenter.segment(spelling, segmentation.analysis)]
            if len(self._tags) < _CACHED_ENDINGS:
                self._tags[key] = tags
        return tuple(map(Morpheme, pieces, [found.stem, *segmentation.suffixes], tags)), found.analysis
