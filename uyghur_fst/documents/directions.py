"""Which way a text runs."""

import re

from uyghur_fst.text.characters import ARABIC_LETTERS, CYRILLIC_LETTERS, LATIN_LETTERS

RIGHT_TO_LEFT, LEFT_TO_RIGHT = 1, -1

_WORD = re.compile(f"([{ARABIC_LETTERS}]+)|[{LATIN_LETTERS}{CYRILLIC_LETTERS}]+")


def direction_of(script: str) -> int:
    return RIGHT_TO_LEFT if script == "arabic" else LEFT_TO_RIGHT


def leaning(text: str) -> int:
    """By how many letters it runs from right to left, rather than from left to right."""
    return sum(len(word[0]) if word[1] else -len(word[0]) for word in _WORD.finditer(text))
