"""Write one token in another script, and judge whether it is Uyghur at all."""

import re
from enum import Enum, auto
from typing import NamedTuple

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.foreign_stems import Cut, boundaries, convert_suffix, foreign_word, labels_of
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.text.capitals import has_inner_capital, with_capitals_of
from uyghur_fst.text.characters import APOSTROPHES, HYPHENS, TATWEEL
from uyghur_fst.text.scripts import Script, convert_mark, readings, script_of, transliterations
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH
from uyghur_fst.text.tokenizer import Fragment, Word, token_of

_HYPHEN = re.compile(f"([{HYPHENS}])")
_is_address = re.compile(r"[/@\x1b]|\.\D").search
_is_plain_number = re.compile(f"[0-9.,:%{re.escape(HYPHENS)}]+").fullmatch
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
    SUFFIX = auto()  # of a quotation, a sign or an address
    OTHER = auto()  # a number, an address, or a word in a script that Uyghur does not use


class Respelled(NamedTuple):
    written: str  # what the token becomes if it is taken for Uyghur
    verdict: Verdict
    script: Script | None = None
    is_common_abroad: bool = False


class Respeller:
    def __init__(self, to: Script, analyzer: Analyzer) -> None:
        self._to, self._analyzer = to, analyzer

    def respell(self, word: Word) -> Respelled:
        token = token_of(word)
        if isinstance(word, Fragment) and word.role == "suffix":
            return Respelled(convert_suffix(token, self._to), Verdict.SUFFIX)
        if mark := convert_mark(token, self._to):
            return Respelled(mark, Verdict.MARK)
        if len(token) > MAX_TOKEN_LENGTH or _is_plain_number(token) or _is_address(token):
            return Respelled(token, Verdict.OTHER)
        if not (script := script_of(token)):
            is_number = token[0].isdigit() and (clean := readings(token))
            return Respelled(clean[0] if is_number else token, Verdict.OTHER)
        if (noted := _WORD_AND_NOTE.fullmatch(token)) and (
            before_note := self.respell(noted[1])
        ).verdict is Verdict.KNOWN:
            return before_note._replace(written=before_note.written + noted[2])
        if cut := self._boundary(token):
            return self._stem_and_suffix(cut)
        written, verdict = self._word(token)
        if verdict in (Verdict.UNKNOWN, Verdict.FOREIGN) and (in_parts := self._in_parts(token)):
            return in_parts
        labels = labels_of(token.lstrip("0123456789.,"))
        if script == "latin":
            verdict = _verdict_on_latin(token, verdict, labels)
        if verdict is Verdict.UNKNOWN and {"spelling", "common"}.intersection(labels):
            verdict = Verdict.FOREIGN
        return Respelled(written, verdict, script, "common" in labels)

    def _word(self, token: str) -> tuple[str, Verdict]:
        found = self._analyzer.look_up(token)
        # Converting mends how a word was typed, but corrects no spelling.
        clean = found.spelling if found.origin != "corrected" else readings(token)[0]
        if not clean or _is_in_mixed_case(token):
            return token, Verdict.FOREIGN
        # One typed word may give several, so the lexicon is asked about them.
        spellings = transliterations(clean, self._to, None)
        written = spellings[0]
        if found.is_word and script_of(clean) != "arabic" and not self._analyzer.listed(written):
            others = [*spellings, *(write(sounds, self._to) for sounds in to_sounds(clean))]
            written = next(filter(self._analyzer.listed, others), written)
        verdict = Verdict.KNOWN if found.is_listed else Verdict.LOOSE if found.is_word else Verdict.UNKNOWN
        return with_capitals_of(token, written), verdict

    def _boundary(self, token: str) -> Cut | None:
        """Where a foreign stem or an acronym ends, if that is sure."""
        found = self._analyzer.look_up(token)
        foreign = found.foreign
        if found.is_word and has_inner_capital(token) and not token.isupper():  # a listed acronym: AQSHta
            foreign = foreign_word(boundaries(token), self._analyzer.listed)
        if foreign:
            return foreign.cut if foreign.cut.is_sure else None
        # What follows in another script is Uyghur, whether or not it is a suffix.
        cuts = boundaries(token) if not found.spelling else ()
        return next((cut for cut in cuts if cut.changes_script and readings(cut.suffix)), None)

    def _stem_and_suffix(self, cut: Cut) -> Respelled:
        stem, link, suffix, _ = cut
        if not cut.changes_script:
            alone = self.respell(stem)
            if alone.verdict is Verdict.KNOWN or alone.script == "cyrillic":
                stem = alone.written
        link = "" if link in APOSTROPHES and self._to != "latin" else link.replace(TATWEEL, "-")
        return Respelled(stem + link + convert_suffix(suffix, self._to), Verdict.KNOWN, script_of(suffix))

    def _in_parts(self, token: str) -> Respelled | None:
        """Words that hyphens or a tatweel join, each by itself."""
        parts = self._analyzer.tokenizer.parts(token)
        parts = ["-" if not part.strip(f"{TATWEEL}۔") else part for part in parts]
        if len(parts) == 1 and (len(parts := _HYPHEN.split(token)) == 1 or not all(parts)):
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


def _is_in_mixed_case(token: str) -> bool:
    """As in a brand name: iPhone."""
    return any(has_inner_capital(part) and not part.isupper() for part in _HYPHEN.split(token))


def _verdict_on_latin(token: str, verdict: Verdict, labels: list[str]) -> Verdict:
    is_inflected_number = verdict is Verdict.KNOWN and token[0].isdigit()
    if ({"symbol", "vowel"}.intersection(labels) and not is_inflected_number) or _letter_then_digit(token):
        return Verdict.SYMBOL
    if token.isupper() and ("abbreviation" in labels or verdict in (Verdict.UNKNOWN, Verdict.FOREIGN)):
        return Verdict.ABBREVIATION
    return (
        Verdict.FOREIGN if token.istitle() and "spelling" in labels and verdict is Verdict.KNOWN else verdict
    )
