"""Cut running text into morphemes, each word by the reading that the stemmer chose for it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from uyghur_fst.morphology.analyzer import Analyzer, in_script
from uyghur_fst.morphology.attacher import Attacher
from uyghur_fst.morphology.segmenter import Segmenter
from uyghur_fst.results import Morpheme
from uyghur_fst.stemming.results import SegmentedToken, StemmedWord
from uyghur_fst.stemming.spelling import arabic_spelling, respell_pieces
from uyghur_fst.stemming.stemmer import Stemmer
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.scripts import Script, script_of, transliterate
from uyghur_fst.text.tokenizer import MAX_TOKEN_LENGTH, TOKEN

_CACHED_WORDS = 1 << 16
# `attach` would read what follows such a word as more of its suffixes.
_BEFORE_A_PLUS = re.compile(r"\s*\+")
_BEFORE_A_PLUS_OR_THE_END = re.compile(r"\s*(?:\+|\Z)")


class TextSegmenter:
    """The models are those of a `Stemmer` with the method `context`."""

    def __init__(
        self, analyzer: Analyzer, model: str | Path | None = None, crf_model: str | Path | None = None
    ) -> None:
        self._analyzer = analyzer
        self._stemmer = Stemmer(analyzer, "context", model, crf_model)
        self._cached_morphemes = lru_cache(_CACHED_WORDS)(self._morphemes)
        self._cached_spaced = lru_cache(_CACHED_WORDS)(self._spaced)

    def segment_text(self, text: str, script: Script | None = None) -> Iterator[SegmentedToken]:
        """Every word of running text. A line break ends the context."""
        for number, line in enumerate(LINE_END.split(text), 1):
            yield from self.segment_line(line, script, number)

    def segment_line(
        self, text: str, script: Script | None = None, line: int = 1, offset: int = 0
    ) -> Iterator[SegmentedToken]:
        """The words of a line, or of the part of one that begins at `offset`."""
        for start, found in self._stemmer.stem_line(text, script, offset):
            cut = self._cached_morphemes if len(found.word) <= MAX_TOKEN_LENGTH else self._morphemes
            end = start + len(found.word)
            yield SegmentedToken(found.word, line, start, end, cut(found, script), found.analysis)

    def joined(self, text: str, unfinished: bool = False) -> str:
        """The text with words as `stem +suffix +suffix`, which `attach --join` turns back.

        A word that would not come back letter for letter stays whole. `unfinished` says that the last
        line goes on after this text.
        """
        ends = [*LINE_END.findall(text), ""]
        lines = zip(LINE_END.split(text), ends, strict=True)
        return "".join(self._joined_line(line, unfinished and not end) + end for line, end in lines)

    def _joined_line(self, line: str, unfinished: bool) -> str:
        by_end = {start + len(found.word): found for start, found in self._stemmer.stem_line(line)}
        is_risky = (_BEFORE_A_PLUS_OR_THE_END if unfinished else _BEFORE_A_PLUS).match

        def spaced(token: re.Match[str]) -> str:
            last = by_end.get(token.end())
            if not last or not last.suffixes or is_risky(line, token.end()):
                return token[0]
            return self._cached_spaced(token[0], last.word, last.stem, last.suffixes)

        return TOKEN.sub(spaced, line)

    def _spaced(self, token: str, last_word: str, stem: str, suffixes: tuple[str, ...]) -> str:
        """Of a hyphenated token, only the last word is cut."""
        text = " +".join([stem, *suffixes])
        text = token.removesuffix(last_word) + with_capitals_of(last_word, text)
        return text if Attacher(self._analyzer).join(text) == token else token

    def _morphemes(self, found: StemmedWord, script: Script | None) -> tuple[Morpheme, ...]:
        spelling = arabic_spelling(found.word, self._analyzer)
        if spelling is None:
            return (Morpheme(found.word, found.word, ()),)
        script = script or script_of(found.word) or "arabic"
        segmenter = Segmenter(self._analyzer)
        if found.analysis and segmenter.align(spelling, analysis := in_script(found.analysis, "arabic")):
            stem, *suffixes = morphemes = segmenter.segment(spelling, analysis)
            pieces = respell_pieces([morpheme.written for morpheme in morphemes], script)
            respelled = zip([replace(stem, underlying=found.stem), *suffixes], pieces, strict=True)
            return tuple(replace(morpheme, written=piece) for morpheme, piece in respelled)
        written = transliterate(spelling, script).removesuffix("".join(found.suffixes))
        return (Morpheme(written, found.stem, ()), *(Morpheme(one, one, ()) for one in found.suffixes))
