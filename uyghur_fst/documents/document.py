"""One input of any format: read its text, or write it back with the text changed."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from importlib import import_module
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from uyghur_fst.documents import plain
from uyghur_fst.documents.formats import FORMATS, format_of, too_large
from uyghur_fst.errors import UyghurError
from uyghur_fst.text.decoding import Encoding, decode, find_encoding
from uyghur_fst.text.edits import Edit
from uyghur_fst.text.reading import STANDARD_INPUT, Piece, cut_into_lines, read_chunks, with_progress

if TYPE_CHECKING:
    from uyghur_fst.documents.blocks import Block

# Given a piece of text, says what to change in it.
Editor = Callable[[Piece], Iterable[Edit]]

_PIECES_IN_A_BATCH = 1000


class Document:
    """A file ("-" is standard input), or its content as bytes.

    Without `format`, the extension decides. `fields` are the keys, columns or elements that hold text.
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
        self._fields = (fields,) if isinstance(fields, str) else tuple(fields)
        if self._fields and not FORMATS[self.format].has_fields:
            raise UyghurError(
                f"{self.name}: --field needs keys or columns, and this is read as {self.format}"
            )
        self._encoding = encoding

    def batches(self) -> Iterator[list[Piece]]:
        """The text without its markup, as it arrives. `Piece.place` finds a word in the file as given."""
        if self.format == "text":
            yield from cut_into_lines(self._decoded()[1], self.name)
            return
        groups: Iterable[Iterator[Piece]]
        if self.format == "docx":
            from uyghur_fst.documents import word

            groups = [iter(word.pieces(self._whole(), self.name))]
        else:
            groups = (
                (piece for block in blocks if block.runs for piece in block.pieces(self.name))
                for blocks in self._blocks(*self._decoded())
            )
        for pieces in groups:
            while batch := list(islice(pieces, _PIECES_IN_A_BATCH)):
                yield batch

    def pieces(self) -> Iterator[Piece]:
        for batch in self.batches():
            yield from batch

    def rewritten(self, editor: Editor, *, as_utf8: bool = False) -> Iterator[bytes]:
        """The same document with the editor's changes, as it arrives.

        It keeps its encoding and byte-order mark, unless `as_utf8` or the encoding lacks Uyghur letters.
        """
        if self.format == "docx":
            from uyghur_fst.documents import word

            yield word.rewritten(self._whole(), self.name, editor)
            return
        encoding, texts = self._decoded()
        # HTML and XML have a reference for each character that their encoding lacks.
        if as_utf8 or not (encoding.name.startswith("utf") or self.format in ("html", "xml")):
            encoding = Encoding("utf-8")
        name, mark = encoding.name.removesuffix("-sig"), encoding.mark
        for text in self._rewritten_texts(encoding, texts, editor):
            yield mark + text.encode(name, "xmlcharrefreplace")
            mark = b""

    def save(self, path: str | Path, editor: Editor) -> None:
        """Write the changed document whole, or not at all. The path may be the document's own."""
        from uyghur_fst.text.writing import written_whole

        with written_whole(path) as stream:
            stream.writelines(self.rewritten(editor))

    def _rewritten_texts(self, encoding: Encoding, texts: Iterator[str], editor: Editor) -> Iterator[str]:
        if self.format == "text":
            return plain.rewritten(texts, self.name, editor)
        return (
            "".join(
                [one.rewritten(one.pieces(self.name), editor) if one.runs else one.markup for one in blocks]
            )
            for blocks in self._blocks(encoding, texts)
        )

    def _blocks(self, encoding: Encoding, texts: Iterator[str]) -> "Iterable[list[Block]]":
        from uyghur_fst.documents.blocks import Input

        reader = import_module(f"{__package__}.{FORMATS[self.format].module}")
        blocks: Iterable[list[Block]] = reader.read(
            Input(self.name, self.format, self._fields, texts, encoding.name)
        )
        return blocks

    def _chunks(self) -> Iterable[bytes]:
        source = self._source
        return [source] if isinstance(source, bytes) else with_progress(read_chunks(source), source)

    def _whole(self) -> bytes:
        limit, data = FORMATS[self.format].max_size, bytearray()
        for chunk in self._chunks():
            data += chunk
            if limit and len(data) > limit:
                raise too_large(self.name, limit)
        return bytes(data)

    def _decoded(self) -> tuple[Encoding, Iterator[str]]:
        named, chunks = self._encoding, self._chunks()
        if FORMATS[self.format].max_size:
            chunks = [data := self._whole()]
            if not named and self.format in ("html", "xml"):
                from uyghur_fst.documents.declarations import declared_encoding

                named = declared_encoding(data, self.name)
        encoding, chunks = find_encoding(chunks, named)
        return encoding, decode(chunks, self.name, encoding.name)
