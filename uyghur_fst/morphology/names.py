"""Suffixes on stems whose letters and capitals must not change: iPhone, NASA, Obama, MP3."""

import re
import unicodedata

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.chains import chain_of, forms_of, listed, ranked, rows
from uyghur_fst.morphology.generator import shortened
from uyghur_fst.morphology.sounds import OPEN_STEM, to_sounds, write
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.scripts import Script, script_of

_LAST_PART = re.compile(r"(?:\d+(?:[.,]\d+)*%?|[^\W\d_]+(?:['’][^\W\d_]+)*)$")
_LATIN_LETTER = re.compile("[a-z'’]")
_KEEP = "{keep}"  # the mark of a stem whose last vowel never weakens


def has_inner_capital(stem: str) -> bool:
    return any(part[1:] != part[1:].lower() for part in stem.split("-"))


def _pronounced(stem: str) -> str:
    """The sounds that a suffix answers to: those of the last word or number. Empty if there are none."""
    last = "".join(_LAST_PART.findall(unicodedata.normalize("NFC", stem))).lower()
    if sounds := to_sounds(last):
        return sounds[0]
    letters = {row["spellings"]: row["read as"] for row in rows("letter")}
    plain = "".join(_LATIN_LETTER.findall(unicodedata.normalize("NFD", last)))
    respelled = re.sub(r"[cszg]h|.", lambda letter: letters.get(letter[0], letter[0]), plain)
    return "".join(to_sounds(respelled)[:1])


def with_stem_capitals(stem: str, suffixes: str, word: str) -> str:
    """The word with the capitals of its stem. The suffixes are in capitals only if all was typed so."""
    if not has_inner_capital(stem):
        return with_capitals_of(stem, word)
    if (stem + suffixes).isupper():
        return word.upper()
    head = (new.upper() if old.isupper() else new for old, new in zip(stem, word, strict=False))
    return "".join(head) + word[len(stem) :]


def name_forms(stem: str, suffixes: list[str], script: Script | None) -> list[str]:
    """The stem stays as it was typed, but `script` converts a plain name in Uyghur letters."""
    if not (sounds := _pronounced(stem)):
        raise NoFormError(f"the stem {shortened(stem)} is not a word in Uyghur letters")
    chain, typed = chain_of(suffixes), "".join(suffixes)
    # The lexicon may know the harmony of a name with no other vowel than i.
    known = [found for found in listed(forms_of(sounds, chain)) if found[0].startswith(sounds)]
    results = ranked(known or forms_of(OPEN_STEM + sounds + _KEEP, chain), sounds, chain)
    to = script or (script_of(stem) if script_of(typed) == "latin" else script_of(typed)) or "latin"
    start = stem
    if script and script != script_of(stem) and to_sounds(stem) and not has_inner_capital(stem):
        start = with_capitals_of(stem, write(to_sounds(stem)[0], to))
    endings = (write(form, to)[len(write(sounds, to)) :] for form, _ in results if form.startswith(sounds))
    shouted = stem.isupper() and typed.isupper()
    return [start + (ending.upper() if shouted else ending) for ending in endings]
