"""Tell the three scripts apart, clean words up, and convert between the scripts."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import cache
from typing import Literal

from uyghur_fst.errors import UyghurError
from uyghur_fst.resources.transducers import load
from uyghur_fst.text.alphabet import letter_of, letters
from uyghur_fst.text.characters import ARABIC_LETTERS, CYRILLIC_LETTERS, INVISIBLE, LATIN_LETTERS
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH

Script = Literal["arabic", "latin", "cyrillic"]
SCRIPTS: tuple[Script, ...] = ("arabic", "latin", "cyrillic")

MAX_READINGS = 8
_MAX_LOOSE_READINGS = 24
_LONGEST_LOOSE_WORD = 40  # loose readings multiply with a word's length

_find_arabic = re.compile(f"[{ARABIC_LETTERS}]").search
_find_cyrillic = re.compile(f"[{CYRILLIC_LETTERS}]").search
_find_latin = re.compile(f"[{LATIN_LETTERS}]").search
_DROP_INVISIBLE = str.maketrans("", "", INVISIBLE)


def _any_word_of(alphabet: list[str]) -> str:
    single = "".join(letter for letter in alphabet if len(letter) == 1)
    digraphs = [letter for letter in alphabet if not set(letter) <= set(single)]
    return f"(?:[{single}]|{'|'.join(digraphs)})+" if digraphs else f"[{single}]+"


@cache
def clean_words() -> re.Pattern[str]:
    """A shortcut past the normalizer, for words that it would leave as they are."""
    return re.compile("|".join(_any_word_of(letters(script)) for script in SCRIPTS))


@cache
def words_with_no_loose_reading() -> re.Pattern[str]:
    """A shortcut past the loose readers. Of the Arabic letters, they read only h in another way."""
    return re.compile(_any_word_of([one for one in letters("arabic") if one != letter_of("h", "arabic")]))


def check_script(script: str | None) -> None:
    if script is not None and script not in SCRIPTS:
        raise UyghurError(f"unknown script {script!r}: use {', '.join(SCRIPTS)}")


def script_of(word: str) -> Script | None:
    """The script of a word's letters; None for numbers, punctuation and other scripts."""
    if _find_arabic(word):
        return "arabic"
    if _find_cyrillic(word):
        return "cyrillic"
    return "latin" if _find_latin(word) else None


def main_script(words: Iterable[str]) -> Script | None:
    """That of most of the words. Latin loses a tie, as foreign words are written in it."""
    counts = Counter(filter(None, map(script_of, words)))
    return max(counts, key=lambda script: (counts[script], script != "latin"), default=None)


def readings(word: str) -> list[str]:
    """The clean lower-case spellings that a typed word may stand for, in its own script, likeliest first.

    There are none for a word with foreign letters, or one over the length limit.
    """
    if len(word) > MAX_TOKEN_LENGTH:
        return []
    if clean_words().fullmatch(word):
        return [word]
    # Lookup takes printable text only.
    spellings = load(f"normalizer-{script_of(word) or 'latin'}").outputs(word.translate(_DROP_INVISIBLE))
    return [spelling for spelling in spellings[:MAX_READINGS] if spelling.strip("-'")]


def loose_readings(word: str) -> list[str]:
    """Further spellings that a careless or regional one may stand for, if the lexicon confirms them."""
    if words_with_no_loose_reading().fullmatch(word) or not 1 < len(word) <= _LONGEST_LOOSE_WORD:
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


def transliterations(clean_word: str, to: Script, source: Script | None) -> tuple[str, ...]:
    check_script(to)
    source = source or script_of(clean_word)
    if source is None or source == to:
        return (clean_word,)
    return tuple(filter(None, load(f"{source}-to-{to}").outputs(clean_word))) or (clean_word,)


def convert_mark(token: str, to: Script) -> str | None:
    """A punctuation mark as a script writes it. None for a token that is the same in every script."""
    return next(iter(load(f"punctuation-{to}").outputs(token)), None) if len(token) == 1 else None
