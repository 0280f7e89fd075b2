"""Convert to and from Yéngi Yéziq, the Latin script of 1965 to 1982, by way of today's Latin script.

What is Uyghur is left to `Converter`: it is a word that would change if the text were put in Cyrillic.
"""

import re
import unicodedata
from itertools import zip_longest
from os.path import commonprefix
from typing import Literal

from uyghur_fst.converting.converter import Converter, converted_tokens
from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.foreign_stems import is_foreign
from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import load
from uyghur_fst.text.capitals import has_inner_capital, with_capitals_of
from uyghur_fst.text.characters import APOSTROPHES, HYPHENS, INVISIBLE
from uyghur_fst.text.edits import Edit
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import SCRIPTS, Script, script_of
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH

YengiYeziq = Literal["yengi-yeziq"]
YENGI_YEZIQ: YengiYeziq = "yengi-yeziq"

_PLAIN_SIGNS = str.maketrans(APOSTROPHES + HYPHENS, "'" * len(APOSTROPHES) + "-" * len(HYPHENS), INVISIBLE)
_OWN_LETTERS = "".join(row["letter"] for row in table(YENGI_YEZIQ) if not row["letter"].isascii())
_has_own_letter = re.compile(f"[{_OWN_LETTERS}]", re.IGNORECASE).search
# What may be a foreign stem before its suffix: DNAƣa, Google'ƣa.
_STEM = re.compile(rf"[A-Z0-9]{{2,}}(?=[^\W\dA-Z])|[A-Za-z0-9]+(?=[{APOSTROPHES}{re.escape(HYPHENS)}])")


def converter_for(
    to: Script | YengiYeziq, analyzer: Analyzer, diaeresis: bool = False, source: YengiYeziq | None = None
) -> Converter:
    """Yéngi Yéziq is read only if `source` says so, since most of its words could be today's Latin too."""
    if source not in (None, YENGI_YEZIQ):
        raise UyghurError(f"unknown source {source!r}: only {YENGI_YEZIQ} has to be named")
    if to not in (*SCRIPTS, YENGI_YEZIQ):
        raise UyghurError(f"unknown script {to!r}: use {', '.join(SCRIPTS)}, {YENGI_YEZIQ}")
    if source or to == YENGI_YEZIQ:
        return _ThroughLatin(to, analyzer, diaeresis, reads=source is not None)
    return Converter(to, analyzer, diaeresis)


def in_todays_latin(token: str) -> str:
    """A token of Yéngi Yéziq. It stays as it is if it has other letters, and so does a foreign stem."""
    stem = _STEM.match(token)
    if stem and is_foreign(stem[0]) and not token.isupper():
        return stem[0] + _respelled(token[stem.end() :], "yengi-yeziq-to-latin")
    return _respelled(token, "yengi-yeziq-to-latin")


def _respelled(word: str, transducer: str) -> str:
    """With the capitals of the word, and any apostrophe that links it to a stem."""
    letters = word.lstrip(APOSTROPHES)
    if (
        len(word) > MAX_TOKEN_LENGTH
        or not script_of(word)
        or (has_inner_capital(word) and not word.isupper())
    ):
        return word
    found = load(transducer).outputs(unicodedata.normalize("NFC", letters).lower().translate(_PLAIN_SIGNS))
    return word.removesuffix(letters) + with_capitals_of(letters, found[0]) if found else word


def _in_yengi_yeziq(latin: str, cyrillic: str) -> str:
    """What a word keeps in both scripts is a foreign stem, which it keeps in this one too."""
    parts = []
    for part, other in zip_longest(
        latin.split("-"), cyrillic.split("-")[: latin.count("-") + 1], fillvalue=""
    ):
        stem = commonprefix([part, other])  # noqa: RUF071 (these are words, not paths)
        parts.append(stem + _respelled(part.removeprefix(stem), "latin-to-yengi-yeziq"))
    return "-".join(parts)


class _ThroughLatin(Converter):
    """As a `Converter` it writes Cyrillic, which shows it the Uyghur words."""

    def __init__(self, to: Script | YengiYeziq, analyzer: Analyzer, diaeresis: bool, reads: bool) -> None:
        super().__init__("cyrillic", analyzer)
        self._reads, self._writes = reads, to == YENGI_YEZIQ
        self._target = Converter(
            "latin" if to == YENGI_YEZIQ else to, analyzer, diaeresis and not self._writes
        )
        self._analyzer = analyzer
        self._read = WordMemo(in_todays_latin)

    def edits(self, line: str) -> list[Edit]:
        prose = self._analyzer.tokenizer.prose(line, parted=False)
        gaps, typed = prose.cut[::2], prose.tokens
        words = self._from_yengi_yeziq(gaps, typed) if self._reads else typed
        written = converted_tokens(gaps, words, self._target.edits)
        if self._writes:
            written = list(map(_in_yengi_yeziq, written, converted_tokens(gaps, words, super().edits)))
        return [
            (start, start + len(token), new)
            for start, token, new in zip(prose.starts(), typed, written, strict=True)
            if new != token
        ]

    def _from_yengi_yeziq(self, gaps: list[str], typed: list[str]) -> list[str]:
        """A doubtful word is judged as typed, since `the` would no longer look English as `txé`."""
        read = [self._read[token] for token in typed]
        shown = [
            new if _has_own_letter(token) or self._analyzer.is_listed(new) else token
            for token, new in zip(typed, read, strict=True)
        ]
        in_cyrillic = converted_tokens(gaps, shown, super().edits)
        return [
            new if converted != word or _has_own_letter(token) else token
            for token, new, word, converted in zip(typed, read, shown, in_cyrillic, strict=True)
        ]
