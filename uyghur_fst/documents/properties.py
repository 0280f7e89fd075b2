"""Java's .properties. The values are text; keys and comments are markup."""

import re
from collections.abc import Iterator

from uyghur_fst.documents.backslashes import (
    UNICODE_ESCAPES,
    has_capital_digits,
    is_kept_in_ascii,
    read_backslash,
    unicode_escapes,
)
from uyghur_fst.documents.blocks import Batches, Block, Input
from uyghur_fst.documents.runs import CUT, Stretch, Stretches, Syntax

_BETWEEN_ENTRIES = re.compile(r"[ \t\f\r\n]*([#!][^\r\n]*)?")
_CONTINUATION = r"\\(?:\r\n?|\n|\Z)[ \t\f]*"
_IN_KEY = re.compile(rf"{_CONTINUATION}|\\.|(?P<end>[=: \t\f\r\n]|\Z)")
_SEPARATOR = re.compile(rf"[ \t\f]*(?:{_CONTINUATION})?[=:]?[ \t\f]*")
_IN_VALUE = re.compile(rf"(?P<continuation>{_CONTINUATION})|\\\\|(?P<end>[\r\n]|\Z)")
# A message with an argument goes through MessageFormat, which drops an apostrophe unless it is doubled.
_has_argument = re.compile(r"\{\s*\d+\s*[,}]|''|\{\w+, *(?:plural|select)").search


def _syntax(markup: str, doubles_apostrophes: bool) -> Syntax:
    always_escapes, in_capitals = is_kept_in_ascii(markup), has_capital_digits(markup, by_default=True)

    def escape(text: str, ascii_only: bool) -> str:
        text = text.replace("\\", "\\\\").replace("'", "''" if doubles_apostrophes else "'")
        return unicode_escapes(text, in_capitals) if ascii_only or always_escapes else text

    escapes = rf"{UNICODE_ESCAPES}|\\." + ("|''" if doubles_apostrophes else "")
    return Syntax(escape, re.compile(escapes), read_backslash)


def _lines_of_value(markup: str, start: int) -> Iterator[tuple[int, int]]:
    for found in _IN_VALUE.finditer(markup, start):
        if found.lastgroup:
            yield start, found.start()
            start = found.end()
        if found.lastgroup == "end":
            return


def _values(markup: str) -> Stretches:
    plain, formatted, done = _syntax(markup, False), _syntax(markup, True), 0
    while (skipped := _BETWEEN_ENTRIES.match(markup, done)) and skipped.end() < len(markup):
        done = skipped.end()
        if skipped[1]:
            continue
        end_of_key = next(found for found in _IN_KEY.finditer(markup, done) if found.lastgroup).start()
        separator = _SEPARATOR.match(markup, end_of_key)
        start = separator.end() if separator else end_of_key
        done = max(end for _, end in _lines_of_value(markup, start))
        syntax = formatted if _has_argument(markup, start, done) else plain
        yield from (Stretch(*line, syntax) for line in _lines_of_value(markup, start))
        yield CUT


def read(given: Input) -> Batches:
    markup = "".join(given.texts)
    yield [Block(markup, _values(markup))]
