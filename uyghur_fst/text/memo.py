"""A cache for the hot loops over running text."""

from collections.abc import Callable
from typing import TypeVar

Value = TypeVar("Value")

_MOST_WORDS = 1 << 17
_LONGEST_WORD = 256


class WordMemo(dict[str, Value]):
    """`memo[word]` computes a value once, and is then a plain dictionary lookup. Its memory is bounded."""

    def __init__(self, compute: Callable[[str], Value]) -> None:
        self._compute = compute

    def __missing__(self, word: str) -> Value:
        value = self._compute(word)
        if len(self) >= _MOST_WORDS:
            self.clear()
        if len(word) <= _LONGEST_WORD:
            self[word] = value
        return value
