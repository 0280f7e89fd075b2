"""Make the corrections that are sure, and leave names and other languages alone."""

import re
from dataclasses import dataclass

from rapidfuzz.distance import OSA

from uyghur_fst.converting.converter import Converter
from uyghur_fst.correcting.faults import cause_of
from uyghur_fst.correcting.typed import typed_sounds
from uyghur_fst.spelling.flags import Flag, Flagger
from uyghur_fst.text.capitals import has_inner_capital, with_capitals_of
from uyghur_fst.text.characters import APOSTROPHES, LINE_END
from uyghur_fst.text.edits import edited
from uyghur_fst.text.scripts import readings, script_of
from uyghur_fst.text.sentences import sentence_slices

# The least probability of a correction that is made, chosen on held-out halves of the training cases.
SURE = 0.6

_SURE_OF_A_CAPITAL = 0.9  # the first word of a sentence may be a name
_TELLING_STEM = 5  # letters
_FEWEST_STRANGERS = 3  # in a line that is taken for another language
_APOSTROPHE = re.compile(f"(?<=\\w)[{APOSTROPHES}](?=\\w)")


@dataclass(frozen=True, slots=True)
class Fix:
    """What was typed and its correction. `line`, `start` and `end` are its place in the text as given."""

    word: str
    line: int
    start: int
    end: int
    correction: str


@dataclass(frozen=True, slots=True)
class FixedText:
    text: str
    fixes: tuple[Fix, ...]

    def __str__(self) -> str:
        return self.text


def _habits_of(text: str) -> dict[int, str]:
    """A table that gives a word the line's own ë and apostrophe."""
    letters = {"é": "ë", "É": "Ë"} if "ë" in text.lower() else {}
    if apostrophe := _APOSTROPHE.search(text):
        letters["'"] = apostrophe[0]
    return str.maketrans(letters)


class Fixer:
    def __init__(self, speller: Flagger) -> None:
        self._speller = speller
        self._converter = Converter("arabic", speller.analyzer)

    def _sure_correction(self, word: str, may_be_a_name: bool = False) -> str | None:
        if self._speller.accepts(word):  # It is only doubted.
            return None
        if self._speller.is_counted(word) and not self._speller.analyzer.is_word(word):
            return None
        correction, probability = next(self._speller.corrections(word), ("", 0.0))
        if probability < SURE or (may_be_a_name and not self._is_no_name(word, correction, probability)):
            return None
        return correction

    def _is_no_name(self, word: str, correction: str, probability: float) -> bool:
        """A name may be near a word by chance, but it is seldom a long stem or all but the word itself."""
        analyzer = self._speller.analyzer
        stems = (one.lemma for part in correction.split()[:1] for one in analyzer.analyze(part))
        if any(len(stem) >= _TELLING_STEM and word.lower().startswith(stem) for stem in stems):
            return True
        typed, meant = ("".join(typed_sounds(one)[:1]) for one in (word, correction))
        is_near = OSA.distance(typed, meant) <= 1 or cause_of(typed, meant, script_of(word) or "latin")
        return probability >= _SURE_OF_A_CAPITAL and bool(is_near)

    def _correction(self, text: str, flag: Flag, may_be_a_name: bool) -> str | None:
        typed = text[flag.start : flag.end]
        if not flag.join:
            return self._sure_correction(typed, may_be_a_name)
        whole = with_capitals_of(typed.replace("-", ""), flag.join.word)
        if flag.join.is_of_suffix:
            return whole
        # With a word beside it, a part may as well be a misspelled word.
        is_in_doubt = len(flag.words) == 1 and self._sure_correction(text[slice(*flag.words[0])])
        return whole if self._speller.is_counted(whole) and not is_in_doubt else None

    def _foreign(self, text: str, flags: list[Flag]) -> set[Flag]:
        """The Latin and Cyrillic words that `convert` would leave alone."""
        if not (in_doubt := {flag for flag in flags if script_of(text[flag.start : flag.end]) != "arabic"}):
            return set()
        uyghur = {index for start, end, _ in self._converter.edits(text) for index in range(start, end)}
        return {flag for flag in in_doubt if flag.start not in uyghur}

    def fixes(self, text: str, line: int = 1) -> list[Fix]:
        """The sure corrections of one line."""
        if not (flags := self._speller.flags(text)):
            return []
        foreign, is_shouted = self._foreign(text, flags), text.isupper()
        cut = self._speller.analyzer.tokenizer.line(text)
        openings = {
            next(
                (
                    start
                    for start, token in zip(cut.starts()[part], cut.tokens[part], strict=True)
                    if script_of(token)
                ),
                0,
            )
            for part in (sentence_slices(cut) if text != text.lower() else ())
        }
        fixes, habits = [], _habits_of(text)
        for flag in flags:
            typed = text[flag.start : flag.end]
            has_capital = typed != typed.lower()
            is_name = (
                has_capital
                and not is_shouted
                and (flag.start not in openings or (has_inner_capital(typed) and not typed.isupper()))
            )
            if is_name and flag.words:
                continue
            if flag not in foreign and (correction := self._correction(text, flag, has_capital)):
                fixes.append(Fix(typed, line, flag.start, flag.end, correction.translate(habits)))
        return [] if fixes and self._is_another_language(text, fixes) else fixes

    def _is_another_language(self, text: str, fixes: list[Fix]) -> bool:
        """Whether the words that stay unknown are as many as the known ones, in the script of the fixes."""
        scripts, known, strangers = {script_of(fix.word) for fix in fixes}, 0, 0
        fixed = {index for fix in fixes for index in range(fix.start, fix.end)}
        for start, end in self._speller.words(text):
            if script_of(word := text[start:end]) in scripts and (start not in fixed or not readings(word)):
                if self._speller.analyzer.is_listed(word):
                    known += 1
                elif not word.istitle():
                    strangers += 1
        return strangers >= max(known, _FEWEST_STRANGERS)

    def fix(self, text: str) -> FixedText:
        lines, ends = LINE_END.split(text), [*LINE_END.findall(text), ""]
        found = [self.fixes(line, number) for number, line in enumerate(lines, 1)]
        fixed = (
            edited(line, [(fix.start, fix.end, fix.correction) for fix in fixes]) + end
            for line, fixes, end in zip(lines, found, ends, strict=True)
        )
        return FixedText("".join(fixed), tuple(fix for fixes in found for fix in fixes))
