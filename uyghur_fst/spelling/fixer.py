"""Make the corrections of which the chooser is sure, and join broken words."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from uyghur_fst.converting.converter import Converter
from uyghur_fst.spelling.flags import Flag, Flagger
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.characters import APOSTROPHES, HYPHENS, LINE_END
from uyghur_fst.text.edits import edited
from uyghur_fst.text.scripts import script_of

_ENDS_IN_A_BREAK = re.compile(f"[{HYPHENS}]\\s*")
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

    def _correction(self, text: str, flag: Flag, sure: Mapping[int, str]) -> str | None:
        if not flag.join:
            return sure.get(flag.start)
        whole = with_capitals_of(text[flag.start : flag.end].replace("-", ""), flag.join.word)
        if flag.join.is_of_suffix:
            return whole
        # With a word beside it, a part may as well be a misspelled word.
        is_in_doubt = len(flag.words) == 1 and flag.words[0][0] in sure
        return whole if self._speller.is_counted(whole) and not is_in_doubt else None

    def _foreign(self, text: str, flags: list[Flag]) -> set[Flag]:
        """The Latin and Cyrillic words that `convert` would leave alone."""
        if not (in_doubt := {flag for flag in flags if script_of(text[flag.start : flag.end]) != "arabic"}):
            return set()
        uyghur = {index for start, end, _ in self._converter.edits(text) for index in range(start, end)}
        return {flag for flag in in_doubt if flag.start not in uyghur}

    def fixes(self, text: str, line: int = 1, before: str = "", after: str = "") -> list[Fix]:
        """The sure corrections of one line."""
        if not (flags := self._speller.flags(text, before, after)):
            return []
        # The next line may not have been read, so half of a broken word is left as it is.
        flags = [flag for flag in flags if not _ENDS_IN_A_BREAK.fullmatch(text, flag.end)]
        foreign, habits = self._foreign(text, flags), _habits_of(text)
        sure = self._speller.sure_corrections(text, {start for flag in flags for start, _ in flag.words})
        return [
            Fix(text[flag.start : flag.end], line, flag.start, flag.end, correction.translate(habits))
            for flag in flags
            if flag not in foreign and (correction := self._correction(text, flag, sure))
        ]

    def fix(self, text: str, before: str = "") -> FixedText:
        lines, ends = LINE_END.split(text), [*LINE_END.findall(text), ""]
        around = zip(lines, [before, *lines], [*lines[1:], ""], strict=False)
        found = [self.fixes(line, number, *others) for number, (line, *others) in enumerate(around, 1)]
        fixed = (
            edited(line, [(fix.start, fix.end, fix.correction) for fix in fixes]) + end
            for line, fixes, end in zip(lines, found, ends, strict=True)
        )
        return FixedText("".join(fixed), tuple(fix for fixes in found for fix in fixes))
