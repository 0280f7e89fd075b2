"""Parse Markdown with markdown-it. It gives no places inside a line, so its inline rules note them here."""

import re
from array import array
from collections.abc import Callable, Iterator
from io import StringIO
from typing import NamedTuple

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.footnote.index import footnote_def

from uyghur_fst.documents.formats import too_deep
from uyghur_fst.text.code import FORMULA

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
}
# Common extensions that the parser takes for text: formulas, footnote labels, alerts, anchors and tasks.
_EXTENSION = re.compile(
    rf"(?x) \$\$[^$]+\$\$ | {FORMULA} | \[\^[^\s\[\]]+\] | \[![\w-]+\] | \{{\#[\w-]+\}} | \A\[[xX]\]"
)
_MAY_BE_UNPAIRED = ("emphasis", "strikethrough", "backticks")


class Mark(NamedTuple):
    """Markup in the content of a block."""

    start: int
    end: int
    rule: str
    opens: bool
    closes: bool


class _Leaves(list[Token]):
    """Stands in for the parser's list of block tokens, and keeps only what is needed of each.

    A token takes some 500 bytes, and a table or a list has several for every few characters.
    """

    def __init__(self, source: str) -> None:
        self._source, self._last = source, Token("", "", 0)
        self._lines, self._lengths, self._is_html = array("l"), array("l"), array("b")
        self._contents = StringIO(newline="")

    def append(self, token: Token) -> None:
        """A token is filled in after it is appended, so the one before it is stored."""
        last, self._last = self._last, token
        if token.level > MAX_NESTING:
            raise too_deep(self._source, MAX_NESTING)
        if last.map and last.content and last.type in ("inline", "html_block"):
            self._lines.append(last.map[0])
            self._lengths.append(self._contents.write(last.content))
            self._is_html.append(last.type == "html_block")

    def stored(self) -> Iterator[tuple[int, str, str]]:
        self.append(Token("", "", 0))
        self._contents.seek(0)
        for line, length, is_html in zip(self._lines, self._lengths, self._is_html, strict=True):
            yield line, "html" if is_html else "inline", self._contents.read(length)


def _extension(state: StateInline, silent: bool) -> bool:
    if found := _EXTENSION.match(state.src, state.pos, state.posMax):
        state.pos = found.end()
    return bool(found)


def _markup_in(state: StateInline, start: int, rule: str) -> list[tuple[int, int, str]]:
    if rule == "escape" and state.src[state.pos - 1].isalnum():  # the backslash escapes nothing
        return []
    if rule not in ("link", "image"):
        return [(start, state.pos, rule)]
    bracket = start + (rule == "image")
    label_end = state.md.helpers.parseLinkLabel(state, bracket)
    if state.src[label_end : state.pos] in ("]", "][]"):  # the text is also the key of a reference
        return [(start, state.pos, "key")]
    return [(start, bracket + 1, rule), (label_end, state.pos, rule)]


class MarkdownParser:
    def __init__(self, source: str) -> None:
        self._source = source
        self._parser = parser = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING + 2})
        parser.enable(["table", "strikethrough"]).disable(["fragments_join"])
        # Nothing is rendered, so a link to any scheme is a link.
        parser.validateLink = lambda url: True  # type: ignore[method-assign]
        parser.block.ruler.before("reference", "footnote", footnote_def, {"alt": ["paragraph", "reference"]})
        parser.inline.ruler.before("link", "extension", self._noting("extension", _extension))
        for name, rule in _RULES.items():
            parser.inline.ruler.at(name, self._noting(name, rule))
        self._references: dict[str, object] = {}
        self._noted: list[tuple[int, int, str, list[Token]]] = []
        self._base = 0  # where an image's description starts, while it is parsed by itself

    def leaves(self, markup: str) -> Iterator[tuple[int, str, str]]:
        """Each block that holds text: its first line from 0, "html" or "inline", and its content."""
        leaves = _Leaves(self._source)
        lines = markup.replace("\r\n", "\n").replace("\r", "\n")
        self._parser.block.parse(lines, self._parser, self._references, leaves)
        return leaves.stored()

    def marks(self, content: str) -> Iterator[Mark]:
        """The markup in an inline content, in order."""
        self._noted, done = [], 0
        self._parser.inline.parse(content, self._parser, self._references, [])
        for start, end, rule, tokens in sorted(self._noted, key=lambda noted: (noted[0], -noted[1])):
            is_unpaired = rule in _MAY_BE_UNPAIRED and all(token.type == "text" for token in tokens)
            if start >= done and not is_unpaired:
                nestings = {token.nesting for token in tokens}
                yield Mark(start, end, rule, 1 in nestings, -1 in nestings)
                done = end

    def _noting(self, name: str, rule: Rule) -> Rule:
        def noted(state: StateInline, silent: bool) -> bool:
            if silent:
                return rule(state, silent)
            start, base, count = state.pos, self._base, len(state.tokens)
            self._base += start + 2 if name == "image" else 0
            matched = rule(state, silent)
            self._base = base
            if matched:
                for first, last, kind in _markup_in(state, start, name):
                    self._noted.append((base + first, base + last, kind, state.tokens[count:]))
            return matched

        return noted
