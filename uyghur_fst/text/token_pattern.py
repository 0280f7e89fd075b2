"""The regular expression whose matches are the tokens of a text."""

import re

from uyghur_fst.text.characters import (
    APOSTROPHES,
    ARABIC_FULL_STOP,
    ARABIC_LETTERS,
    COMBINING,
    CYRILLIC_LETTERS,
    HYPHENS,
    INVISIBLE,
    LATIN_LETTERS,
    TATWEEL,
)

# Longer tokens pass through untouched. The longest real words have about 40 letters.
MAX_TOKEN_LENGTH = 100

# Every repeat that can fail is bounded, so that no input takes quadratic time.
_LABEL = "[A-Za-z0-9-]{1,63}"
_IN_ADDRESS = rf"""[^\s<>"«»“”،؛؟{INVISIBLE}]"""
_NOT_LATIN = f"[{ARABIC_LETTERS}{CYRILLIC_LETTERS}]"
# Letters of another script that end an address straight after a Latin letter or a digit are its suffix.
_ADDRESS_END = rf"""
    (?: (?! (?<=[A-Za-z0-9]) {_NOT_LATIN}{{1,24}} (?![\w/%=&#-]) ) {_IN_ADDRESS} )* (?<![.,;:!?)\]'’])"""
ADDRESS = rf"""
    (?=[A-Za-z0-9_+-]{{1,64}}[.@:][A-Za-z0-9/])
    (?: (?i:https?://|ftp://|www\.) {_ADDRESS_END}
      | [A-Za-z0-9_.+-]{{1,64}} @ {_LABEL} (?:\.{_LABEL})+
      | (?:{_LABEL}\.){{1,4}} [a-z]{{2,6}} (?::\d{{2,5}})? / {_ADDRESS_END}
      | (?:{_LABEL}\.){{1,4}} (?:com|org|net|edu|gov|info|biz|io|cn|kz|ru|tr|uk) (?![{LATIN_LETTERS}\d_])
    )"""
_FIRST = rf"[^\W_{TATWEEL}{APOSTROPHES}]"
_INNER = rf"[\w{COMBINING}{INVISIBLE}]"
_LEADING = rf"[{INVISIBLE}{TATWEEL}]{{1,8}}"
_LINKS = re.escape(APOSTROPHES + HYPHENS + ARABIC_FULL_STOP)
_WORD = rf"""
    (?:{_FIRST}|{_LEADING}{_FIRST}) {_INNER}*
    (?: (?=[{_LINKS}.,:٫٬%٪％])
        (?: [{_LINKS}] (?:{_LEADING})? {_FIRST} | (?<=\d) (?:[.,٫٬]\d | :\d\d | [%٪％]) ) {_INNER}*
    )*"""
_TERMINAL_COLOUR = r"\x1b\[[0-9;]{0,32}[mK]"
_MARK = rf"[^\s\x00-\x1f\x7f-\x9f{INVISIBLE}]"

# Most tokens are such words, which the general patterns would take longer to find.
_PLAIN_WORD = r"[\u0626-\u063a\u0641-\u064a\u0671-\u06d3\u06d5]{1,40} (?![^\s،])"

TOKEN = re.compile(
    rf"(?=\S) (?: {_PLAIN_WORD} | {ADDRESS} | {_WORD} | {_MARK} | {_TERMINAL_COLOUR} )", re.VERBOSE
)
