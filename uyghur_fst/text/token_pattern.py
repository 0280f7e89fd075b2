"""The regular expression whose matches are the tokens of a text."""

import re

from uyghur_fst.text.characters import APOSTROPHES, COMBINING, HYPHENS, INVISIBLE, TATWEEL

# Longer tokens pass through untouched. The longest real words have about 40 letters.
MAX_TOKEN_LENGTH = 100

# Every repeat that can fail is bounded, so that no input takes quadratic time.
_LABEL = "[A-Za-z0-9-]{1,63}"
_ADDRESS_END = rf"""[^\s<>"«»“”،؛؟{INVISIBLE}]*(?<![.,;:!?)\]'’])"""
_ADDRESS = rf"""
    (?=[A-Za-z0-9_+-]{{1,64}}[.@:][A-Za-z0-9/])
    (?: (?i:https?://|ftp://|www\.) {_ADDRESS_END}
      | [A-Za-z0-9_.+-]{{1,64}} @ {_LABEL} (?:\.{_LABEL})+
      | (?:{_LABEL}\.){{1,4}} (?:com|org|net|edu|gov|info|biz|io|cn|kz|ru|tr|uk)\b (?:/{_ADDRESS_END})?
    )"""
_FIRST = rf"[^\W_{TATWEEL}{APOSTROPHES}]"
_INNER = rf"[\w{COMBINING}{INVISIBLE}]"
_LEADING = rf"[{INVISIBLE}{TATWEEL}]{{1,8}}"
_LINKS = re.escape(APOSTROPHES + HYPHENS)
_WORD = rf"""
    (?:{_FIRST}|{_LEADING}{_FIRST}) {_INNER}*
    (?: (?=[{_LINKS}.,٫٬%٪％])
        (?: [{_LINKS}] (?:{_LEADING})? {_FIRST} | (?<=\d) (?:[.,٫٬]\d | [%٪％]) ) {_INNER}*
    )*"""
_TERMINAL_COLOUR = r"\x1b\[[0-9;]{0,32}[mK]"
_MARK = rf"[^\s\x00-\x1f\x7f-\x9f{INVISIBLE}]"

# Most tokens are such words, which the general patterns would take longer to find.
_PLAIN_WORD = r"[\u0626-\u063a\u0641-\u064a\u0671-\u06d3\u06d5]{1,40} (?![^\s،])"

TOKEN = re.compile(
    rf"(?=\S) (?: {_PLAIN_WORD} | {_ADDRESS} | {_WORD} | {_MARK} | {_TERMINAL_COLOUR} )", re.VERBOSE
)
