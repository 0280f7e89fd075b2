"""CommonMark with tables. The parser gives no places inside a line, so its inline rules note them here."""

import html
import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from typing import NamedTuple

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from uyghur_fst.documents.blocks import NEWLINE, Block, Input
from uyghur_fst.documents.elements import Elements
from uyghur_fst.documents.formats import too_deep
from uyghur_fst.documents.html_text import HtmlText
from uyghur_fst.documents.runs import RunBuilder

MAX_NESTING = 50

Rule = Callable[[StateInline, bool], bool]

_RULES: dict[str, Rule] = {
    "escape": rules_inline.escape,
    "backticks": rules_inline.backtick,
    "strikethrough": rules_inline.strikethrough.tokenize,
    "emphasis": rules_inline.emphasis.tokenize,
    "link": rules_inline.link,
    "image": rules_inline.image,
    "autolink": rules_inline.autolink,
    "html_inline": rules_inline.html_inline,
    "entity": rules_inline.entity,
}
_FRONT_MATTER = re.compile(r"(---|\+\+\+)[ \t]*\r?\n(?=[\w\"#\[])(?s:.*?)\n(?:\1|\.\.\.)[ \t]*(?=[\r\n]|\Z)")
# Common extensions that the parser takes for text: formulas, footnote labels, alerts and heading names.
_EXTENSION = re.compile(
    r"\$\$[^$]+\$\$|\$(?=\S)[^$\n]+(?<=\S)\$(?!\d)|\[[\^!][\w-]+\]:?|\{#[\w-]+\}|\A\[[xX]\]"
)
# The parser strips marks from the start of a line, and the backslash from a bar in a table.
_UNBROKEN = re.compile(r"[^\s|][^\n|]*")


class _Mark(NamedTuple):
    """Markup in the content of a block."""

    start: int
    end: int
    rule: str
    tokens: list[Token]


def _escape(text: str, ascii_only: bool) -> str:
    return text.encode("ascii", "xmlcharrefreplace").decode() if ascii_only else text


def _extension(state: StateInline, silent: bool) -> bool:
    if found := _EXTENSION.match(state.src, state.pos, state.posMax):
        state.pos = found.end()
    return bool(found)


class _MarkdownText:
    def __init__(self, markup: str, source: str) -> None:
        self.runs, self._source = RunBuilder(markup, _escape), source
        self._elements = Elements(source)
        self._html = HtmlText(self.runs, self._elements)
        self._parser = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING + 2})
        self._parser.enable(["table", "strikethrough"]).disable(["inline", "fragments_join"])
        self._parser.inline.ruler.before("link", "extension", self._noting("extension", _extension))
        for name, rule in _RULES.items():
            self._parser.inline.ruler.at(name, self._noting(name, rule))
        self._references: dict[str, object] = {}
        self._marks: list[_Mark] = []
        self._base = 0  # where an image's description starts, while it is parsed by itself
        self._done = 0

    def _noting(self, name: str, rule: Rule) -> Rule:
        def noted(state: StateInline, silent: bool) -> bool:
            if silent:
                return rule(state, silent)
            start, base, count = state.pos, self._base, len(state.tokens)
            self._base += start + 2 if name == "image" else 0
            matched = rule(state, silent)
            self._base = base
            if matched:
                for first, last, kind in self._markup_in(state, start, name):
                    self._marks.append(_Mark(base + first, base + last, kind, state.tokens[count:]))
            return matched

        return noted

    def _markup_in(self, state: StateInline, start: int, rule: str) -> list[tuple[int, int, str]]:
        if rule not in ("link", "image"):
            return [(start, state.pos, rule)]
        bracket = start + (rule == "image")
        label_end = state.md.helpers.parseLinkLabel(state, bracket)
        if state.src[label_end : state.pos] in ("]", "][]"):  # the text is also the key of a reference
            return [(start, state.pos, "key")]
        return [(start, bracket + 1, rule), (label_end, state.pos, rule)]

    def scan(self) -> None:
        markup = self.runs.markup
        front_matter = _FRONT_MATTER.match(markup)
        body = front_matter.end() if front_matter else 0
        line_starts = [body, *(newline.end() for newline in NEWLINE.finditer(markup, body)), len(markup)]
        for token in self._parser.parse(markup[body:], self._references):
            if token.level > MAX_NESTING:
                raise too_deep(self._source, MAX_NESTING)
            if token.map and token.type == "html_block":
                self._html.scan(line_starts[token.map[0]], line_starts[token.map[1]])
            elif token.map and token.type == "inline":
                self._done = max(self._done, line_starts[token.map[0]])
                self._scan_inline(token.content)
            self.runs.cut()

    def _scan_inline(self, content: str) -> None:
        # Each stretch of the content, with how much later it stands in the document.
        stretches = []
        for stretch in _UNBROKEN.finditer(content):
            found = self.runs.markup.index(stretch[0], self._done)
            stretches.append((stretch.start(), stretch.end(), found - stretch.start()))
            self._done = found + len(stretch[0])
        starts = [start for start, _, _ in stretches]

        def add(start: int, end: int) -> None:
            for index in range(max(bisect_right(starts, start) - 1, 0), bisect_right(starts, end - 1)):
                first, last, shift = stretches[index]
                if first > start or not self._elements.hold_text:
                    self.runs.cut()
                if self._elements.hold_text and max(first, start) < min(last, end):
                    self.runs.add(max(first, start) + shift, min(last, end) + shift)
                if last < end:
                    self.runs.cut()

        def in_document(offset: int) -> int:
            return offset + stretches[max(bisect_right(starts, offset) - 1, 0)][2]

        self._marks, done = [], 0
        self._parser.inline.parse(content, self._parser, self._references, [])
        for start, end, rule, tokens in sorted(self._marks, key=lambda mark: (mark.start, -mark.end)):
            is_unpaired = rule in ("emphasis", "strikethrough", "backticks") and all(
                token.type == "text" for token in tokens
            )
            if start < done or is_unpaired:
                continue
            add(done, start)
            done = end
            if rule == "html_inline":
                self._html.scan(in_document(start), in_document(end - 1) + 1)
            elif rule == "entity" and self._elements.hold_text:
                text = html.unescape(content[start:end])
                self.runs.add_escape(in_document(start), in_document(end - 1) + 1, text)
            elif rule not in ("emphasis", "strikethrough", "link") or content.endswith(")[", 0, end):
                self.runs.cut()
        add(done, len(content))


def read(given: Input) -> Iterator[list[Block]]:
    text = _MarkdownText("".join(given.texts), given.name)
    text.scan()
    yield [Block(text.runs.markup, text.runs.finish())]
