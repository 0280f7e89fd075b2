"""Cut running text into morphemes, each word by the reading that the chooser gave for it."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from uyghur_fst.choosing.features import tags_of
from uyghur_fst.choosing.scored_readings import ScoredReading
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.results import Analysis, Morpheme
from uyghur_fst.morphology.segmenter import Segmenter
from uyghur_fst.stemming.results import SegmentedToken
from uyghur_fst.stemming.splitting import SuffixSplitter
from uyghur_fst.stemming.stemmer import Stemmer, stemmed, written_pieces
from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import SCRIPTS, Script, check_script
from uyghur_fst.text.tokenizer import Line

_CACHED_ENDINGS = 1 << 15


class TextSegmenter:
    """The models are those of a `Stemmer` with the method `context`."""

    def __init__(
        self, analyzer: Analyzer, model: str | Path | None = None, crf_model: str | Path | None = None
    ) -> None:
        self.stemmer = Stemmer(analyzer, "context", model, crf_model)
        self._segmenter, self._splitter = Segmenter(analyzer), SuffixSplitter(self.stemmer)
        self._tags: dict[tuple[str, tuple[str, ...]], list[tuple[str, ...]]] = {}
        self._segmented = {
            script: WordMemo(partial(self.morphemes, script=script)) for script in (None, *SCRIPTS)
        }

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
        return self._splitter.written(text, unfinished)

    def underlying(self, text: str) -> str:
        """Like `joined`, with each suffix in its underlying form and punctuation apart: `kitab +lAr +DA .`"""
        return self._splitter.underlying(text)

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
