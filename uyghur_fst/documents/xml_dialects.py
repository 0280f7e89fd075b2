"""The XML of localisation whose text has a syntax of its own: Android's resources and CLDR's patterns."""

import re
from collections.abc import Callable, Iterator

from uyghur_fst.documents.backslashes import UNICODE_ESCAPES, read_backslash, unicode_escapes
from uyghur_fst.documents.elements import Scope, names
from uyghur_fst.documents.references import XML_REFERENCE, XML_TEXT, character_of, escape
from uyghur_fst.documents.runs import Syntax
from uyghur_fst.documents.tokens import Token
from uyghur_fst.text.edits import Edit

_ANDROID_TEXT = names("string string-array plurals")
_ANDROID_DATA = names(
    "style color dimen bool integer integer-array fraction drawable attr declare-styleable xliff:g"
)
_NAMES_A_RESOURCE = re.compile(r"\s*[@?][\w.:+*/]+\s*<", re.ASCII)
_IN_QUOTES = re.compile(r'\s*"[^"<]*"\s*</')


def _keep_from_naming_a_resource(markup: str, parts: list[Edit]) -> list[Edit]:
    start, end, new = parts[0]
    is_first = new.startswith(("?", "@")) and markup.endswith(">", 0, start)
    return [(start, end, f"\\{new}"), *parts[1:]] if is_first else parts


def in_android_string(xml: Syntax, is_quoted: bool = False) -> Syntax:
    """Android's backslashes, on top of what XML needs. Inside quotation marks an apostrophe takes none."""
    special = re.compile(r'["\\]' if is_quoted else r"""['"\\]""")

    def escape_twice(text: str, ascii_only: bool) -> str:
        text = special.sub(r"\\\g<0>", text)
        return xml.escape(unicode_escapes(text, in_capitals=False) if ascii_only else text, False)

    def read(found: str) -> str:
        return character_of(found) if found[0] == "&" else read_backslash(found)

    escapes = rf"{UNICODE_ESCAPES}|\\[^&]" + (f"|{XML_REFERENCE}" if xml.escapes else "")
    return Syntax(escape_twice, re.compile(escapes), read, _keep_from_naming_a_resource)


ANDROID_STRING = in_android_string(XML_TEXT)
_QUOTED_ANDROID_STRING = in_android_string(XML_TEXT, is_quoted=True)


def _android(scope: Scope, tag: Token, markup: str) -> Scope:
    if tag.name in _ANDROID_DATA or _NAMES_A_RESOURCE.match(markup, tag.end):
        return scope._replace(code=True)
    if tag.name in _ANDROID_TEXT or (tag.name == "item" and (scope.syntax or "name" in tag.attributes)):
        if tag.value("type", markup) not in ("", "string"):
            return scope._replace(code=True)
        return scope._replace(
            syntax=_QUOTED_ANDROID_STRING if _IN_QUOTES.match(markup, tag.end) else ANDROID_STRING
        )
    return scope


_CLDR_DATES = names("dateFormat timeFormat dateTimeFormat dateFormatItem greatestDifference appendItem")
_CLDR_DATA = names(
    "identity characters datetimeSkeleton hourFormat symbols symbol defaultNumberingSystem "
    "otherNumberingSystems layout delimiters"
)
# In a date pattern each Latin letter is a field, unless it is in quotes, where an apostrophe is doubled.
_IN_DATE_PATTERN = re.compile(rf"{XML_REFERENCE}|''|(?P<quote>')|(?P<field>[A-Za-z]+)")
_LONGEST_DATE_PATTERN = 500


def around_date_fields(token: Token, markup: str) -> Iterator[Token]:
    """The text of a date pattern, with its fields and quotation marks as markup."""
    done, is_quoted = token.start, False
    for found in _IN_DATE_PATTERN.finditer(markup, token.start, token.end):
        if found["quote"] or (found["field"] and not is_quoted):
            yield Token("text", done, found.start())
            yield Token("other", *found.span())
            done, is_quoted = found.end(), is_quoted != bool(found["quote"])
    yield Token("text", done, token.end)


def _quote_latin_letters(markup: str, parts: list[Edit]) -> list[Edit]:
    mended = []
    for start, end, new in parts:
        before = markup[max(start - _LONGEST_DATE_PATTERN, 0) : start].rpartition(">")[2]
        is_quoted = before.count("'") % 2 == 1
        needs_quotes = bool(re.search("[A-Za-z]", re.sub(XML_REFERENCE, "", new)))
        if needs_quotes and not is_quoted:
            mended.append((start, end, f"'{new}'"))
        elif is_quoted and not needs_quotes and markup[start - 1] == markup[end] == "'":
            mended.append((start - 1, end + 1, new))
        else:
            mended.append((start, end, new))
    return mended


DATE_PATTERN = Syntax(
    lambda text, ascii_only: escape(text, ascii_only).replace("'", "''"),
    re.compile(f"{XML_REFERENCE}|''"),
    lambda found: "'" if found == "''" else character_of(found),
    _quote_latin_letters,
)


def _cldr(scope: Scope, tag: Token, markup: str) -> Scope:
    if tag.name in _CLDR_DATA:
        return scope._replace(code=True)
    return scope._replace(syntax=DATE_PATTERN) if tag.name in _CLDR_DATES else scope


# By the name of the root element.
DIALECTS: dict[str, Callable[[Scope, Token, str], Scope]] = {"resources": _android, "ldml": _cldr}
