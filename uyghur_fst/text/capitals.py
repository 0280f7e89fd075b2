"""Give a lower-case result the capitals of the word that was typed."""

import re
from itertools import zip_longest

from uyghur_fst.text.characters import HYPHENS, INVISIBLE

_HYPHEN = re.compile(f"[{HYPHENS}]")


def _is_shouted(typed: str) -> bool:
    """One capital alone starts a word, as it may become two letters: Ш is Sh."""
    return typed.isupper() and sum(map(str.isupper, typed)) > 1


def is_capitalized(word: str) -> bool:
    """True of Alim and of A'ishe, but not of ALIM."""
    return word[:1].isupper() and not _is_shouted(word)


def has_inner_capital(word: str) -> bool:
    """True of iPhone and of NASA, but not of Ata-Ana."""
    return any(part[1:] != part[1:].lower() for part in _HYPHEN.split(word.lstrip(INVISIBLE)))


def with_capitals_of(typed: str, word: str) -> str:
    """Each hyphenated part of `word` in capitals, with a first capital or unchanged, like that of `typed`."""
    models = _HYPHEN.split(typed)
    if typed.isupper() and any(map(_is_shouted, models)):
        return word.upper()
    parts = zip_longest(word.split("-"), models[: word.count("-") + 1], fillvalue="")
    return "-".join(
        part.upper() if _is_shouted(model) else part.capitalize() if model != model.lower() else part
        for part, model in parts
    )
