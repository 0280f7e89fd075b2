"""Write a batch of stemmed text in each output format."""

from collections.abc import Sequence
from json.encoder import encode_basestring

from uyghur_fst.api import Uyghur
from uyghur_fst.stemming.context import Link
from uyghur_fst.stemming.decoding import Option
from uyghur_fst.stemming.results import StemmedWord
from uyghur_fst.stemming.stemmer import Method, Stemmer
from uyghur_fst.text.new_tokens import NewTokens
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script
from uyghur_fst.text.tokenizer import MAX_TOKEN_LENGTH

_CACHED_RECORDS = 1 << 17


# An option as plain values, which pass between processes many times quicker than objects.
_Plain = tuple[float, tuple[str, ...], str, tuple[str, ...], bool]


class StemWriter:
    """Call it with a batch of text to get the bytes to write. `prepare` and `remember` fill its cache."""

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
        self.new_tokens = NewTokens()
        # Keyed by identity, which is quick to hash. Each entry keeps its object alive, so no id is reused.
        self._records: dict[int, tuple[bytes, int, StemmedWord]] = {}

    def __reduce__(self) -> tuple[type["StemWriter"], tuple[object, ...]]:
        return type(self), self._arguments

    def prepare(self, tokens: list[str]) -> dict[str, list[_Plain]]:
        words = [word for token in tokens for word in self._stemmer.analyzer.parts(token)]
        return {
            word: [
                (score, tuple(link), one.stem, one.suffixes, is_word) for score, link, one, is_word in options
            ]
            for word, options in self._stemmer.options_of(words, self._script).items()
        }

    def remember(self, prepared: dict[str, list[_Plain]]) -> None:
        options = {
            word: tuple(
                [
                    Option(score, Link(*link), StemmedWord(word, stem, suffixes, None), is_word)
                    for score, link, stem, suffixes, is_word in plain
                ]
            )
            for word, plain in prepared.items()
        }
        if self._stemmer.remember(options, self._script):
            self.new_tokens.forget()

    def __call__(self, batch: list[Piece]) -> bytes:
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
