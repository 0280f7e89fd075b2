"""Tell the three scripts apart, clean words up, and convert between the scripts."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, Literal

from uyghur_fst.resources.transducers import load
from uyghur_fst.text.characters import ARABIC_LETTERS, CYRILLIC_LETTERS, INVISIBLE, LATIN_LETTERS
from uyghur_fst.text.edits import edited
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH

if TYPE_CHECKING:
    from uyghur_fst.converting.converter import Converter

Script = Literal["arabic", "latin", "cyrillic"]
SCRIPTS: tuple[Script, ...] = ("arabic", "latin", "cyrillic")

MAX_READINGS = 8
_MAX_LOOSE_READINGS = 24
_LONGEST_LOOSE_WORD = 40  # loose readings multiply with a word's length
_CACHED_WORDS = 1 << 17
_CACHED_CONVERTERS = 8

_find_arabic = re.compile(f"[{ARABIC_LETTERS}]").search
_find_cyrillic = re.compile(f"[{CYRILLIC_LETTERS}]").search
_find_latin = re.compile(f"[{LATIN_LETTERS}]").search
_DROP_INVISIBLE = str.maketrans("", "", INVISIBLE)

# A shortcut past the normalizer for words that it would leave as they are.
CLEAN_WORD = re.compile("[ئاەېىوۇۆۈبپتجچخدرزژسشغفقكگڭلمنھۋي]+|(?:[abd-uw-zéöü]|ch)+|[а-ъь-яёәөүҗғқңһ]+")
# A shortcut past the loose readers for words in which they would find nothing.
NO_LOOSE_READING = re.compile("[ئاەېىوۇۆۈبپتجچخدرزژسشغفقكگڭلمنۋي]+")


def script_of(word: str) -> Script | None:
    """The script of a word's letters; None for numbers, punctuation and other scripts."""
    if _find_arabic(word):
        return "arabic"
    if _find_cyrillic(word):
        return "cyrillic"
    return "latin" if _find_latin(word) else None


def readings(word: str) -> list[str]:
    """The clean lower-case spellings that a typed word may stand for, in its own script, likeliest first.

    There are none for a word with foreign letters, or one over the length limit.
    """
    if len(word) > MAX_TOKEN_LENGTH:
        return []
    if CLEAN_WORD.fullmatch(word):
        return [word]
    return list(_normalize(word))


@lru_cache(_CACHED_WORDS)
def _normalize(word: str) -> tuple[str, ...]:
    # Lookup takes printable text only.
    spellings = load(f"normalizer-{script_of(word) or 'latin'}").outputs(word.translate(_DROP_INVISIBLE))
    return tuple(spelling for spelling in spellings[:MAX_READINGS] if spelling.strip("-'"))


def loose_readings(word: str) -> list[str]:
    """Further spellings that a careless or regional one may stand for, if the lexicon confirms them."""
    if NO_LOOSE_READING.fullmatch(word) or not 1 < len(word) <= _LONGEST_LOOSE_WORD:
        return []
    if not (script := script_of(word)):
        return []
    typed, strict = word.translate(_DROP_INVISIBLE), readings(word)
    spellings = load(f"loose-{script}").outputs(typed)[:_MAX_LOOSE_READINGS]
    if script == "cyrillic" and _find_latin(word):  # the look-alikes may be the Cyrillic letters
        spellings = spellings + load("loose-latin").outputs(typed)[:_MAX_LOOSE_READINGS]
    return [spelling for spelling in spellings if spelling not in strict]


def transliterate(clean_word: str, to: Script, source: Script | None = None) -> str:
    """A clean lower-case word in another script, or unchanged if it cannot be read."""
    if len(clean_word) > MAX_TOKEN_LENGTH:
        return clean_word
    return transliterations(clean_word, to, source)[0]


@lru_cache(_CACHED_WORDS)
def transliterations(clean_word: str, to: Script, source: Script | None) -> tuple[str, ...]:
    source = source or script_of(clean_word)
    if source is None or source == to:
        return (clean_word,)
    return tuple(filter(None, load(f"{source}-to-{to}").outputs(clean_word))) or (clean_word,)


def convert_text(
    text: str, to: Script, is_word: Callable[[str], bool] | None = None, diaeresis: bool = False
) -> str:
    """Any text with its Uyghur words and punctuation in one script, and the rest as it was.

    `is_word` is asked about clean words in any script. It chooses among the readings of a word, and helps
    to tell Uyghur from foreign words.
    """
    edits = _converter(to, is_word, diaeresis).edits
    return "".join([edited(line, edits(line)) for line in text.splitlines(keepends=True)])


@lru_cache(_CACHED_CONVERTERS)
def _converter(to: Script, is_word: Callable[[str], bool] | None, diaeresis: bool) -> "Converter":
    # Conversion builds on this module, and most commands never need it.
    from uyghur_fst.converting.converter import Converter

    return Converter(to, is_word, diaeresis)
