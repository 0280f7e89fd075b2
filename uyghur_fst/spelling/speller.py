"""Check the words of running text."""

from collections.abc import Iterator
from dataclasses import dataclass

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.text.tokenizer import kind_of


@dataclass(frozen=True, slots=True)
class Misspelling:
    """A flagged token exactly as given. `line` counts from 1; `start` and `end` are offsets into that line."""

    word: str
    line: int
    start: int
    end: int
    suggestions: tuple[str, ...]


class Speller:
    def __init__(self, analyzer: Analyzer, strict: bool = False) -> None:
        self._analyzer = analyzer
        self._strict = strict

    def accepts(self, word: str) -> bool:
        """Whether a token passes. Numbers, punctuation and foreign tokens always do."""
        return kind_of(word) != "word" or any(
            not analysis.guessed and not (self._strict and analysis.spelling != "standard")
            for analysis in self._analyzer.analyze(word)
        )

    def check(self, text: str, line: int = 1, offset: int = 0) -> Iterator[Misspelling]:
        for token in self._analyzer.tokens(text, line, offset):
            if not self.accepts(token.word):
                yield Misspelling(token.word, line, token.start, token.end, ())
