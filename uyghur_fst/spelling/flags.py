"""What the speller finds in a line, and what the fixer asks of it."""

from collections.abc import Container
from typing import NamedTuple, Protocol

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.spelling.joining import Join


class Flag(NamedTuple):
    """A stretch of a text that does not pass."""

    start: int
    end: int
    words: tuple[tuple[int, int], ...]  # the start and end of each token in it that does not pass
    join: Join | None = None
    meant: str | None = None  # if it is a legal word that the context shows to be a slip


class Flagger(Protocol):
    analyzer: Analyzer

    def is_counted(self, word: str) -> bool: ...

    def sure_corrections(self, text: str, starts: Container[int]) -> dict[int, str]: ...

    def flags(self, text: str, before: str = "", after: str = "") -> list[Flag]: ...
