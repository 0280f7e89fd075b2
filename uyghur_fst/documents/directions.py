"""Which way a text runs."""

import re

from uyghur_fst.text.characters import ARABIC_LETTERS, CYRILLIC_LETTERS, LATIN_LETTERS

RIGHT_TO_LEFT, LEFT_TO_RIGHT = 1, -1

_WORD = re.compile(f"([{ARABIC_LETTERS}]+)|[{LATIN_LETTERS}{CYRILLIC_LETTERS}]+")


def direction_of(script: str) -> int:
    return RIGHT_TO_LEFT if script == "arabic" else LEFT_TO_RIGHT


def leaning(text: str, direction: int) -> int:
    """Positive if more than two words in five run in this direction. The others may be names and terms."""
    is_right_to_left = direction == RIGHT_TO_LEFT
    return sum(3 if bool(word[1]) == is_right_to_left else -2 for word in _WORD.finditer(text))


def has_letters(text: str) -> bool:
    return bool(_WORD.search(text))
