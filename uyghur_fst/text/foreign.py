"""Words that are not Uyghur, and the Uyghur suffixes that they take."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import load
from uyghur_fst.text.characters import (
    APOSTROPHES,
    ARABIC_LETTERS,
    COMBINING,
    CYRILLIC_LETTERS,
    HYPHENS,
    INVISIBLE,
    TATWEEL,
)
from uyghur_fst.text.scripts import Script, readings, script_of, transliterate
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH

_NOT_LATIN = ARABIC_LETTERS + CYRILLIC_LETTERS
_LINK = f"[{re.escape(APOSTROPHES + HYPHENS)}{TATWEEL}{INVISIBLE}]"
_IN_ANOTHER_SCRIPT = re.compile(
    rf"([^{_NOT_LATIN}]*?[^\W_{_NOT_LATIN}{TATWEEL}{APOSTROPHES}])({_LINK}*)"
    rf"([{_NOT_LATIN}][{_NOT_LATIN}{COMBINING}{INVISIBLE}{TATWEEL}]*)"
)
_IN_LATIN = re.compile(rf"(.+?)({_LINK}|(?<=[A-Z0-9]{{2}}))([a-zéëöü]+)")
_is_address = re.compile(r"[/@]|\.\D").search


def labels_of(word: str) -> list[str]:
    """The signs that a word is foreign, as grammars/foreign.py names them."""
    return load("foreign").outputs(word.lower())


def has_inner_capital(word: str) -> bool:
    """True of brand names such as iPhone."""
    from_second_letter = word.lstrip(INVISIBLE)[1:]
    return not word.isupper() and from_second_letter != from_second_letter.lower()


def _looks_foreign(stem: str) -> bool:
    in_capitals = stem.isupper() and len(stem) > 1
    return in_capitals or has_inner_capital(stem) or not readings(stem) or "spelling" in labels_of(stem)


@lru_cache(1 << 12)
def split_foreign(token: str) -> tuple[str, str, str] | None:
    """A foreign stem, the mark that links it, and what may be its suffix: DNAنىڭ, DNA-ning, DNAning."""
    if len(token) > MAX_TOKEN_LENGTH or _is_address(token):
        return None
    found = _IN_ANOTHER_SCRIPT.fullmatch(token)
    if not found and script_of(token) == "latin":
        found = _IN_LATIN.fullmatch(token)
        found = found if found and _looks_foreign(found[1]) else None
    if found and any(map(str.isalpha, found[1])) and readings(found[3]):
        return found[1], found[2], found[3]
    return None


@cache
def stand_ins(script: Script) -> list[str]:
    return [transliterate(row["noun"], script) for row in table("stand-ins")]


def on_stand_ins(suffix: str) -> Iterator[tuple[str, str]]:
    """Each noun that may stand in for a foreign stem, and the clean word that it makes with this suffix."""
    for noun in stand_ins(script_of(suffix) or "latin"):
        yield from ((noun, word) for word in readings(noun + suffix)[:2])
