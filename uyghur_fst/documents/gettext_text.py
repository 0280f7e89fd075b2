"""gettext's catalogues. Only `msgstr` is text, and not that of the header.

polib and Babel wrap every string anew when they write, so the lines are matched here.
"""

import re
from collections.abc import Iterator

from uyghur_fst.documents.blocks import Batches, Block, Change, Input, line_at
from uyghur_fst.documents.charsets import PO_CHARSET
from uyghur_fst.documents.declarations import script_subtag_edits
from uyghur_fst.documents.runs import CUT, Stretch, Stretches, Syntax
from uyghur_fst.errors import UyghurError
from uyghur_fst.text.edits import Edit

_TOKEN = re.compile(
    r"""(?x) \s* (?: \#[^\r\n]* | (?P<end>\Z) | (?P<quote>")
    | (?P<keyword>msgctxt|msgid_plural|msgid|msgstr|domain) (?:\s*\[\s*\d+\s*\])? | (?P<other>) )"""
)
_ESCAPE_OR_END = re.compile(r'\\[^\r\n]|["\r\n]')
_LANGUAGE = re.compile(r'(?:"|\\n)Language: *')
_SCRIPT_MODIFIER = re.compile(r"ug(?:_[A-Z]{2})?@(arabic|latin|cyrillic)")

_STRING = Syntax(
    lambda text, ascii_only: text.replace("\\", "\\\\").replace('"', '\\"'),
    re.compile(r"\\(?:[0-7]{1,3}|x[0-9A-Fa-f]+|.)"),
    lambda escape: escape[1] if escape[1] in "\"'" else "",
)


def _strings(markup: str, source: str) -> Iterator[tuple[str, int, int]]:
    """Where each string's text is, with its keyword, or "header". A keyword counts as an empty string."""

    def refusal(place: int, cause: str) -> UyghurError:
        return UyghurError(f"{source}:{line_at(markup, place)}: not a valid .po file: {cause}")

    keyword, has_source, done = "", False, 0
    while (token := _TOKEN.match(markup, done)) and token.lastgroup != "end":
        done = token.end()
        if token["keyword"]:
            if keyword in ("msgstr", "header") and token["keyword"] != "msgstr":
                has_source = False
            keyword = "header" if token["keyword"] == "msgstr" and not has_source else token["keyword"]
            has_source = has_source or keyword == "msgctxt"
            yield "", done, done
        elif token["quote"] and keyword:
            end = next((found for found in _ESCAPE_OR_END.finditer(markup, done) if len(found[0]) == 1), None)
            if not end or end[0] != '"':
                raise refusal(done, "a string is not closed on its line")
            has_source = has_source or (keyword == "msgid" and end.start() > done)
            yield keyword, done, end.start()
            done = end.end()
        elif token.lastgroup:
            raise refusal(done, "expected msgid, msgstr, a string or a comment")


def _translations(markup: str, source: str) -> Stretches:
    for keyword, start, end in _strings(markup, source):
        yield Stretch(start, end, _STRING) if keyword == "msgstr" else CUT


def read(given: Input) -> Batches:
    markup = "".join(given.texts)
    yield [Block(markup, _translations(markup, given.name))]


def redeclared(given: Input, change: Change) -> Iterator[Edit]:
    """The header's charset, without which msgfmt refuses the new letters, and the script of its language."""
    markup = "".join(given.texts)
    for keyword, start, end in _strings(markup, given.name):
        if keyword == "msgstr":
            return
        if keyword != "header":
            continue
        edits: list[Edit] = []
        charset = PO_CHARSET.search(markup, start - 1, end)
        if charset and charset[1].upper() != "UTF-8" and change.encoding == "utf-8" and not markup.isascii():
            edits.append((*charset.span(1), "UTF-8"))
        if change.script and (language := _LANGUAGE.search(markup, start - 1, end)):
            edits += script_subtag_edits(markup, language.end(), change.script)
            if modifier := _SCRIPT_MODIFIER.match(markup, language.end()):
                edits.append(
                    (*modifier.span(1), change.script if change.script in ("arabic", "cyrillic") else "latin")
                )
        yield from sorted(edits)
