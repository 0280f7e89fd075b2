"""What a command shows of each chosen reading: its stem, its morphemes, or the bytes to write."""

from collections.abc import Callable, Sequence
from typing import Generic, Protocol, TypeVar

from uyghur_fst.choosing.scored_readings import ScoredReading
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.tokenizer import Word

Shown = TypeVar("Shown")


class Chooses(Protocol):
    """A chooser, or a method of stemming that has one reading for each word."""

    readings: WordMemo[Word, list[ScoredReading]]

    def best(self, words: Sequence[Word], index: int) -> ScoredReading: ...


class View(Generic[Shown]):
    """`show` is called once for each reading. Context is asked only where it could change what is shown."""

    def __init__(self, chooser: Chooses, show: Callable[[ScoredReading], Shown]) -> None:
        self._chooser, self._show = chooser, show
        self._shown = WordMemo(show)
        self._unambiguous = WordMemo(self._in_any_context)

    def _in_any_context(self, word: Word) -> Shown | None:
        first, *others = self._chooser.readings[word]
        shown = self._shown[first] if others else self._show(first)
        return shown if all(self._shown[other] == shown for other in others) else None

    def of_line(self, words: Sequence[Word]) -> list[Shown]:
        """For each token of a line, punctuation included."""
        best, shown = self._chooser.best, self._shown
        return [
            shown[best(words, index)] if found is None else found
            for index, found in enumerate(map(self._unambiguous.__getitem__, words))
        ]
