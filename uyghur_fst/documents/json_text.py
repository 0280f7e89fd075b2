"""JSON and JSON Lines. String values are text; keys, numbers and layout are markup."""

import json
import re
from collections.abc import Iterator

from uyghur_fst.documents.blocks import Block, Input
from uyghur_fst.documents.formats import MAX_DEPTH, too_deep
from uyghur_fst.documents.runs import RunBuilder
from uyghur_fst.errors import UyghurError

_STRING_OR_BRACKET = re.compile(r'("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[\[\]{}]')
_ESCAPE = re.compile(r"(?i)\\ud[89ab]..\\ud[c-f]..|\\u....|\\.")
_KEYS_SHOWN = 12
# Numbers are never used, and Python refuses to read very long ones.
_check = json.JSONDecoder(parse_int=len, parse_float=len).decode


def _escape(text: str, ascii_only: bool) -> str:
    return json.dumps(text, ensure_ascii=ascii_only)[1:-1]


def _character_of(escape: str) -> str:
    return str(json.loads(f'"{escape}"'))


class _Values:
    def __init__(self, given: Input) -> None:
        self._given = given
        self._unseen = set(given.fields)
        self._keys: dict[str, None] = {}

    def block(self, markup: str, line: int) -> Block:
        self._validate(markup, line)
        runs = RunBuilder(markup, _escape)
        # For each open array or object: the keys that lead to it, and whether a field has picked it.
        outer: list[tuple[str, bool]] = []
        path, picked = "", not self._given.fields
        for token in _STRING_OR_BRACKET.finditer(markup):
            if token[0] in "[{":
                outer.append((path, picked))
                if len(outer) > MAX_DEPTH:
                    raise too_deep(f"{self._given.name}:{line}")
            elif token[0] in "]}":
                path, picked = outer.pop()
            elif not token[2]:
                if picked:
                    runs.add_escaped(token.start() + 1, token.end() - 1, _ESCAPE, _character_of)
                    runs.cut()
            elif self._given.fields:
                path = f"{outer[-1][0]}.{json.loads(token[1])}"
                picked = self._is_named(path) or outer[-1][1]
        return Block(markup, runs.finish(), line)

    def _is_named(self, path: str) -> bool:
        if len(self._keys) < _KEYS_SHOWN:
            self._keys[path[1:]] = None
        named = {field for field in self._given.fields if path.endswith(f".{field}")}
        self._unseen -= named
        return bool(named)

    def _validate(self, markup: str, line: int) -> None:
        name, kind = self._given.name, self._given.format
        try:
            if markup.strip():
                _check(markup.rstrip())
        except RecursionError:
            raise too_deep(f"{name}:{line}") from None
        except json.JSONDecodeError as error:
            cause = f"{error.msg.removesuffix(' at')} at column {error.colno}"
            if kind == "json" and error.msg == "Extra data":
                cause += "; for a record on each line, use --input-format jsonl"
            elif kind == "jsonl" and markup.strip() in ("[", "{"):
                cause += "; for one value over several lines, use --input-format json"
            raise UyghurError(f"{name}:{line + error.lineno - 1}: not valid JSON: {cause}") from None

    def check_fields(self) -> None:
        if self._unseen and self._keys:
            keys = ", ".join(map(repr, self._keys))
            raise UyghurError(f"{self._given.name}: --field {min(self._unseen)}: no such key; found {keys}")


def read(given: Input) -> Iterator[list[Block]]:
    values = _Values(given)
    if given.format == "json":
        whole = values.block("".join(given.texts), 1)
        values.check_fields()
        yield [whole]
        return
    for lines in given.lines():
        yield [values.block(line, number) for number, line in lines]
    values.check_fields()
