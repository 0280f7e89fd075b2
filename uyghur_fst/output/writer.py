"""What all output formats have in common."""

from abc import ABC, abstractmethod
from typing import Any

from uyghur_fst.text.reading import Piece


class Writer(ABC):
    """Call it with a batch of text to get the bytes to write. It pickles as its arguments, for workers."""

    _arguments: tuple[Any, ...]

    def __new__(cls, *arguments: Any) -> Any:
        writer = super().__new__(cls)
        writer._arguments = arguments
        return writer

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), self._arguments

    @abstractmethod
    def __call__(self, batch: list[Piece]) -> bytes: ...
