"""A run is text that reads as one, though markup and escapes may lie between its characters."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from uyghur_fst.documents.alignment import cut_alike
from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.edits import Edit

# Spells new text as the format requires. With the flag, characters outside ASCII are escaped too.
Escape = Callable[[str, bool], str]


def unescaped(text: str, ascii_only: bool) -> str:
    return text


class Span(NamedTuple):
    """A stretch of the markup as given, and its text: the same characters, or the one that it escapes."""

    start: int
    end: int
    text: str


class Run:
    def __init__(self, spans: list[Span], escape: Escape) -> None:
        self.spans = spans
        self.text = "".join([span.text for span in spans])
        self._escape = escape

    @property
    def is_literal(self) -> bool:
        """Whether the text stands in the markup just as it reads."""
        return self.spans[-1].end - self.spans[0].start == len(self.text)

    def extents(self) -> tuple[list[int], list[int]]:
        """Where each character starts in the markup, and where it ends."""
        starts: list[int] = []
        ends: list[int] = []
        for start, end, text in self.spans:
            starts += range(start, start + len(text))
            ends += range(end - len(text) + 1, end + 1)
        return starts, ends

    def patches(self, edits: Iterable[Edit], markup: str) -> Iterator[Edit]:
        """Edits of the text as edits of the markup. A word that tags divide is divided alike afterwards."""
        if self.is_literal:
            offset = self.spans[0].start
            for start, end, new in edits:
                yield offset + start, offset + end, self._escape(new, False)
            return
        starts, ends = self.extents()
        for start, end, new in edits:
            if start == end:
                place = ends[start - 1] if start else starts[0]
                yield place, place, self._escape(new, False)
                continue
            cuts = [index for index in range(start + 1, end) if ends[index - 1] != starts[index]]
            parts = cut_alike(self.text[start:end], [cut - start for cut in cuts], new)
            for (first, last), part in zip(pairwise([start, *cuts, end]), parts, strict=True):
                if part != self.text[first:last]:
                    given = {self.text[at]: markup[starts[at] : ends[at]] for at in range(first, last)}
                    yield starts[first], ends[last - 1], self._spelled(part, given)

    def _spelled(self, text: str, given: dict[str, str]) -> str:
        """A character keeps the spelling that it was given in, and a word all in escapes stays so."""
        all_escaped = all(len(spelling) > 1 for spelling in given.values())
        return "".join([given.get(character) or self._escape(character, all_escaped) for character in text])


def _starts_a_word(before_tag: str, after_tag: str) -> bool:
    """Only a style may set apart the items of a menu, or a note's number from its word."""
    return (before_tag.islower() and after_tag.isupper()) or (before_tag.isalpha() and after_tag.isdigit())


class RunBuilder:
    """Gathers text into runs. Markup that is passed over stays inside a run, unless `cut` ends it."""

    def __init__(self, markup: str, escape: Escape = unescaped) -> None:
        self.markup, self.escape = markup, escape
        self._spans: list[Span] = []
        self._runs: list[Run] = []

    def add(self, start: int, end: int) -> None:
        """Text that stands as it reads."""
        for line_end in LINE_END.finditer(self.markup, start, end):
            self._append(Span(start, line_end.start(), self.markup[start : line_end.start()]))
            self.cut()
            start = line_end.end()
        self._append(Span(start, end, self.markup[start:end]))

    def add_escape(self, start: int, end: int, text: str) -> None:
        """An escape that stands for anything but one character of a line counts as markup."""
        if len(text) != 1 or LINE_END.match(text) or "\ud800" <= text <= "\udfff":
            self.cut()
        else:
            self._append(Span(start, end, text))

    def add_escaped(self, start: int, end: int, escapes: re.Pattern[str], read: Callable[[str], str]) -> None:
        """Text in which each match of `escapes` stands for what `read` makes of it."""
        for escape in escapes.finditer(self.markup, start, end):
            self.add(start, escape.start())
            self.add_escape(escape.start(), escape.end(), read(escape[0]))
            start = escape.end()
        self.add(start, end)

    def _append(self, span: Span) -> None:
        if not span.text:
            return
        last = self._spans[-1] if self._spans else None
        if last and last.end < span.start and _starts_a_word(last.text[-1], span.text[0]):
            self.cut()
        self._spans.append(span)

    def cut(self) -> None:
        if self._spans:
            run = Run(self._spans, self.escape)
            if not run.text.isspace():
                self._runs.append(run)
            self._spans = []

    def finish(self) -> list[Run]:
        self.cut()
        return self._runs
