"""Classes of Unicode characters that the tokenizer and the normalizer must agree on."""

import re


def _span(first: int, last: int) -> str:
    return "".join(map(chr, range(first, last + 1)))


SOFT_HYPHEN = "\u00ad"
TATWEEL = "\u0640"
ARABIC_FULL_STOP = "\u06d4"  # It looks like a hyphen, and is typed for one inside a word.
# Joiners, direction marks, variation selectors and the byte-order mark.
INVISIBLE = (
    f"{SOFT_HYPHEN}\u034f\u061c\ufe0e\ufe0f\ufeff"
    + _span(0x200B, 0x200F)
    + _span(0x202A, 0x202E)
    + _span(0x2060, 0x2064)
    + _span(0x2066, 0x2069)
)
APOSTROPHES = "'’‘‛ʼʻʹ`´′＇"
HYPHENS = "-\u2010\u2011\u2012\u2013\u2212\ufe63\uff0d"
# Latin and Cyrillic accents, and Arabic vowel signs.
COMBINING = (
    _span(0x0300, 0x036F) + _span(0x0610, 0x061A) + _span(0x064B, 0x065F) + "\u0670" + _span(0x06D6, 0x06DC)
)
# For character classes.
ARABIC_LETTERS = (
    "\u0620-\u063f\u0641-\u064a\u066e-\u06d3\u06d5\u0750-\u077f"
    "\ufb50-\ufd3d\ufd50-\ufdc7\ufdf2-\ufdf9\ufe80-\ufefc"
)
CYRILLIC_LETTERS = "\u0400-\u052f"
LATIN_LETTERS = "A-Za-zÀ-ÖØ-öø-\u02af\u1e00-\u1eff\ufb00-\ufb06Ａ-Ｚａ-ｚ"

LINE_END = re.compile("\r\n?|[\n\x85\u2028\u2029]")
