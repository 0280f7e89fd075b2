"""Read the .xfst files: regular expressions over analyses, each ended by a semicolon."""

import re
from collections import defaultdict
from collections.abc import Iterator

import hfst

from uyghur_fst.compiling.algebra import any_of
from uyghur_fst.compiling.fst_files import Fst
from uyghur_fst.compiling.sources import GRAMMARS, Source
from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.sounds import DIGRAPHS, SOUNDS
from uyghur_fst.resources.tables import table

DERIVATION = "^DB"

_QUOTED = re.compile(r'"([^"]*)"')
_WORD = re.compile(r'"[^"]*"|%.|[^\W\d]\w*')
_DEFINITION = re.compile(r"define (\w+) (.*)")


def tag_symbols() -> list[str]:
    return [DERIVATION, *(f"+{row['tag']}" for row in table("tags"))]


def _slots() -> dict[str, Fst]:
    """The tags of each slot of tags.tsv, under its name: `verbal noun` is VerbalNoun."""
    slots = defaultdict(list)
    for row in table("tags"):
        slots[re.sub(r"\W", "", row["slot"].title())].append(f"+{row['tag']}")
    return {name: any_of(tags) for name, tags in slots.items()}


class Expressions:
    """One file. Its expressions may use Sound, Tag, each slot's name, `names`, and what it defines."""

    def __init__(self, file: str, **names: Fst) -> None:
        self._source = Source()
        self._source.add_files([GRAMMARS / file])
        self._names = {"Sound": any_of(SOUNDS), "Tag": any_of(tag_symbols()), **_slots(), **names}

    def __iter__(self) -> Iterator[tuple[str, str]]:
        """The place and text of each statement but the definitions."""
        pending = ""
        for place, text in self._source.code():
            if unknown := set(_QUOTED.findall(text)) - set(tag_symbols()):
                raise UyghurError(f"{place}: {unknown.pop()} is not in tables/tags.tsv")
            pending += f" {text}"
            if text.endswith(";"):
                statement, pending = pending[1:-1], ""
                if definition := _DEFINITION.fullmatch(statement):
                    self._names[definition[1]] = self.compile(place, definition[2])
                else:
                    yield place, statement
        if pending:
            raise UyghurError(f"{place}: the semicolon is missing")

    def compile(self, place: str, expression: str) -> Fst:
        """hfst takes a misspelled name for a new symbol, and says nothing."""
        expression = _WORD.sub(lambda word: DIGRAPHS.get(word[0], word[0]), expression)
        words = {word for word in _WORD.findall(expression) if word[0] not in '"%'} - set(SOUNDS)
        if unknown := words - set(self._names):
            raise UyghurError(f"{place}: {unknown.pop()} is not a sound or a defined name")
        machine = hfst.regex(expression, definitions={word: self._names[word] for word in words})
        if machine is None:
            raise UyghurError(f"{place}: this is not a regular expression")
        return machine
