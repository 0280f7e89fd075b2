"""Write one token in another script, and judge whether it is Uyghur at all."""

import re
from collections.abc import Callable, Iterator
from enum import Enum, auto
from typing import NamedTuple

from uyghur_fst.resources.transducers import load
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.characters import APOSTROPHES, HYPHENS, TATWEEL
from uyghur_fst.text.foreign import has_inner_capital, labels_of, on_stand_ins, split_foreign, stand_ins
from uyghur_fst.text.scripts import Script, loose_readings, readings, script_of, transliterations
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH

_HYPHEN = re.compile(f"([{HYPHENS}])")
_STRETCH = re.compile(f"{TATWEEL}+")
_is_address = re.compile(r"[/@\x1b]|\.\D").search
_is_plain_number = re.compile(f"[0-9.,%{re.escape(HYPHENS)}]+").fullmatch
_letter_then_digit = re.compile(r"[A-Za-z]\d").search
_WORD_AND_NOTE = re.compile(r"([^\W\d]{5,})(\d{1,3})")


class Verdict(Enum):
    KNOWN = auto()
    LOOSE = auto()  # known in a loose reading
    UNKNOWN = auto()
    FOREIGN = auto()
    SYMBOL = auto()  # a letter in a formula, a unit, or a code such as H2O
    ABBREVIATION = auto()
    MARK = auto()
    OTHER = auto()  # a number, an address, or a word in a script that Uyghur does not use


class Respelled(NamedTuple):
    written: str  # what the token becomes if it is taken for Uyghur
    verdict: Verdict
    script: Script | None = None
    is_common_abroad: bool = False


class Respeller:
    """`is_word` is asked about clean words in any script. Without it, the first reading is taken."""

    def __init__(self, to: Script, is_word: Callable[[str], bool] | None) -> None:
        self._to, self._is_word = to, is_word or bool
        self._has_lexicon = is_word is not None

    def respell(self, token: str) -> Respelled:
        if len(token) == 1 and (marks := load(f"punctuation-{self._to}").outputs(token)):
            return Respelled(marks[0], Verdict.MARK)
        if len(token) > MAX_TOKEN_LENGTH or _is_plain_number(token) or _is_address(token):
            return Respelled(token, Verdict.OTHER)
        if not (script := script_of(token)):
            is_number = token[0].isdigit() and (clean := readings(token))
            return Respelled(clean[0] if is_number else token, Verdict.OTHER)
        if (noted := _WORD_AND_NOTE.fullmatch(token)) and (
            word := self.respell(noted[1])
        ).verdict is Verdict.KNOWN:
            return word._replace(written=word.written + noted[2])
        written, verdict = self._word(token)
        split = split_foreign(token)
        is_doubtful = verdict in (Verdict.UNKNOWN, Verdict.FOREIGN)
        if (is_doubtful or (split and "abbreviation" in labels_of(split[0]))) and (
            mixed := self._in_parts(token)
        ):
            return mixed
        labels = labels_of(token.lstrip("0123456789.,"))
        if script == "latin":
            verdict = _verdict_on_latin(token, verdict, labels)
        if verdict is Verdict.UNKNOWN and {"spelling", "common"}.intersection(labels):
            verdict = Verdict.FOREIGN
        return Respelled(written, verdict, script, "common" in labels)

    def _spellings(self, clean_words: list[str]) -> Iterator[str]:
        for clean in clean_words:
            yield from transliterations(clean, self._to, None)

    def _word(self, token: str) -> tuple[str, Verdict]:
        """The lexicon is asked about the result, since one typed word may give several."""
        if any(map(has_inner_capital, _HYPHEN.split(token))):
            return token, Verdict.FOREIGN
        strict = list(self._spellings(readings(token)))
        if known := next(filter(self._is_word, strict), None):
            return with_capitals_of(token, known), Verdict.KNOWN
        guesses = self._spellings(loose_readings(token) if self._has_lexicon else [])
        if loose := next(filter(self._is_word, guesses), None):
            return with_capitals_of(token, loose), Verdict.LOOSE
        if not strict:
            return token, Verdict.FOREIGN
        is_known = any(map(self._is_word, readings(token)))
        return with_capitals_of(token, strict[0]), Verdict.KNOWN if is_known else Verdict.UNKNOWN

    def _in_parts(self, token: str) -> Respelled | None:
        """A foreign stem and its suffix, or words that hyphens join, each by itself."""
        if split := split_foreign(token):
            stem, link, suffix = split
            if script_of(suffix) != "latin" or any(self._is_word(word) for _, word in on_stand_ins(suffix)):
                link = "" if link in APOSTROPHES and self._to != "latin" else link.replace(TATWEEL, "-")
                return Respelled(stem + link + self._suffix(suffix), Verdict.KNOWN, script_of(suffix))
        stretched = _STRETCH.split(token)
        if len(stretched) > 1 and all(len(part) > 2 for part in stretched):
            words = list(map(self._word, stretched))
            if all(verdict is Verdict.KNOWN for _, verdict in words):
                return Respelled("-".join(word for word, _ in words), Verdict.LOOSE, script_of(token))
        if len(parts := _HYPHEN.split(token)) == 1 or not all(parts):
            return None
        found = list(map(self.respell, parts))
        verdicts = {part.verdict for part in found} - {Verdict.OTHER}
        if verdicts & {Verdict.KNOWN, Verdict.LOOSE} and Verdict.FOREIGN not in verdicts:
            kept = (Verdict.SYMBOL, Verdict.ABBREVIATION)
            written = (
                old if new.verdict in kept else new.written for old, new in zip(parts, found, strict=True)
            )
            verdict = Verdict.UNKNOWN if Verdict.UNKNOWN in verdicts else Verdict.KNOWN
            return Respelled("".join(written), verdict, script_of(token))
        if Verdict.FOREIGN in verdicts:
            written = (
                old if new.script == "latin" else new.written for old, new in zip(parts, found, strict=True)
            )
            return Respelled("".join(written), Verdict.FOREIGN, script_of(token))
        return None

    def _suffix(self, suffix: str) -> str:
        """By itself, a suffix would be spelled as a word, with a hamza before its vowel."""
        noun, word = next(on_stand_ins(suffix), ("", ""))
        written = next(self._spellings([word]))
        return written.removeprefix(stand_ins(self._to)[0]) if noun else suffix


def _verdict_on_latin(token: str, verdict: Verdict, labels: list[str]) -> Verdict:
    is_inflected_number = verdict is Verdict.KNOWN and token[0].isdigit()
    if ({"symbol", "vowel"}.intersection(labels) and not is_inflected_number) or _letter_then_digit(token):
        return Verdict.SYMBOL
    if token.isupper() and ("abbreviation" in labels or verdict in (Verdict.UNKNOWN, Verdict.FOREIGN)):
        return Verdict.ABBREVIATION
    return (
        Verdict.FOREIGN if token.istitle() and "spelling" in labels and verdict is Verdict.KNOWN else verdict
    )
