"""Write stems and morphemes in each output format."""

import json
from abc import abstractmethod
from collections.abc import Iterator
from json.encoder import encode_basestring

from uyghur_fst.api import Uyghur
from uyghur_fst.choosing.scored_readings import ScoredReading
from uyghur_fst.choosing.views import View
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.output.records import placed_records
from uyghur_fst.output.writer import Writer
from uyghur_fst.stemming import Method, Stemmer, TextSegmenter
from uyghur_fst.stemming.stemmer import stemmed, voice_suffixes
from uyghur_fst.text.edits import Edit
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script, script_of


def _correction(analysis: Analysis | None) -> str:
    """What a record gains when its word was read as another."""
    if not analysis or not analysis.standard:
        return ""
    return f', "spelling": "corrected", "standard": {encode_basestring(analysis.standard)}'


def _note(analysis: Analysis | None) -> str:
    return f"\t(corrected to {analysis.standard})" if analysis and analysis.standard else ""


class _WordWriter(Writer):
    """A line or a record for each word, made once for each reading of it."""

    def __init__(self, stemmer: Stemmer, output_format: str) -> None:
        self.stemmer, self.output_format = stemmer, output_format
        self._view = View(stemmer, self._encoded)

    @abstractmethod
    def _spell(self, reading: ScoredReading) -> str: ...

    def _encoded(self, reading: ScoredReading) -> bytes:
        return self._spell(reading).encode() if reading.is_word else b""

    def __call__(self, batch: list[Piece]) -> bytes:
        lines = list(self.stemmer.analyzer.tokenizer.lines(piece.text for piece in batch))
        written: list[bytes] = []
        for piece, line in zip(batch, lines, strict=True):
            words = self._view.of_line(line.words)
            if self.output_format == "plain":
                written += b" ".join(filter(None, words)), b"\n" if piece.ends_line else b" "
            else:
                written += words
        return placed_records(batch, lines, written) if self.output_format == "jsonl" else b"".join(written)


class StemWriter(_WordWriter):
    """With `roots`, a verb's root is written as its stem."""

    def __init__(
        self,
        uyghur: Uyghur,
        output_format: str,
        script: Script | None,
        roots: bool,
        method: Method,
        *models: str | None,
    ) -> None:
        super().__init__(Stemmer(uyghur.analyzer, method, *models), output_format)
        self._script, self._roots = script, roots

    def _spell(self, reading: ScoredReading) -> str:
        found = stemmed(reading, self._script)
        stem, suffixes = found.stem, found.suffixes
        if self._roots and found.root != stem:
            stem, suffixes = found.root, (*voice_suffixes(reading, self._script), *suffixes)
        if self.output_format == "plain":
            # Of words that were run together, the reading is that of the last.
            earlier = reading.standard.split()[:-1]
            script = self._script or script_of(reading.word)
            stems = self.stemmer.stem(earlier, script) if earlier else []
            return " ".join([*(one.root if self._roots else one.stem for one in stems), stem])
        if self.output_format == "text":
            return f"{found.word}\t{' +'.join([stem, *suffixes])}{_note(found.analysis)}\n"
        word, stem, root, *rest = map(encode_basestring, (found.word, stem, found.root, *suffixes))
        record = f'{{"word": {word}, "stem": {stem}, "root": {root}, "suffixes": [{", ".join(rest)}]'
        return record + _correction(found.analysis)

    def edits(self, piece: Piece) -> Iterator[Edit]:
        """For a document: each word becomes its stem, and all else stays."""
        line = self.stemmer.analyzer.tokenizer.line(piece.text)
        for start, token, stem in zip(
            line.starts(), line.tokens, self._view.of_line(line.words), strict=True
        ):
            if stem and stem.decode() != token:
                yield start, start + len(token), stem.decode()


class SegmentWriter(_WordWriter):
    def __init__(
        self, uyghur: Uyghur, output_format: str, script: Script | None, *models: str | None
    ) -> None:
        self._uyghur, self._segmenter, self._script = uyghur, TextSegmenter(uyghur.analyzer, *models), script
        super().__init__(self._segmenter.stemmer, output_format)

    def _spell(self, reading: ScoredReading) -> str:
        morphemes, analysis = self._segmenter.morphemes(reading, self._script)
        if self.output_format == "text":
            written = " +".join([morpheme.written for morpheme in morphemes if morpheme.written])
            underlying = "+".join([morpheme.underlying for morpheme in morphemes])
            return f"{reading.word}\t{written}\t{underlying}\t{analysis or '?'}{_note(analysis)}\n"
        parts = [
            {"written": one.written, "underlying": one.underlying, "tags": one.tags} for one in morphemes
        ]
        record = {"word": reading.word, "morphemes": parts, "analysis": analysis and str(analysis)}
        return json.dumps(record, ensure_ascii=False).removesuffix("}") + _correction(analysis)

    def _joined(self, piece: Piece) -> str:
        text = self._uyghur.convert(piece.text, self._script) if self._script else piece.text
        if self.output_format == "underlying":
            return self._segmenter.underlying(text) + "\n" * piece.ends_line
        return self._segmenter.joined(text, not piece.ends_line) + "\n" * piece.ends_line

    def __call__(self, batch: list[Piece]) -> bytes:
        joined = self.output_format in ("joined", "underlying")
        return "".join(map(self._joined, batch)).encode() if joined else super().__call__(batch)
