"""Write a batch of stemmed text in each output format."""

from collections.abc import Sequence
from json.encoder import encode_basestring

from uyghur_fst.api import Uyghur
from uyghur_fst.stemming.results import StemmedWord
from uyghur_fst.stemming.stemmer import Method, Stemmer
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script
from uyghur_fst.text.tokenizer import MAX_TOKEN_LENGTH

_CACHED_RECORDS = 1 << 17


class StemWriter:
    """Call it with a batch of text to get the bytes to write. It pickles, for worker processes."""

    def __init__(
        self,
        uyghur: Uyghur,
        output_format: str,
        script: Script | None,
        method: Method,
        model: str | None,
        crf_model: str | None,
    ) -> None:
        self._arguments = uyghur, output_format, script, method, model, crf_model
        self._stemmer, self._script = Stemmer(uyghur.analyzer, method, model, crf_model), script
        self._render = {"text": self._text, "jsonl": self._jsonl, "plain": self._plain}[output_format]
        # Keyed by identity, which is quick to hash. Each entry keeps its object alive, so no id is reused.
        self._records: dict[int, tuple[bytes, int, StemmedWord]] = {}

    def __reduce__(self) -> tuple[type["StemWriter"], tuple[object, ...]]:
        return type(self), self._arguments

    def __call__(self, batch: list[Piece]) -> bytes:
        self._stemmer.prepare(" ".join([piece.text for piece in batch]), self._script)
        return self._render(batch)

    def _words(self, piece: Piece) -> list[StemmedWord]:
        return [found for _, found in self._stemmer.stem_line(piece.text, self._script)]

    def _text(self, batch: Sequence[Piece]) -> bytes:
        words = (found for piece in batch for found in self._words(piece))
        return "".join([f"{one.word}\t{' +'.join([one.stem, *one.suffixes])}\n" for one in words]).encode()

    def _plain(self, batch: Sequence[Piece]) -> bytes:
        lines = (
            " ".join([found.stem for found in self._words(piece)]) + ("\n" if piece.ends_line else " ")
            for piece in batch
        )
        return "".join(lines).encode()

    def _jsonl(self, batch: Sequence[Piece]) -> bytes:
        records: list[bytes] = []
        cached = self._records.get
        for _, line, offset, text, _ in batch:
            place = b'%d, "start": %%d, "end": %%d}\n' % line
            for start, found in self._stemmer.stem_line(text, self._script, offset):
                record, length, _ = cached(id(found)) or self._record(found)
                records += record, place % (start, start + length)
        return b"".join(records)

    def _record(self, found: StemmedWord) -> tuple[bytes, int, StemmedWord]:
        """The record up to its line number."""
        word, stem = encode_basestring(found.word), encode_basestring(found.stem)
        suffixes = ", ".join(map(encode_basestring, found.suffixes))
        record = f'{{"word": {word}, "stem": {stem}, "suffixes": [{suffixes}], "line": '
        entry = record.encode(), len(found.word), found
        if len(self._records) >= _CACHED_RECORDS:
            self._records.clear()
        if len(found.word) <= MAX_TOKEN_LENGTH:
            self._records[id(found)] = entry
        return entry
