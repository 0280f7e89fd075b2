"""One input of any format: read its text, or write it back with the text changed."""

import codecs
from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING

from uyghur_fst.documents import plain
from uyghur_fst.documents.formats import FORMATS, format_of, too_large, unread_format_warning
from uyghur_fst.errors import UyghurError
from uyghur_fst.text.decoding import Encoding, decode, find_encoding
from uyghur_fst.text.edits import Edit
from uyghur_fst.text.reading import STANDARD_INPUT, Piece, cut_into_lines, read_chunks, with_progress

if TYPE_CHECKING:
    from uyghur_fst.documents.blocks import Input

# Given a piece of text, says what to change in it.
Editor = Callable[[Piece], Iterable[Edit]]

_PIECES_IN_A_BATCH = 1000
_CHUNK_SIZE = 1 << 16


class Document:
    """A file ("-" is standard input), or its content as bytes.

    Without `format`, the extension decides. `fields` are the keys, columns or elements that hold text.
    `warning` is set if the extension names a structure that will be read as plain text.
    """

    def __init__(
        self,
        source: str | Path | bytes,
        format: str | None = None,
        fields: str | Sequence[str] = (),
        encoding: str | None = None,
        *,
        name: str | None = None,
    ) -> None:
        self._source = source if isinstance(source, bytes) else str(source)
        self.name = name or ("<bytes>" if isinstance(source, bytes) else str(source))
        if self.name == "-":
            self.name = STANDARD_INPUT
        self.format = format or format_of(self.name)
        if self.format not in FORMATS:
            raise UyghurError(f"unknown format {format!r}: use {', '.join(FORMATS)}")
        self.warning = None if format else unread_format_warning(self.name)
        self._fields = (fields,) if isinstance(fields, str) else tuple(fields)
        if self._fields and not FORMATS[self.format].has_fields:
            raise UyghurError(
                f"{self.name}: --field needs keys or columns, and this is read as {self.format}"
            )
        self._encoding = encoding
        self._is_word: Callable[[str], bool] | None = None

    def with_lexicon(self, is_word: Callable[[str], bool]) -> "Document":
        """The same document, which asks `is_word` whether a header, a label or a menu's word is Uyghur."""
        document = copy(self)
        document._is_word = is_word
        return document

    def batches(self, *, menu_keys: bool = False) -> Iterator[list[Piece]]:
        """The text without its markup, as it arrives. `Piece.place` finds a word in the file as given.

        Plain text comes whole, unless `menu_keys` takes the & or _ out of a word such as Saq&lash.
        """
        if self.format == "text":
            for batch in cut_into_lines(self._decoded()[1], self.name):
                yield plain.without_menu_keys(batch, self._is_word) if menu_keys else batch
        elif self.format == "docx":
            yield from _in_batches(self._reader().pieces(self._whole(), self.name))
        else:
            given = self._input(*self._decoded(), is_rewritten=False)
            for blocks in self._reader().read(given):
                yield from _in_batches(
                    piece for block in blocks if block.stretches for _, piece in block.pieces(given)
                )

    def pieces(self) -> Iterator[Piece]:
        for batch in self.batches():
            yield from batch

    def rewritten(
        self, editor: Editor, *, as_utf8: bool = False, script: str | None = None
    ) -> Iterator[bytes]:
        """The same document with the editor's changes, as it arrives.

        It keeps its encoding and byte-order mark, unless `as_utf8` or the encoding lacks Uyghur letters.
        If the editor converts, name its `script`, and the declarations of script and direction follow.
        """
        if self.format == "docx":
            yield self._reader().rewritten(self._whole(), self.name, editor, script)
            return
        encoding, texts = self._decoded()
        written = self._encoding_to_write(encoding, as_utf8)
        if self.format == "text":
            texts = plain.rewritten(texts, self.name, editor, self._is_word)
        elif FORMATS[self.format].max_size:
            texts = self._rewritten_whole(encoding, written, texts, editor, script)
        else:
            texts = self._rewritten_texts(self._input(encoding, texts, is_rewritten=True), editor)
        yield from _encoded(texts, written, self.format)

    def save(self, path: str | Path, editor: Editor, *, script: str | None = None) -> None:
        """Write the changed document whole, or not at all. The path may be the document's own."""
        from uyghur_fst.text.writing import written_whole

        with written_whole(path) as stream:
            stream.writelines(self.rewritten(editor, script=script))

    def _encoding_to_write(self, read_as: Encoding, as_utf8: bool) -> Encoding:
        has_escapes = self.format in ("html", "xml") or (self.format, read_as.name) == (
            "properties",
            "iso8859-1",
        )
        if as_utf8 or not (read_as.name.startswith("utf") or has_escapes):
            return Encoding("utf-8")
        return Encoding(read_as.name.removesuffix("-sig"), read_as.mark)

    def _rewritten_texts(self, given: "Input", editor: Editor) -> Iterator[str]:
        for blocks in self._reader().read(given):
            parts: list[str] = []
            size = 0
            for block in blocks:
                for part in block.rewritten(given, editor):
                    parts.append(part)
                    if (size := size + len(part)) > _CHUNK_SIZE:
                        yield "".join(parts)
                        parts, size = [], 0
            yield "".join(parts)

    def _rewritten_whole(
        self, read_as: Encoding, written: Encoding, texts: Iterator[str], editor: Editor, script: str | None
    ) -> Iterator[str]:
        """Nothing is written of a document that turns out to be broken."""
        from uyghur_fst.documents.blocks import Change, edited_in_parts

        markup = "".join(texts)
        change = Change(script, written.name, bool(written.mark), markup.isascii())
        parts = list(self._rewritten_texts(self._input(read_as, [markup], is_rewritten=True), editor))
        if not hasattr(self._reader(), "redeclared"):
            return iter(parts)
        del markup  # so that the old text and two copies of the new are not held at once
        markup = "".join(parts)
        parts.clear()
        given = self._input(read_as, [markup], is_rewritten=True)
        return edited_in_parts(markup, self._reader().redeclared(given, change))

    def _reader(self) -> ModuleType:
        return import_module(f"{__package__}.{FORMATS[self.format].module}")

    def _input(self, encoding: Encoding, texts: Iterable[str], is_rewritten: bool) -> "Input":
        from uyghur_fst.documents.blocks import Input

        return Input(self.name, self.format, self._fields, texts, encoding.name, is_rewritten, self._is_word)

    def _chunks(self) -> Iterable[bytes]:
        source = self._source
        return _in_chunks(source) if isinstance(source, bytes) else with_progress(read_chunks(source), source)

    def _whole(self) -> bytes:
        limit, data = FORMATS[self.format].max_size, bytearray()
        for chunk in self._chunks():
            data += chunk
            if limit and len(data) > limit:
                raise too_large(self.name, limit)
        return bytes(data)

    def _decoded(self) -> tuple[Encoding, Iterator[str]]:
        named, chunks, errors = self._encoding, self._chunks(), "strict"
        if FORMATS[self.format].max_size:
            from uyghur_fst.documents.charsets import AS_BROWSERS_DO, declared_encoding

            data = self._whole()
            named, chunks = named or declared_encoding(data, self.format, self.name), _in_chunks(data)
            errors = AS_BROWSERS_DO if self.format == "html" else errors
        encoding, chunks = find_encoding(chunks, named)
        return encoding, decode(chunks, self.name, encoding.name, errors)


def _in_chunks(data: bytes) -> Iterator[bytes]:
    return (data[start : start + _CHUNK_SIZE] for start in range(0, len(data), _CHUNK_SIZE))


def _in_batches(pieces: Iterable[Piece]) -> Iterator[list[Piece]]:
    batch: list[Piece] = []
    size = 0
    for piece in pieces:
        batch.append(piece)
        size += len(piece.text)
        if size > _CHUNK_SIZE or len(batch) == _PIECES_IN_A_BATCH:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _encoded(texts: Iterable[str], encoding: Encoding, format: str) -> Iterator[bytes]:
    """A character that the encoding lacks is written as the format escapes it."""
    errors = "strict"
    if not encoding.name.startswith("utf"):
        from uyghur_fst.documents.charsets import ESCAPING

        errors = ESCAPING[format]
    encoder, mark = codecs.getincrementalencoder(encoding.name)(errors), encoding.mark
    for text in texts:
        yield mark + encoder.encode(text, final=True)
        mark = b""
