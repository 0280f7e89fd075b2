"""What the speller finds in a line, and what the fixer asks of it."""

from collections.abc import Iterator
from typing import NamedTuple, Protocol

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.spelling.joining import Join


class Flag(NamedTuple):
    """A stretch of a text that does not pass."""

    start: int
    end: int
    words: tuple[tuple[int, int], ...]  # the start and end of each token in it that does not pass
    join: Join | None = None


class Flagger(Protocol):
    analyzer: Analyzer

    def accepts(self, word: str) -> bool: ...

    def is_counted(self, word: str) -> bool: ...

    def corrections(self, word: str) -> Iterator[tuple[str, float]]: ...

    def words(self, text: str) -> Iterator[tuple[int, int]]: ...

    def flags(self, text: str) -> list[Flag]: ...
