"""Read a word that may break the rules of its script."""

import re
import unicodedata

from uyghur_fst.morphology.sounds import to_sounds
from uyghur_fst.resources.transducers import load
from uyghur_fst.text.characters import ARABIC_LETTERS, COMBINING, HYPHENS, INVISIBLE, TATWEEL
from uyghur_fst.text.scripts import readings, script_of
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH
from uyghur_fst.text.tokenizer import kind_of

_NO_LETTER = re.compile(f"[{COMBINING}{INVISIBLE}{TATWEEL}]")
_in_arabic_script = re.compile(f"[{HYPHENS}{ARABIC_LETTERS}{COMBINING}{INVISIBLE}{TATWEEL}]+").fullmatch


def has_stray_letter(token: str) -> bool:
    """Whether a token in Arabic script has a letter or a vowel sign that Uyghur lacks."""
    return (
        len(token) <= MAX_TOKEN_LENGTH
        and script_of(token) == "arabic"
        and bool(_in_arabic_script(token))
        and not readings(token)
    )


def is_meant_as_uyghur(token: str) -> bool:
    """A letter that Uyghur lacks marks a foreign word in Latin or Cyrillic script only."""
    return kind_of(token) == "word" or has_stray_letter(token)


def read_in_pieces(letters: str) -> str:
    """A suffix may begin with a bare vowel, so its reader takes a word that lacks its hamza.

    A hamza with no vowel after it is read as one inside a word. A letter that Uyghur lacks stands for itself.
    """
    read = load(f"read-suffix-{script_of(letters) or 'latin'}").outputs
    sounds, rest = "", letters
    while rest:
        length = next((length for length in range(len(rest), 1, -1) if read(rest[:length])), 1)
        sounds += min(read(rest[:length]), key=len, default="'" if readings(rest[0]) else rest[0])
        rest = rest[length:]
    return sounds


def typed_sounds(word: str) -> tuple[str, ...]:
    """The sounds that a word as typed may stand for, likeliest first."""
    if not has_stray_letter(word):
        return tuple(filter(None, to_sounds(word) or map(read_in_pieces, readings(word)[:1])))
    letters = _NO_LETTER.sub("", unicodedata.normalize("NFKC", word))
    if readings(letters):
        return typed_sounds(letters)
    return (read_in_pieces("".join(next(iter(readings(letter)), letter) for letter in letters)),)
