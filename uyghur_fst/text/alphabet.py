"""The sounds and letters that `grammars/alphabet.py` declares. A sound is one character."""

from functools import cache
from typing import Literal

from uyghur_fst.resources.tables import table


@cache
def sounds(kind: Literal["vowel", "consonant"] | None = None) -> str:
    """Those of one kind, or all of them with the hamza."""
    return "".join(row["sound"] for row in table("alphabet") if kind in (None, row["kind"]))


def letters(script: str) -> list[str]:
    """In lower case. A digraph of Latin script is one letter, and its apostrophe is none."""
    return [row[script] for row in table("alphabet") if row[script]]


def letter_of(sound: str, script: str) -> str:
    return next(row[script] for row in table("alphabet") if row["sound"] == sound)
