"""The backslash escapes of JSON, Java and Android."""

import re

# Most escaped text is a row of escaped letters, which is read at one go. The row holds no surrogate, no
# control character and nothing else that may end a line.
UNICODE_ESCAPES = (
    r"(?P<several>(?:\\u(?![dD][89a-fA-F]|00[018]|202[89])[0-9A-Fa-f]{4}){1,100})|\\u[0-9A-Fa-f]{4}"
)
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")
_escapes_a_letter = re.compile(r"\\u(?:00[c-fC-F]|0[46]|[fF][b-eB-E])").search
_has_small_digit = re.compile(r"\\u[0-9]{0,3}[a-f]").search
_has_capital_digit = re.compile(r"\\u[0-9]{0,3}[A-F]").search


def read_backslash(escape: str) -> str:
    """Nothing for a control character such as \\n. Any other character stands for itself."""
    if len(escape) > len(r"\u"):
        return escape.encode().decode("unicode-escape")
    return "" if escape[1] in "bfnrt" else escape[1]


def unicode_escapes(text: str, in_capitals: bool) -> str:
    def escaped(letters: re.Match[str]) -> str:
        units = letters[0].encode("utf-16-be", "surrogatepass").hex(" ", 2)
        return "\\u" + (units.upper() if in_capitals else units).replace(" ", "\\u")

    return text if text.isascii() else _NOT_ASCII.sub(escaped, text)


def is_kept_in_ascii(markup: str) -> bool:
    """Whether the program that wrote this escapes every other letter, so that new ones should be too."""
    return markup.isascii() and bool(_escapes_a_letter(markup))


def has_capital_digits(markup: str, by_default: bool) -> bool:
    """Whether its escapes are written \\u06D5 or \\u06d5."""
    return not _has_small_digit(markup) if by_default else bool(_has_capital_digit(markup))
