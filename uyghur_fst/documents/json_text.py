"""JSON and JSON Lines. String values are text; keys, numbers, labels and layout are markup.

The json module would build every value, in up to 30 times the file's size. So it reads only the strings,
and their order is checked here.
"""

import json
import re
from collections import deque
from collections.abc import Iterator

from uyghur_fst.documents.backslashes import (
    UNICODE_ESCAPES,
    has_capital_digits,
    is_kept_in_ascii,
    read_backslash,
    unicode_escapes,
)
from uyghur_fst.documents.blocks import Batches, Block, Input, Position
from uyghur_fst.documents.formats import MAX_DEPTH, too_deep
from uyghur_fst.documents.labels import is_label
from uyghur_fst.documents.runs import CUT, Stretch, Stretches, Syntax
from uyghur_fst.errors import UyghurError

_TOKEN = re.compile(
    r"""(?x) \s* (?: (?P<mark>["\[\]{}:,]) | (?P<end>\Z)
    | (?P<scalar> -?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?
                | true | false | null | NaN | -?Infinity)
    | (?P<other>) )"""
)
_ESCAPE = re.compile(rf"{UNICODE_ESCAPES}|\\.")
_KEYS_SHOWN = 12
_has_prose = re.compile(r':\s*"[^"]{0,200}?(?:\w \w|[^\x00-\x7f]|\\u)').search
_read_string = json.JSONDecoder().raw_decode

# What may come next, in the words of the error message.
_VALUE, _KEY, _COLON, _COMMA, _END = "a value", "a key in double quotes", "a colon", "a comma", "the end"


def _syntax(always_escapes: bool, in_capitals: bool) -> Syntax:
    def escape(text: str, ascii_only: bool) -> str:
        text = text if text.isalpha() else json.dumps(text, ensure_ascii=False)[1:-1]
        return unicode_escapes(text, in_capitals) if ascii_only or always_escapes else text

    return Syntax(escape, _ESCAPE, read_backslash)


def _strings(markup: str, source: str) -> Iterator[tuple[list[str], int, int]]:
    """Each string value: the keys that lead to it, and where its text is. A key counts as an empty one."""
    keys: list[str] = []  # the present one in each open object
    closers: list[str] = []
    expected, may_close, done = _VALUE, True, 0
    while token := _TOKEN.match(markup, done):
        mark, done = token["mark"], token.end()
        if token.lastgroup == "end" and not closers:
            return
        if closers and mark == closers[-1] and may_close:
            if closers.pop() == "}":
                keys.pop()
        elif mark == '"' and expected == _KEY:
            keys[-1], done = _read_string(markup, done - 1)
            yield keys, done, done
            expected, may_close = _COLON, False
            continue
        elif (mark, expected) in ((":", _COLON), (",", _COMMA)):
            expected, may_close = _KEY if (mark, closers[-1]) == (",", "}") else _VALUE, False
            continue
        elif expected != _VALUE or not (mark in ('"', "[", "{") or token["scalar"]):
            raise json.JSONDecodeError(f"expected {expected}", markup, token.start(token.lastindex or 0))
        elif mark == '"':
            start, done = done, _read_string(markup, done - 1)[1]
            yield keys, start, done - 1
        elif mark:
            closers.append("]" if mark == "[" else "}")
            keys += [""] if mark == "{" else []
            if len(closers) > MAX_DEPTH:
                raise too_deep(source)
            expected, may_close = _VALUE if mark == "[" else _KEY, True
            continue
        expected, may_close = _COMMA if closers else _END, True


class _Values:
    def __init__(self, given: Input) -> None:
        self._given = given
        self._unseen = set(given.fields)
        self._keys: dict[str, None] = {}

    def stretches(self, markup: str, line: int) -> Stretches:
        given = self._given
        syntax = _syntax(is_kept_in_ascii(markup), has_capital_digits(markup, by_default=False))
        is_data = given.is_rewritten and given.format == "jsonl" and bool(_has_prose(markup))
        for keys, start, end in self.strings(markup, line):
            if given.fields:
                is_text = self._is_picked(keys)
            else:
                is_text = not (keys and is_label(keys[-1], markup[start:end], given.is_word, is_data))
            if is_text and start < end:
                yield Stretch(start, end, syntax)
                yield CUT

    def _is_picked(self, keys: list[str]) -> bool:
        path = ".".join(keys)
        if keys and len(self._keys) < _KEYS_SHOWN:
            self._keys[path] = None
        named = {field for field in self._given.fields if f".{field}." in f".{path}."}
        self._unseen -= named
        return bool(named)

    def strings(self, markup: str, line: int) -> Iterator[tuple[list[str], int, int]]:
        name, kind = self._given.name, self._given.format
        try:
            yield from _strings(markup, f"{name}:{line}")
        except json.JSONDecodeError as error:
            place = Position(0, line, 0).moved(markup, min(error.pos, len(markup.rstrip())))
            cause = f"{error.msg.removesuffix(' at')} at column {place.column + 1}"
            if kind == "json" and error.msg.endswith(_END):
                cause += "; for a record on each line, use --input-format jsonl"
            elif kind == "jsonl" and markup.strip() in ("[", "{"):
                cause += "; for one value over several lines, use --input-format json"
            raise UyghurError(f"{name}:{place.line}: not valid JSON: {cause}") from None

    def check_fields(self) -> None:
        if self._unseen and self._keys:
            keys = ", ".join(map(repr, self._keys))
            raise UyghurError(f"{self._given.name}: --field {min(self._unseen)}: no such key; found {keys}")


def read(given: Input) -> Batches:
    values = _Values(given)
    if given.format == "json":
        markup = "".join(given.texts)
        if not given.is_rewritten:  # so that a broken document is refused before any of it is answered
            deque(values.strings(markup, 1), maxlen=0)
        yield [Block(markup, values.stretches(markup, 1))]
    else:
        for lines in given.lines():
            yield (Block(line, values.stretches(line, number), number) for number, line in lines)
    values.check_fields()
