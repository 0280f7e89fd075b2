"""Tell the three scripts apart, clean words up, and convert between the scripts."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Literal

from uyghur_fst.errors import UyghurError
from uyghur_fst.lookup import load
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.characters import COMBINING, HYPHENS, INVISIBLE
from uyghur_fst.text.edits import Edit, edited, token_edits
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH

Script = Literal["arabic", "latin", "cyrillic"]
SCRIPTS: tuple[Script, ...] = ("arabic", "latin", "cyrillic")

MAX_READINGS = 8
_CACHED_WORDS = 1 << 17

_ARABIC = "\u0620-\u063f\u0641-\u064a\u066e-\u06d3\u06d5\u0750-\u077f\ufb50-\ufd3d\ufe80-\ufefc"
_CYRILLIC = "\u0400-\u052f"
_LATIN = "A-Za-zÀ-ÖØ-öø-\u02af\u1e00-\u1eff\ufb00-\ufb06Ａ-Ｚａ-ｚ"
_find_arabic = re.compile(f"[{_ARABIC}]").search
_find_cyrillic = re.compile(f"[{_CYRILLIC}]").search
_find_latin = re.compile(f"[{_LATIN}]").search
_NON_LATIN_RUN = re.compile(f"[{_ARABIC}{_CYRILLIC}][{_ARABIC}{_CYRILLIC}{COMBINING}{INVISIBLE}\u0640]*")
_DROP_INVISIBLE = str.maketrans("", "", INVISIBLE)
_HYPHEN = re.compile(f"[{HYPHENS}]")

# A shortcut past the normalizer for words that it would leave as they are.
CLEAN_WORD = re.compile("[ئاەېىوۇۆۈبپتجچخدرزژسشغفقكگڭلمنھۋي]+|(?:[abd-uw-zéöü]|ch)+|[а-ъь-яёәөүҗғқңһ]+")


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


def transliterate(clean_word: str, to: Script, source: Script | None = None) -> str:
    """A clean lower-case word in another script, or unchanged if it cannot be read."""
    if len(clean_word) > MAX_TOKEN_LENGTH:
        return clean_word
    return _transliterations(clean_word, to, source)[0]


@lru_cache(_CACHED_WORDS)
def _transliterations(clean_word: str, to: Script, source: Script | None) -> tuple[str, ...]:
    source = source or script_of(clean_word)
    if source is None or source == to:
        return (clean_word,)
    return tuple(filter(None, load(f"{source}-to-{to}").outputs(clean_word))) or (clean_word,)


def convert_text(text: str, to: Script, is_word: Callable[[str], bool] | None = None) -> str:
    """Any text with its Uyghur words and punctuation in one script, and the rest as it was.

    `is_word` is asked about clean words in any script. It chooses among the readings of a word, and tells
    Latin-script Uyghur from foreign words on a line that is mostly in another script.
    """
    if to not in SCRIPTS:
        raise UyghurError(f"unknown script {to!r}: use {', '.join(SCRIPTS)}")
    return "".join(
        edited(line, conversion_edits(line, to, is_word)) for line in text.splitlines(keepends=True)
    )


def conversion_edits(line: str, to: Script, is_word: Callable[[str], bool] | None) -> Iterator[Edit]:
    latin_is_suspect = _latin_is_in_the_minority(line)

    def convert(token: str) -> str:
        if len(token) > MAX_TOKEN_LENGTH:
            return token
        choices = _conversions(token, to)
        if is_word is None:
            return choices[0][1]
        if latin_is_suspect and script_of(token) == "latin" and not any(map(is_word, readings(token))):
            return token
        if len(choices) == 1:
            return choices[0][1]
        return next((written for clean, written in choices if is_word(clean)), choices[0][1])

    return token_edits(line, convert)


def _latin_is_in_the_minority(line: str) -> bool:
    if not (_find_latin(line) and _NON_LATIN_RUN.search(line)):
        return False
    scripts = [script for script in map(script_of, line.split()) if script]
    return 2 * scripts.count("latin") < len(scripts)


@lru_cache(_CACHED_WORDS)
def _conversions(token: str, to: Script) -> tuple[tuple[str, str], ...]:
    """What a token may become, likeliest first: each as a clean word, and with the token's capitals."""
    if len(token) == 1 and (marks := load(f"punctuation-{to}").outputs(token)):
        return ((marks[0], marks[0]),)
    spellings = readings(token)
    if not spellings:
        return ((token, _convert_inside_foreign(token, to)),)
    parts = _HYPHEN.split(token)
    if any(_has_inner_capital(part) for part in parts):
        return ((token, token),)
    words = [word for spelling in spellings for word in _transliterations(spelling, to, None)]
    return tuple((word, with_capitals_of(token, word)) for word in words)


def _convert_inside_foreign(token: str, to: Script) -> str:
    """Convert the Uyghur suffix of a foreign word (GDPسى), but no part of an address."""
    if not _find_latin(token) or re.search("[./@]", token):
        return token
    return _NON_LATIN_RUN.sub(lambda run: _conversions(run[0], to)[0][1], token)


def _has_inner_capital(part: str) -> bool:
    """True of brand names such as iPhone."""
    from_second_letter = part.lstrip(INVISIBLE)[1:]
    return not part.isupper() and from_second_letter != from_second_letter.lower()
