"""The one kind of cache for what is worked out about a word."""

from collections.abc import Callable, Hashable
from typing import TypeVar

Key = TypeVar("Key", bound=Hashable)
Value = TypeVar("Value")

_MOST_WORDS = 1 << 17
_LONGEST_WORD = 256


class WordMemo(dict[Key, Value]):
    """`memo[word]` computes a value once, and is then a plain dictionary lookup.

    A key is a word, or a record that has a `word`. Memory is bounded, as very long words are not kept.
    """

    def __init__(self, compute: Callable[[Key], Value]) -> None:
        self._compute = compute

    def __missing__(self, key: Key) -> Value:
        value = self._compute(key)
        if len(self) >= _MOST_WORDS:
            self.clear()
        if len(key if isinstance(key, str) else getattr(key, "word", "")) <= _LONGEST_WORD:
            self[key] = value
        return value
