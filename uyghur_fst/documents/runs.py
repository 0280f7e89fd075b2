"""A run is text that reads as one, though markup and escapes may lie between its characters.

A format's reader says which stretches of the markup are text. They are gathered into runs as they are
asked for, and no run is long, so the memory that a document takes does not depend on its shape.
"""

import re
from bisect import bisect_left, bisect_right
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

from uyghur_fst.documents.alignment import cut_alike
from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.edits import Edit
from uyghur_fst.text.reading import REMEMBERED_CHARACTERS, place_to_cut

LONGEST_RUN = 1 << 15
_MOST_WAITING_ASIDES = 1000


def unescaped(text: str, ascii_only: bool) -> str:
    return text


class Syntax(NamedTuple):
    """How a format spells text."""

    # Spells new text. With the flag, characters outside ASCII are escaped too.
    escape: Callable[[str, bool], str] = unescaped
    # A match stands for one character, or as the group `several` for a row of equally long escapes.
    escapes: re.Pattern[str] | None = None
    # The text of such a match. With none, the match is markup that parts the words beside it.
    read: Callable[[str], str] = str
    # Given the markup and the parts of one changed word, keeps them from changing the markup's meaning.
    mend: Callable[[str, list[Edit]], list[Edit]] | None = None


LITERAL = Syntax()


class Stretch(NamedTuple):
    """Text in the markup. It runs on from the stretch before it, unless the reader gives a CUT between."""

    start: int
    end: int
    syntax: Syntax = LITERAL
    is_aside: bool = False  # a text of its own inside another, such as a link's title inside a sentence
    wraps: bool = False  # a line break in it is only a space
    before: str = ""  # of an aside that starts no sentence


class Gap(NamedTuple):
    """Markup that parts two words, though their sentence runs on."""

    reads_as: str = ""


CUT = None  # The text after it is another one.
GAP, KEPT_WORDS = Gap(), Gap("code")
Stretches = Iterable[Stretch | Gap | None]


class Span(NamedTuple):
    """A part of the markup and its text, of which each character is spelled equally long."""

    start: int
    end: int
    text: str
    syntax: Syntax

    @property
    def width(self) -> int:
        return (self.end - self.start) // len(self.text)

    def part(self, first: int, last: int) -> "Span":
        start, width = self.start, self.width
        return Span(start + first * width, start + last * width, self.text[first:last], self.syntax)


class Run:
    __slots__ = "before", "offsets", "spans", "text"

    def __init__(self, spans: list[Span], before: str = "") -> None:
        self.spans, self.before = spans, before
        texts = [span.text for span in spans]
        self.text = "".join(texts)
        self.offsets = [0, *accumulate(map(len, texts))]  # where each span starts in the text

    @property
    def start(self) -> int:
        return self.spans[0].start

    @property
    def end(self) -> int:
        return self.spans[-1].end

    @property
    def is_literal(self) -> bool:
        """Whether the text stands in the markup just as it reads."""
        return self.end - self.start == len(self.text)

    def spans_of(self, start: int, end: int) -> list[Span]:
        """Those that spell `text[start:end]`."""
        offsets = self.offsets
        return [
            self.spans[index].part(
                max(start - offsets[index], 0), min(end, offsets[index + 1]) - offsets[index]
            )
            for index in range(bisect_right(offsets, start) - 1, bisect_left(offsets, end))
            if start < end
        ]

    def patches(self, edits: Iterable[Edit], markup: str) -> Iterator[Edit]:
        """Edits of the text as edits of the markup."""
        only = self.spans[0] if len(self.spans) == 1 and self.is_literal else None
        for start, end, new in edits:
            if only:
                syntax = only.syntax
                parts = [(only.start + start, only.start + end, syntax.escape(new, False))]
            elif spans := self.spans_of(start, end):
                syntax, parts = spans[0].syntax, _divided(spans, new, markup)
            else:  # an insertion
                before = self.spans_of(start - 1, start)[0] if start else self.spans[0]
                syntax, place = before.syntax, before.end if start else before.start
                parts = [(place, place, syntax.escape(new, False))]
            yield from syntax.mend(markup, parts) if syntax.mend else parts


