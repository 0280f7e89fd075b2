"""Stems whose letters a suffix must not change: iPhone, NASA, Obama, MP3."""

import re
import unicodedata

from uyghur_fst.morphology.sounds import to_sounds
from uyghur_fst.tables import table
from uyghur_fst.text.capitals import with_capitals_of

_LAST_PART = re.compile(r"(?:\d+(?:[.,]\d+)*%?|[^\W\d_]+(?:['’][^\W\d_]+)*)$")
_LATIN_LETTER = re.compile("[a-z'’]")


def has_inner_capital(stem: str) -> bool:
    return any(part[1:] != part[1:].lower() for part in stem.split("-"))


def pronounced(stem: str) -> str:
    """The sounds that a suffix answers to: those of the last word or number. Empty if there are none."""
    last = "".join(_LAST_PART.findall(unicodedata.normalize("NFC", stem))).lower()
    if sounds := to_sounds(last):
        return sounds[0]
    letters = {row["spellings"]: row["read as"] for row in table("attach") if row["role"] == "letter"}
    plain = "".join(_LATIN_LETTER.findall(unicodedata.normalize("NFD", last)))
    respelled = re.sub(r"[cszg]h|.", lambda letter: letters.get(letter[0], letter[0]), plain)
    return "".join(to_sounds(respelled)[:1])


def with_stem_capitals(stem: str, suffixes: str, word: str) -> str:
    """The word with the capitals of its stem. The suffixes are in capitals only if all was typed so."""
    if (stem + suffixes).isupper() and suffixes.isupper() and has_inner_capital(stem):
        return word.upper()
    if not has_inner_capital(stem):
        return with_capitals_of(stem, word)
    head = (new.upper() if old.isupper() else new for old, new in zip(stem, word, strict=False))
    return "".join(head) + word[len(stem) :]
