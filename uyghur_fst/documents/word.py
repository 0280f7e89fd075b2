"""Word documents: a zip of XML parts. A place is a paragraph's number, and an offset into its text."""

import io
import re
import shutil
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from copy import copy

from uyghur_fst.documents.blocks import Block
from uyghur_fst.documents.formats import MAX_DEPTH, MEGABYTE, too_deep, too_large
from uyghur_fst.documents.xml_parsing import XmlWalker
from uyghur_fst.errors import UyghurError
from uyghur_fst.text.decoding import decode, find_encoding
from uyghur_fst.text.edits import Edit
from uyghur_fst.text.reading import Piece

MAX_XML_SIZE = 64 * MEGABYTE
MAX_UNPACKED_SIZE = 512 * MEGABYTE

_KINDS_OF_PART = ["document", "footnotes", "endnotes", "header", "footer", "comments"]
_TEXT_PART = re.compile(rf"word/({'|'.join(_KINDS_OF_PART)})\d*\.xml")
_NAMESPACE = re.compile(r"""xmlns(?::(\w+))?=["'][^"']*/wordprocessingml/(?:2006/)?main["']""")
# Each of these is one character of a paragraph, and parts the words beside it.
_SEPARATORS = frozenset(["tab", "ptab", "br", "cr", "noBreakHyphen", "sym"])
_OBJECTS = frozenset(["p", "drawing", "pict", "object", "footnoteReference", "endnoteReference"])


class _Part(XmlWalker):
    def __init__(self, markup: str, source: str, paragraphs_before: int) -> None:
        super().__init__(markup, source)
        namespace = _NAMESPACE.search(markup)
        self._prefix = f"{namespace[1]}:" if namespace and namespace[1] else ""
        self.paragraphs = paragraphs_before
        self._open: list[str] = []
        self._paragraph_places = [[0, 0]]  # the number and length of each open one; a text box nests them
        self._places: dict[int, tuple[int, int]] = {}
        self._raised = self._was_raised = False
        self.walk()
        self.block = Block(markup, self.runs.finish(), repair=self._keep_spaces)

    def start_element(self, name: str, attributes: dict[str, str]) -> None:
        name = name.removeprefix(self._prefix)
        if len(self._open) >= MAX_DEPTH:
            raise too_deep(self.source)
        if name == "p":
            self.paragraphs += 1
            self._paragraph_places.append([self.paragraphs, 0])
        elif name in ("r", "vertAlign"):
            self._raised = attributes.get(f"{self._prefix}val", "baseline") != "baseline"
        is_separator = name in _SEPARATORS and self._open[-1:] == ["r"]
        self._paragraph_places[-1][1] += is_separator
        if is_separator or name in _OBJECTS or name.endswith(":oMath"):
            self.runs.cut()
        self._open.append(name)

    def end_element(self, name: str) -> None:
        if self._open.pop() == "p":
            self.runs.cut()
            self._paragraph_places.pop()

    def characters(self, text: str) -> None:
        if self._open[-1] != "t":
            return
        if self._raised != self._was_raised:  # a note's number is no part of the word before it
            self.runs.cut()
            self._was_raised = self._raised
        number, length = self._paragraph_places[-1]
        self._places[self.here()] = number, length
        self._paragraph_places[-1][1] += len(text)
        self.add_text(text)

    def pieces(self, source: str) -> Iterator[Piece]:
        place = 0, 0
        for run in self.block.runs:
            place = self._places.get(run.spans[0].start, place)
            yield Piece(source, *place, run.text, True)

    def _keep_spaces(self, markup: str) -> str:
        """Word drops the spaces at the ends of a run's text, unless it is told to keep them."""
        name = f"{self._prefix}t"
        return re.sub(f"<{name}>(?= |[^<]* </)", f'<{name} xml:space="preserve">', markup)


@contextmanager
def _opened(data: bytes, source: str) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            yield archive
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError):
        raise UyghurError(f"{source}: not a .docx file, or a damaged or password-protected one") from None


def _parts(archive: zipfile.ZipFile, source: str) -> Iterator[tuple[zipfile.ZipInfo, bytes, _Part]]:
    """The parts that hold text, the body first."""
    members = archive.infolist()
    with_text = [
        (_KINDS_OF_PART.index(found[1]), member)
        for member in members
        if (found := _TEXT_PART.fullmatch(member.filename))
    ]
    if all(kind for kind, _ in with_text):
        raise zipfile.BadZipFile
    if sum(member.file_size for _, member in with_text) > MAX_XML_SIZE:
        raise too_large(f"{source}, its XML", MAX_XML_SIZE)
    if sum(member.file_size for member in members) > MAX_UNPACKED_SIZE:
        raise too_large(f"{source}, unpacked", MAX_UNPACKED_SIZE)
    paragraphs = 0
    for _, member in sorted(with_text, key=lambda entry: (entry[0], entry[1].filename)):
        with archive.open(member) as stream:
            data, name = stream.read(member.file_size), f"{source}, {member.filename}"
        part = _Part("".join(decode([data], name, None)), name, paragraphs)
        paragraphs = part.paragraphs
        yield member, data, part


def pieces(data: bytes, source: str) -> list[Piece]:
    with _opened(data, source) as archive:
        return [piece for _, _, part in _parts(archive, source) for piece in part.pieces(source)]


def rewritten(data: bytes, source: str, editor: Callable[[Piece], Iterable[Edit]]) -> bytes:
    with _opened(data, source) as archive:
        parts = list(_parts(archive, source))
    changed = {}
    for member, given, part in parts:
        encoding, _ = find_encoding([given], None)
        markup = part.block.rewritten(part.pieces(source), editor)
        changed[member.filename] = encoding.mark + markup.encode(encoding.name)
    written = io.BytesIO()
    with _opened(data, source) as archive, zipfile.ZipFile(written, "w") as result:
        result.comment = archive.comment
        for member in archive.infolist():
            with archive.open(member) as old, result.open(copy(member), "w") as new:
                shutil.copyfileobj(
                    io.BytesIO(changed[member.filename]) if member.filename in changed else old, new
                )
    return written.getvalue()