def _divided(spans: list[Span], new: str, markup: str) -> list[Edit]:
    """A word that tags divide is divided alike afterwards."""
    gaps = [index for index in range(1, len(spans)) if spans[index - 1].end != spans[index].start]
    texts = [span.text for span in spans]
    parts = cut_alike("".join(texts), [sum(map(len, texts[:gap])) for gap in gaps], new)
    return [
        (spans[first].start, spans[last - 1].end, _spelled(part, spans[first:last], markup))
        for (first, last), part in zip(pairwise([0, *gaps, len(spans)]), parts, strict=True)
    ]


def _spelled(text: str, old: list[Span], markup: str) -> str:
    """A character keeps the spelling that it was given in, and a word all in escapes stays so."""
    if text == "".join([span.text for span in old]):
        return markup[old[0].start : old[-1].end]
    escape, all_escaped = old[0].syntax.escape, all(span.width > 1 for span in old)
    if all(set(span.text).isdisjoint(text) for span in old):
        return escape(text, all_escaped)
    given = {
        character: markup[place : place + span.width]
        for span in old
        for character, place in zip(span.text, range(span.start, span.end, span.width), strict=True)
    }
    return "".join([given.get(character) or escape(character, all_escaped) for character in text])


def _literal_spans(markup: str, start: int, end: int, stretch: Stretch) -> Iterator[Span | Gap | None]:
    while start < end:
        stop = min(end, start + LONGEST_RUN)
        line_end = LINE_END.search(markup, start, stop)
        last = line_end.start() if line_end else stop
        if start < last:
            yield Span(start, last, markup[start:last], stretch.syntax)
        if line_end:
            yield GAP if stretch.wraps else CUT
        start = line_end.end() if line_end else stop


def _spans(markup: str, stretch: Stretch) -> Iterator[Span | Gap | None]:
    start, end, syntax = stretch.start, stretch.end, stretch.syntax
    for escape in syntax.escapes.finditer(markup, start, end) if syntax.escapes else ():
        yield from _literal_spans(markup, start, escape.start(), stretch)
        text, start = syntax.read(escape[0]), escape.end()
        is_text = escape.lastgroup == "several" or (
            len(text) == 1 and not LINE_END.match(text) and not "\ud800" <= text <= "\udfff"
        )
        yield Span(escape.start(), start, text, syntax) if is_text else CUT
    yield from _literal_spans(markup, start, end, stretch)


def _starts_a_word(before: Span, after: Span) -> bool:
    """Only a style may set apart the items of a menu, or a note's number from its word."""
    last, first = before.text[-1], after.text[0]
    is_divided = before.end < after.start
    return is_divided and ((last.islower() and first.isupper()) or (last.isalpha() and first.isdigit()))


def runs_of(markup: str, stretches: Stretches, before: str = "") -> Iterator[Run]:
    """In the order in which they start. `before` is the text that the first runs on from."""
    spans: list[Span] = []
    asides: deque[Stretch] = deque()
    length = 0

    def finished(is_too_long: bool = False) -> Iterator[Run]:
        nonlocal spans, length, before
        run, spans, length = Run(spans, before), [], 0
        if is_too_long:
            cut = place_to_cut(run.text)
            spans, length = run.spans_of(cut, len(run.text)), len(run.text) - cut
            run = Run(run.spans_of(0, cut), before)
        if run.text.strip():
            before = f"{before} {run.text}"[-REMEMBERED_CHARACTERS:]
            yield run
        while asides and not (spans and spans[0].start < asides[0].start):
            aside = asides.popleft()
            yield from runs_of(markup, [aside._replace(is_aside=False)], aside.before)

    for stretch in stretches:
        if isinstance(stretch, Stretch) and stretch.is_aside:
            asides.append(stretch)
            if not spans or len(asides) > _MOST_WAITING_ASIDES:
                yield from finished()
            continue
        for span in _spans(markup, stretch) if isinstance(stretch, Stretch) else [stretch]:
            if spans and (not isinstance(span, Span) or _starts_a_word(spans[-1], span)):
                yield from finished()
            if span is None:
                before = ""
            elif isinstance(span, Gap):
                before = f"{before} {span.reads_as}".strip()[-REMEMBERED_CHARACTERS:]
            else:
                spans.append(span)
                length += len(span.text)
                if length > LONGEST_RUN:
                    yield from finished(is_too_long=True)
    if spans:
        yield from finished()
