"""How HTML and XML spell text: with character references, such as &amp; and &#1576;."""

import html
import re
from html.entities import html5

from uyghur_fst.documents.runs import Syntax
from uyghur_fst.text.edits import Edit

_NUMBERED = "#[0-9]{1,32};?|#[xX][0-9A-Fa-f]{1,32};?"
_NAMED = "[A-Za-z][A-Za-z0-9]{0,31};"
# The oldest names need no semicolon, unless a letter follows in an attribute, which may be an address.
_BARE = "|".join(sorted((name for name in html5 if not name.endswith(";")), key=len, reverse=True))
_IN_TEXT = re.compile(f"&(?:{_NUMBERED}|{_NAMED}|{_BARE})")
_IN_ATTRIBUTE = re.compile(f"&(?:{_NUMBERED}|{_NAMED}|(?:{_BARE})(?![A-Za-z0-9=]))")
XML_REFERENCE = r"&[^;\s]+;"

_LONGEST_REFERENCE = 34
_UNFINISHED = re.compile(r"(?:</?|&#?[A-Za-z0-9]*)\Z")


def escape(text: str, ascii_only: bool) -> str:
    text = html.escape(text, quote=False)
    return text.encode("ascii", "xmlcharrefreplace").decode() if ascii_only else text


def character_of(reference: str) -> str:
    """Nothing for an entity that the document declares."""
    is_known = reference[1:] in html5 or re.fullmatch(_NUMBERED, reference[1:])
    return html.unescape(reference) if is_known else ""


def keep_as_text(markup: str, parts: list[Edit]) -> list[Edit]:
    """After a bare < or &, Latin letters would make a tag or a reference. So the first is written as one."""
    start, end, new = parts[0]
    before = _UNFINISHED.search(markup, max(start - _LONGEST_REFERENCE, 0), start)
    if not before or not new or not new[0].isascii() or new[0] in ("&", markup[start : start + 1]):
        return parts
    if before[0].startswith("<"):
        is_markup = new[0].isalpha() or new[0] == "?"
    else:
        after = new + markup[end : end + 1].replace("؛", ";")
        is_markup = html.unescape(before[0] + after) != html.unescape(before[0]) + html.unescape(after)
    return [(start, end, f"&#{ord(new[0])};{new[1:]}"), *parts[1:]] if is_markup else parts


def _in_attribute(references: re.Pattern[str], ending: str) -> Syntax:
    """`ending` are the characters that would end the value."""
    table = {ord(character): "&quot;" if character == '"' else f"&#{ord(character)};" for character in ending}
    return Syntax(
        lambda text, ascii_only: escape(text, ascii_only).translate(table),
        references,
        character_of,
        keep_as_text,
    )


HTML_TEXT = Syntax(escape, _IN_TEXT, character_of, keep_as_text)
XML_TEXT = Syntax(escape, re.compile(XML_REFERENCE), character_of)
# By the quotation mark that the value stands in.
ATTRIBUTE_TEXT = {quote: _in_attribute(_IN_ATTRIBUTE, quote or "\"' \t=`") for quote in ('"', "'", "")}
