"""HTML. The parser only says where each tag and each stretch of text starts, so no byte is written anew."""

import re
from collections.abc import Iterator
from html.parser import HTMLParser

from uyghur_fst.documents.blocks import Block, Input
from uyghur_fst.documents.elements import INLINE, Elements, add_with_references, escape
from uyghur_fst.documents.runs import RunBuilder
from uyghur_fst.errors import UyghurError

_VOID = frozenset("area base br col embed hr img input link meta param source track wbr".split())  # noqa: SIM905
# These need no end tag, and old pages leave the inline ones unclosed. Each ends the one before it.
_UNNESTED = frozenset("p li dt dd tr td th option a font".split())  # noqa: SIM905
_LISTS = frozenset(["ul", "ol", "dl", "table"])
_START_OF_MARKUP = re.compile("<[A-Za-z/!?]")


class HtmlText(HTMLParser):
    """Adds the text of HTML to `runs`. The elements stay open from one call of `scan` to the next."""

    def __init__(self, runs: RunBuilder, elements: Elements) -> None:
        super().__init__()
        self._runs, self._elements = runs, elements
        self._line_starts = [0]
        self._text_start: int | None = None

    def scan(self, start: int, end: int) -> None:
        markup = self._runs.markup[start:end]
        # A tag that never ends is no text, and older parsers take quadratic time over many of them.
        if unended := _START_OF_MARKUP.search(markup, markup.rfind(">") + 1):
            markup = markup[: unended.start()]
        self._line_starts = [start, *(start + newline.end() for newline in re.finditer("\n", markup))]
        self.reset()
        self.feed(markup)
        self.close()
        self._end_text(start + len(markup))

    def _here(self) -> int:
        line, column = self.getpos()
        return self._line_starts[line - 1] + column

    def _end_text(self, end: int) -> None:
        if self._text_start is not None:
            add_with_references(self._runs, self._text_start, end)
            self._text_start = None

    def handle_data(self, data: str) -> None:
        if not self._elements.hold_text:
            self._runs.cut()
        elif self._text_start is None:
            self._text_start = self._here()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        start = self._here()
        self._end_text(start)
        follows_link = tag == "a" and self._runs.markup.endswith("</a>", 0, start)
        if tag not in INLINE or follows_link:
            self._runs.cut()
        self._elements.add_attributes(self._runs, start, start + len(self.get_starttag_text() or ""))
        if tag in _UNNESTED:
            self._elements.close(tag, _LISTS)
        if tag not in _VOID:
            self._elements.open(tag, dict(attrs))

    def handle_endtag(self, tag: str) -> None:
        self._end_text(self._here())
        if tag not in INLINE:
            self._runs.cut()
        self._elements.close(tag)

    def handle_comment(self, data: str) -> None:
        self._end_text(self._here())

    def handle_decl(self, decl: str) -> None:
        self._end_text(self._here())
        self._runs.cut()

    def handle_pi(self, data: str) -> None:
        self.handle_decl(data)

    def unknown_decl(self, data: str) -> None:
        self.handle_decl(data)


def read(given: Input) -> Iterator[list[Block]]:
    markup = "".join(given.texts)
    runs, elements = RunBuilder(markup, escape), Elements(given.name, given.fields)
    parser = HtmlText(runs, elements)
    try:
        parser.scan(0, len(markup))
    except (AssertionError, ValueError):  # how the parser refuses a declaration or a number
        raise UyghurError(f"{given.name}:{parser.getpos()[0]}: not valid HTML") from None
    elements.check_fields()
    yield [Block(markup, runs.finish())]
