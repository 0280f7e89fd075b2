"""CommonMark with GitHub's tables and footnotes, as the same tokens that HTML gives."""

import re
from array import array
from bisect import bisect_right
from collections.abc import Iterator
from itertools import chain

from uyghur_fst.documents.blocks import NEWLINE, Batches, Block, Change, Input
from uyghur_fst.documents.declarations import may_declare_script, script_edits
from uyghur_fst.documents.elements import Elements, Events, Scope
from uyghur_fst.documents.html_parsing import html_tokens
from uyghur_fst.documents.html_tree import OpenElements
from uyghur_fst.documents.markdown_parsing import MarkdownParser
from uyghur_fst.documents.markdown_writing import Emphasis
from uyghur_fst.documents.references import HTML_TEXT
from uyghur_fst.documents.runs import Syntax
from uyghur_fst.documents.tokens import Attribute, Token
from uyghur_fst.text.edits import Edit

_FRONT_MATTER = re.compile(
    r"(---|\+\+\+)[ \t]*(?:\r\n?|\n)(?=[\w\"#\[])(?s:.*?)[\r\n](?:\1|\.\.\.)[ \t]*(?=[\r\n]|\Z)"
)
_FOOTNOTE_LABEL = re.compile(r"[ \t>*+\-\d.)]*\[\^[^\]\s]+\]:")
# The parser strips marks from the start of a line, and the backslash from a bar in a table.
_UNBROKEN = re.compile(r"[^\s|][^\n|]*")
_BREAK, _CODE = Token("other", 0, 0), Token("other", 0, 0, "code")
_LONG_PARAGRAPH = 1 << 14
_SPACE = re.compile(r"\s")
_OPENING_OR_CLOSING = re.compile(r"[\[(<]|([\])>])|(`+)|\s")


def _end_of_part(content: str, start: int) -> int:
    """The parser takes hundreds of bytes for each mark, so a very long paragraph is parsed in parts.

    A part ends at a space outside any brackets or code. If they never close, any space will do.
    """
    shortest, longest = start + _LONG_PARAGRAPH, start + 4 * _LONG_PARAGRAPH
    if len(content) <= longest:
        return len(content)
    depth, code = 0, ""
    for found in _OPENING_OR_CLOSING.finditer(content, start, longest):
        if found[2]:
            code = "" if code == found[2] else code or found[2]
        elif not code and not found[0].isspace():
            depth = max(depth + (-1 if found[1] else 1), 0)
        elif not code and not depth and found.start() > shortest:
            return found.end()
    space = _SPACE.search(content, longest)
    return space.end() if space else len(content)


class _Places:
    """Where the content of a block stands in the document, which has the marks of quotes and lists too."""

    def __init__(self, content: str, markup: str, done: int) -> None:
        self._starts, self._ends, self._shifts = array("l"), array("l"), array("l")
        for unbroken in _UNBROKEN.finditer(content):
            found = markup.index(unbroken[0], done)
            self._starts.append(unbroken.start())
            self._ends.append(unbroken.end())
            self._shifts.append(found - unbroken.start())
            done = found + len(unbroken[0])
        self.done = done

    def _index(self, offset: int) -> int:
        return max(bisect_right(self._starts, offset) - 1, 0)

    def of(self, offset: int) -> int:
        return offset + self._shifts[self._index(offset)]

    def placed(self, token: Token, base: int = 0) -> Iterator[Token]:
        """A token of the content from `base` on, as tokens of the document."""
        start, end = base + token.start, base + token.end
        if token.kind not in ("text", "markdown"):
            attributes = {
                name: Attribute(self.of(base + first), self.of(base + last), quote)
                for name, (first, last, quote) in token.attributes.items()
            }
            yield token._replace(start=self.of(start), end=self.of(end - 1) + 1, attributes=attributes)
            return
        for index in range(self._index(start), bisect_right(self._starts, end - 1)):
            first, last, shift = (
                max(self._starts[index], start),
                min(self._ends[index], end),
                self._shifts[index],
            )
            if first > start:
                yield _BREAK
            if first < last:
                yield Token(token.kind, first + shift, last + shift)
            if last < end:
                yield _BREAK


class _Markdown:
    def __init__(self, given: Input) -> None:
        self._source, self._markup = given.name, "".join(given.texts)
        self.elements, self._emphasis = Elements(given, self._markup), Emphasis()
        self._parser = MarkdownParser(given.name)

    def syntax_of(self, token: Token, scope: Scope) -> Syntax:
        return self._emphasis.syntax if token.kind == "markdown" else HTML_TEXT

    def events(self) -> Events:
        markup, tree = self._markup, OpenElements(self.elements)
        front_matter = _FRONT_MATTER.match(markup)
        done = line_start = front_matter.end() if front_matter else 0
        line, line_ends = 0, NEWLINE.finditer(markup, done)
        for first_line, kind, content in self._parser.leaves(markup[done:]):
            for _ in range(first_line - line):
                line, line_start = first_line, next(line_ends).end()
            if done <= line_start:
                label = _FOOTNOTE_LABEL.match(markup, line_start)
                done = label.end() if label else line_start
            if not _UNBROKEN.search(content):
                continue
            places = _Places(content, markup, done)
            done = places.done
            tokens = self._html(content, places) if kind == "html" else self._inline(content, places)
            if kind == "inline":  # so that an element which is left open in a paragraph ends with it
                tokens = chain([Token("start", 0, 0, "p")], tokens, [Token("end", 0, 0, "p")])
            for token in tokens:
                yield token, tree.follow(token)
            yield _BREAK, self.elements.outermost

    def _html(self, content: str, places: _Places, base: int = 0) -> Iterator[Token]:
        for token in html_tokens(content, self._source):
            yield from places.placed(token, base)

    def _inline(self, content: str, places: _Places) -> Iterator[Token]:
        base = 0
        while base < len(content):
            part, done = content[base : _end_of_part(content, base)], 0
            self._emphasis.forget()
            for start, end, rule, opens, closes in self._parser.marks(part):
                yield from places.placed(Token("markdown", done, start), base)
                done = end
                if rule == "html_inline":
                    yield from self._html(part[start:end], places, base + start)
                elif rule in ("emphasis", "strikethrough"):
                    self._emphasis.note(places.of(base + start), opens, closes)
                elif rule in ("backticks", "autolink", "key"):
                    yield _CODE
                elif rule != "link" or part.endswith(")[", 0, end):
                    yield _BREAK
            yield from places.placed(Token("markdown", done, len(part)), base)
            yield _BREAK
            base += len(part)


def read(given: Input) -> Batches:
    text = _Markdown(given)
    yield [Block(text.elements.markup, text.elements.stretches(text.events(), text.syntax_of))]


def redeclared(given: Input, change: Change) -> list[Edit]:
    if not change.script or not any(map(may_declare_script, given.texts)):
        return []
    text = _Markdown(given)
    return script_edits(text.elements, text.events(), change.script)
