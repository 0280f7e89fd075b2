"""The immutable results of re-inflection."""

from dataclasses import dataclass
from typing import Literal

Method = Literal["network", "backoff"]
METHODS: tuple[Method, ...] = ("network", "backoff")


@dataclass(frozen=True, slots=True)
class InflectedNoun:
    """`input` is the marked noun as given, from `start` to `end`. `analysis` generates `form`.

    There is no analysis if the stem cannot be spelled in Uyghur, and `form` is then the stem; nor if the
    tags asked for are wrong, and then `error` says why and `form` is the input.
    """

    input: str
    start: int
    end: int
    form: str
    analysis: str | None
    guessed: bool = False
    error: str | None = None


@dataclass(frozen=True, slots=True)
class Reinflection:
    """One way to write the text. `score` is the natural logarithm of its probability under the model.

    `share` is its probability among the ways that the fixed tags allow: 1 if there is no other.
    """

    text: str
    score: float
    nouns: tuple[InflectedNoun, ...]
    share: float = 1.0

    def __str__(self) -> str:
        return self.text
