"""What HTML and XML share: which elements hold text, and how characters are escaped."""

import html
import re
from collections.abc import Container, Mapping, Sequence
from html.entities import html5
from typing import NamedTuple

from uyghur_fst.documents.formats import MAX_DEPTH, too_deep
from uyghur_fst.documents.runs import RunBuilder
from uyghur_fst.errors import UyghurError

# A word may run on through these. The second line is from TEI, XLIFF, DocBook and FictionBook.
INLINE = frozenset(
    "a abbr b bdi bdo big cite dfn em font i ins mark nobr s small span strike strong u wbr "  # noqa: SIM905
    "hi emph supplied unclear g mrk pc emphasis".split()
)
CODE = frozenset("script style code pre kbd samp var tt xmp math programlisting".split())  # noqa: SIM905

_REFERENCE = re.compile(r"&(?:#[0-9]{1,8};?|#[xX][0-9A-Fa-f]{1,8};?|\w{1,32};|(?:nbsp|amp|lt|gt|quot|shy))")
_ATTRIBUTE = re.compile(r"""\s([^\s=/<>"']+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_UYGHUR = re.compile(r"(?i)(?:ug|uig)\b")


def escape(text: str, ascii_only: bool) -> str:
    text = html.escape(text, quote=False)
    return text.encode("ascii", "xmlcharrefreplace").decode() if ascii_only else text


def _escape_attribute(text: str, ascii_only: bool) -> str:
    return escape(text, ascii_only).replace('"', "&quot;").replace("'", "&#39;")


def _character_of(reference: str) -> str:
    is_unknown = reference[1] != "#" and reference[1:] not in html5
    return "" if is_unknown else html.unescape(reference)


def add_with_references(runs: RunBuilder, start: int, end: int) -> None:
    runs.add_escaped(start, end, _REFERENCE, _character_of)


class _Open(NamedTuple):
    name: str
    picked: bool  # inside an element that a field names, or there are no fields
    code: bool = False
    marked_uyghur: bool = False
    foreign: bool = False


class Elements:
    """The open elements, which decide whether the characters at this point are text."""

    def __init__(self, source: str, fields: Sequence[str] = ()) -> None:
        self._source, self._fields = source, frozenset(fields)
        self._unseen = set(fields)
        self._open = [_Open("", not fields)]

    @property
    def hold_text(self) -> bool:
        inner = self._open[-1]
        return inner.picked and not inner.code and not inner.foreign

    def open(self, name: str, attributes: Mapping[str, str | None]) -> None:
        if len(self._open) > MAX_DEPTH:
            raise too_deep(self._source)
        outer = self._open[-1]
        named = self._fields & {name, name.rpartition(":")[2]}
        self._unseen -= named
        untranslated = (
            attributes.get("translate") == "no"
            or attributes.get("translatable") == "false"
            or "notranslate" in (attributes.get("class") or "").split()
        )
        # Templates and word processors mark Uyghur as English or Arabic. So another language is believed
        # only inside an element that is marked as Uyghur.
        language = attributes.get("lang") or attributes.get("xml:lang")
        uyghur = bool(language and _UYGHUR.match(language))
        foreign = outer.marked_uyghur and not uyghur if language else outer.foreign
        code = untranslated or (not named and (outer.code or name in CODE))
        self._open.append(
            _Open(name, outer.picked or bool(named), code, outer.marked_uyghur or uyghur, foreign)
        )

    def close(self, name: str, unless_inside: Container[str] = ()) -> None:
        """HTML may leave elements inside this one unclosed, or close one that is not open."""
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth].name == name:
                del self._open[depth:]
                return
            if self._open[depth].name in unless_inside:
                return

    def add_attributes(self, runs: RunBuilder, start: int, end: int) -> None:
        """The values in a start tag that a field such as @alt names."""
        for attribute in _ATTRIBUTE.finditer(runs.markup, start, end) if self._fields else ():
            if (field := f"@{attribute[1]}") in self._fields:
                self._unseen.discard(field)
                runs.cut()
                runs.escape = _escape_attribute
                add_with_references(runs, *attribute.span(attribute.lastindex or 0))
                runs.cut()
                runs.escape = escape

    def check_fields(self) -> None:
        if self._unseen:
            raise UyghurError(f"{self._source}: --field {min(self._unseen)}: no such element or attribute")
