"""The patterns that find where a number or an abbreviation may be. The grammar decides how much is read."""

import re

from uyghur_fst.resources.tables import table
from uyghur_fst.text.characters import (
    APOSTROPHES,
    ARABIC_LETTERS,
    COMBINING,
    CYRILLIC_LETTERS,
    HYPHENS,
    INVISIBLE,
    LATIN_LETTERS,
    TATWEEL,
)


def _any_sign(units: list[dict[str, str]]) -> str:
    signs = [sign for unit in units for sign in unit["written"].split(",")]
    return f"(?:{'|'.join(map(re.escape, sorted(signs, key=len, reverse=True)))})"


_LETTERS = ARABIC_LETTERS + CYRILLIC_LETTERS + LATIN_LETTERS
_HYPHENS = re.escape(HYPHENS)
_DASHES = f"{_HYPHENS}\N{EM DASH}{TATWEEL}"
_UNIT = _any_sign(table("units"))
_UNIT_FIRST = _any_sign([unit for unit in table("units") if unit["first"]])

# Every repeat that can fail is bounded, so that no line takes quadratic time.
_LETTER = f"[{_LETTERS}]"
_IN_A_WORD = f"[{_LETTERS}{COMBINING}{INVISIBLE}]{{0,50}}"
_WORD = rf"{_LETTER}{_IN_A_WORD}(?:[{APOSTROPHES}{TATWEEL}]{{1,8}}{_LETTER}{_IN_A_WORD}){{0,4}}"
# Digits that these marks join are read together or not at all, so that 4.4.2 never becomes a decimal.
_DIGIT = r"[\d¼-¾⅐-⅞]"
_DIGITS = rf"{_DIGIT}+(?:[.,:：/٫٬]{_DIGIT}+)*"
_GAP = rf"[\s{INVISIBLE}]{{0,3}}"
_AMOUNT = rf"{_DIGITS}(?:\s\d{{3}}(?!\d)(?:[.,٫]\d+)?){{0,4}}"
_TELEPHONE = rf"\+(?=(?:[\s{_HYPHENS}]?\d){{9}}) \d{{1,3}} (?:[\s{_HYPHENS}]\d{{2,11}}){{1,4}} (?![.,]?\d)"
_RANGE = rf"(?:{_GAP}{_UNIT})?{_GAP}[{_DASHES}~～,]{{1,4}}{_GAP}(?:{_UNIT_FIRST}{_GAP})?{_AMOUNT}"
_TWO_WORDS = rf"(?:{_GAP}{_WORD}(?:\s{_WORD})?)?"
_LAST_WORD = rf"(?:{_GAP}[{_DASHES}{APOSTROPHES}]{{0,4}}{_GAP}(?:{_WORD})?)"

DIGITS = re.compile(_DIGITS)
SIGNS_BEFORE = re.compile(rf"(?:(?<![\w%])[{_HYPHENS}]|\+)?(?P<unit>(?:{_UNIT_FIRST}{_GAP})?)\Z")
# Words such as milyon may stand between a number and its unit, or follow a number that has its sign first.
NUMBER = re.compile(
    rf"""{_TELEPHONE} {_LAST_WORD} |
        [{_HYPHENS}+]? (?P<sign>{_UNIT_FIRST}{_GAP})? {_AMOUNT} (?:{_RANGE}){{0,40}}
        (?(sign) {_TWO_WORDS} | (?:{_GAP}{_WORD}\s{_UNIT} | {_GAP}{_UNIT})? ) {_LAST_WORD}""",
    re.VERBOSE,
)
# A stretch is cut only between these.
ATOM = re.compile(rf"(?P<word>{_WORD})|(?P<digits>{_DIGITS})|(?P<spaces>\s+)|[{_DASHES}]+|.")

WORD_BEFORE = re.compile(rf"({_LETTER}[{_LETTERS}{APOSTROPHES}]*)[{_HYPHENS}]?\Z")
REST_OF_A_NAME = re.compile(rf"(?:[A-Za-z]|[{_HYPHENS}]?{_DIGITS})*")
LETTER_AFTER = re.compile(rf"[{_HYPHENS}]?({_LETTER})")

_INITIAL = rf"(?:ئ?[{ARABIC_LETTERS}]|[{CYRILLIC_LETTERS}]|[A-Za-z][Hh]?)(?![\w{APOSTROPHES}])"
_CAPITALS = "[A-ZА-ЯҖҚ][A-ZА-ЯҖҚh]{2}"
ABBREVIATION = re.compile(
    rf"(?<![\w{APOSTROPHES}])(?P<initials>{_INITIAL}(?:(?: |\. ?){_INITIAL})+|{_CAPITALS}){_LAST_WORD}{{2}}"
)
# Much quicker tests, which most lines fail.
has_initial = re.compile(rf"[ .]{_INITIAL}").search
has_capitals = re.compile(_CAPITALS).search
