"""Word documents. A place is a paragraph's number, and an offset into its text."""

import html
import re
import zipfile
from collections import deque
from collections.abc import Callable, Iterable, Iterator

from uyghur_fst.documents.blocks import patched
from uyghur_fst.documents.formats import MEGABYTE, too_large
from uyghur_fst.documents.references import XML_TEXT
from uyghur_fst.documents.runs import CUT, Run, Stretch, Stretches, runs_of
from uyghur_fst.documents.word_direction import Turning
from uyghur_fst.documents.word_package import TEXT_PARTS, Package
from uyghur_fst.documents.word_parts import Part
from uyghur_fst.text.characters import SOFT_HYPHEN
from uyghur_fst.text.edits import Edit
from uyghur_fst.text.reading import Piece

MAX_XML_SIZE = 64 * MEGABYTE
MAX_UNPACKED_SIZE = 512 * MEGABYTE

# Each of these is one character of a paragraph, and parts the words beside it.
_SEPARATORS = frozenset(["tab", "ptab", "br", "cr", "noBreakHyphen", "sym"])
_OBJECTS = frozenset(["p", "drawing", "pict", "object", "footnoteReference", "endnoteReference"])
_REMEMBERED_PIECES = 1000
_LOOKED_BACK = 2000


class _Text:
    """The text of the parts, whose paragraphs are numbered on from one to the next."""

    def __init__(self, source: str) -> None:
        self._source, self._paragraphs = source, 0
        # For each stretch that waits for its run: its start, its paragraph, its offset there, and whether
        # it is in a fallback, the copy of a text box that Word keeps for older programs.
        self._places: deque[tuple[int, int, int, bool]] = deque()

    def pieces(self, part: Part) -> Iterator[tuple[Run, Piece, bool]]:
        """With each, whether it is in a fallback."""
        places = self._places = deque()
        for run in runs_of(part.markup, self._stretches(part)):
            while len(places) > 1 and places[1][0] <= run.start:
                places.popleft()
            start, paragraph, offset, is_fallback = places[0]
            offset += len(html.unescape(part.markup[start : run.start]))
            places[0] = run.start, paragraph, offset, is_fallback
            yield run, Piece(self._source, paragraph, offset, run.text, True), is_fallback

    def _stretches(self, part: Part) -> Stretches:
        syntax = XML_TEXT._replace(mend=lambda markup, parts: [_as_word_writes(part, one) for one in parts])
        paragraphs = [[0, 0]]  # the number and length of each open one; a text box nests them
        fallbacks, in_tab_stops, is_raised, was_raised = 0, False, False, False
        for token, name in part.tokens():
            if name.endswith(":Fallback") and token.kind in ("start", "end"):
                fallbacks += 1 if token.kind == "start" else -1
                yield CUT
            elif name == "tabs":
                in_tab_stops = token.kind != "end"
            elif token.kind == "start":
                if name == "p":
                    self._paragraphs += not fallbacks
                    paragraphs.append([self._paragraphs, 0])
                elif name in ("r", "vertAlign"):
                    is_raised = token.value(f"{part.prefix}val", part.markup) not in ("", "baseline")
                is_separator = name in _SEPARATORS and not in_tab_stops
                paragraphs[-1][1] += is_separator
                if is_separator or name in _OBJECTS or name.endswith(":oMath"):
                    yield CUT
            elif token.kind == "end" and name == "p":
                paragraphs.pop()
                yield CUT
            elif token.kind in ("text", "cdata") and name == "t":
                if is_raised != was_raised:  # a note's number is no part of the word before it
                    was_raised = is_raised
                    yield CUT
                self._places.append((token.start, paragraphs[-1][0], paragraphs[-1][1], fallbacks > 0))
                paragraphs[-1][1] += len(html.unescape(part.markup[token.start : token.end]))
                yield Stretch(token.start, token.end, syntax)

    def rewritten(self, part: Part, editor: Callable[[Piece], Iterable[Edit]]) -> str:
        """A fallback gets the edits of the text that it copies, so the editor sees a text box once."""
        recent: dict[str, list[Edit]] = {}

        def edits(piece: Piece, is_fallback: bool) -> list[Edit]:
            if not (is_fallback and piece.text in recent):
                recent.pop(piece.text, None)
                recent[piece.text] = list(editor(piece))
                if len(recent) > _REMEMBERED_PIECES:
                    del recent[next(iter(recent))]
            return recent[piece.text]

        edited_runs = ((run, edits(piece, is_fallback)) for run, piece, is_fallback in self.pieces(part))
        return "".join(patched(part.markup, edited_runs))


def _as_word_writes(part: Part, edit: Edit) -> Edit:
    """A soft hyphen is an element: Word shows U+00AD as a dash. A space at an end must be marked to stay."""
    (start, end, new), markup, w = edit, part.markup, part.prefix
    if new == markup[start:end] or not (SOFT_HYPHEN in new or " " in new):
        return edit
    plain, keeping, closing = f"<{w}t>", f'<{w}t xml:space="preserve">', f"</{w}t>"
    before = max(start - _LOOKED_BACK, 0)
    is_plain = markup.startswith(plain, markup.rfind("<", before, start))
    if re.search(rf"<{w}softHyphen ?/>(?:<[^<>]*>)*\Z", markup[before:start]):
        new = new.removeprefix(SOFT_HYPHEN)
    new = new.replace(SOFT_HYPHEN, f"{closing}<{w}softHyphen/>{plain if is_plain else keeping}")
    if is_plain and new.endswith(" ") and markup.startswith(closing, end):
        new = f"{new[:-1]}{closing}{keeping} "
    if new.startswith(" ") and markup.endswith(plain, 0, start):
        return start - len(plain), end, keeping + new
    return start, end, new


def _opened(data: bytes, source: str) -> tuple[Package, list[tuple[str, zipfile.ZipInfo]]]:
    package = Package(data, source, MAX_XML_SIZE)
    if sum(member.file_size for member in package.members) > MAX_UNPACKED_SIZE:
        raise too_large(f"{source}, unpacked", MAX_UNPACKED_SIZE)
    parts = package.parts()
    if sum(member.file_size for _, member in parts) > MAX_XML_SIZE:
        raise too_large(f"{source}, its XML", MAX_XML_SIZE)
    return package, parts


def _part(package: Package, kind: str, member: zipfile.ZipInfo) -> Part:
    part = Part(package.read(member), package.name_of(member))
    if kind == "document" and not part.is_wordprocessing:  # a workbook or a presentation under another name
        raise package.damaged()
    return part


def pieces(data: bytes, source: str) -> Iterator[Piece]:
    (package, parts), text = _opened(data, source), _Text(source)
    for kind, member in parts:
        if kind in TEXT_PARTS:
            found = text.pieces(_part(package, kind, member))
            yield from (piece for _, piece, is_fallback in found if not is_fallback)


def rewritten(
    data: bytes, source: str, editor: Callable[[Piece], Iterable[Edit]], script: str | None
) -> bytes:
    (package, parts), text = _opened(data, source), _Text(source)
    styles = {
        member: _part(package, kind, member) for kind, member in parts if script and kind not in TEXT_PARTS
    }
    turning = Turning(script, styles.values()) if script else None
    for kind, member in parts:
        if kind in TEXT_PARTS:
            part = _part(package, kind, member)
            markup = text.rewritten(part, editor)
            if turning and markup != part.markup:
                markup = turning.turned(part, Part(markup, part.source))
            package.change(member, markup)
    for member, part in styles.items():
        if turning and turning.has_turned_the_body:
            package.change(member, turning.restyled(part))
    return package.written()
