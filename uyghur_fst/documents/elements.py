"""What HTML, XML and Markdown share: which elements and attributes hold text."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from uyghur_fst.documents.blocks import Input
from uyghur_fst.documents.references import ATTRIBUTE_TEXT
from uyghur_fst.documents.runs import CUT, GAP, KEPT_WORDS, Stretch, Stretches, Syntax
from uyghur_fst.documents.tokens import Attribute, Token
from uyghur_fst.errors import UyghurError


def names(listed: str) -> frozenset[str]:
    return frozenset(listed.split())


# A word may run on through these. The second line is from TEI, XLIFF, DocBook and FictionBook.
_INLINE = names(
    "a abbr b bdi bdo big cite dfn em font i ins mark nobr s small span strike strong u wbr "
    "hi emph supplied unclear g mrk pc emphasis"
)
# A sentence may run on through these too.
_IN_A_SENTENCE = names("code kbd samp var tt math q sub sup time data img xliff:g x ph bpt ept")
_CODE_IN_HTML = names("script style code pre kbd samp var tt xmp listing math programlisting")
# Other XML may mean anything by "script" or "style".
_CODE_IN_XML = names("code codeblock programlisting math")
_WEB_NAMESPACES = ("http://www.w3.org/1999/xhtml", "http://www.w3.org/2000/svg")

_TEXT_ATTRIBUTES = names(
    "alt title placeholder label abbr summary aria-label aria-description aria-placeholder "
    "aria-roledescription aria-valuetext aria-braillelabel"
)
_BUTTONS = names("button submit reset")
_DESCRIBES_THE_PAGE = re.compile(
    r"(?i)(?:\w+[:.])*(?:title|description|keywords|author|site_name|alt|application-name)"
)

_DIRECTION_IN_STYLE = re.compile(r"(?i)(?<![\w-])direction\s*:\s*(rtl|ltr)")

UYGHUR = re.compile(r"(?i)(?:ug|uig)(?![a-z])")
_NO_LANGUAGE = ("", "und", "mul")
_marks_uyghur = re.compile(r"""(?i)[\s:]lang\s*=\s*["']?(?:ug|uig)(?![a-z])""").search
_is_from_word_processor = re.compile(
    r"""(?i)content\s*=\s*["']?(?:Microsoft Word|LibreOffice|OpenOffice)"""
).search


class Scope(NamedTuple):
    """What the open elements say about the characters inside them."""

    picked: bool  # inside an element that a field names, or there are no fields
    is_html: bool
    code: bool = False
    untranslated: bool = False
    marked_uyghur: bool = False
    foreign: bool = False
    directions: tuple[int, ...] = ()  # where the direction of each enclosing element is named
    syntax: Syntax | None = None  # of text that is spelled in a way of its own

    @property
    def is_prose(self) -> bool:
        return not (self.code or self.untranslated or self.foreign)


# Each token, with the scope that holds after it.
Events = Iterable[tuple[Token, Scope]]


class Elements:
    """Judges the elements of one document."""

    def __init__(self, given: Input, markup: str) -> None:
        self.given, self.markup = given, markup
        self._fields = frozenset(map(str.lower, given.fields) if given.format == "html" else given.fields)
        self._unseen = set(self._fields)
        self.outermost = Scope(not given.fields, given.format != "xml")
        self._marks_uyghur = bool(_marks_uyghur(markup))
        self._is_from_word_processor = bool(_is_from_word_processor(markup, 0, 4096))

    def inside(self, outer: Scope, tag: Token, is_root: bool) -> Scope:
        scope, name = outer, tag.name.rpartition(":")[2]
        if not outer.is_html and (name == "html" or tag.value("xmlns", self.markup) in _WEB_NAMESPACES):
            scope = scope._replace(is_html=True)
        if named := self._fields & {tag.name, name}:
            self._unseen -= named
            scope = scope._replace(picked=True, code=False)
        elif tag.name in (_CODE_IN_HTML if scope.is_html else _CODE_IN_XML):
            scope = scope._replace(code=True)
        if not tag.attributes:
            return scope
        if directions := self.directions(tag):
            scope = scope._replace(directions=(*scope.directions, directions[-1][0]))
        return self._with_language(self._with_translation(scope, tag, is_root), tag, is_root)

    def directions(self, tag: Token) -> list[tuple[int, int]]:
        """Where the tag has the value of `dir`, and that of `direction` in its style, which overrides it."""
        places = [(value.start, value.end)] if (value := tag.attributes.get("dir")) else []
        style = tag.attributes.get("style")
        found = style and _DIRECTION_IN_STYLE.search(self.markup, style.start, style.end)
        return [*places, found.span(1)] if found else places

    def _with_translation(self, scope: Scope, tag: Token, is_root: bool) -> Scope:
        """A whole page says translate="no" to keep translators off. A part that says so is read, but kept."""
        if tag.value("translatable", self.markup) == "false":
            return scope._replace(code=True)
        if is_root or not self.given.is_rewritten:
            return scope
        translate = tag.value("translate", self.markup).lower()
        if translate == "no" or "notranslate" in tag.value("class", self.markup).split():
            return scope._replace(untranslated=True)
        return scope._replace(untranslated=False) if translate == "yes" else scope

    def _with_language(self, scope: Scope, tag: Token, is_root: bool) -> Scope:
        labels = [tag.value(name, self.markup) for name in ("xml:lang", "lang") if name in tag.attributes]
        if not labels:
            return scope
        if any(map(UYGHUR.match, labels)):
            return scope._replace(marked_uyghur=True, foreign=False)
        if labels[0].lower() in _NO_LANGUAGE:
            return scope._replace(foreign=False)
        # A template marks the whole page as English, whatever it holds. A word processor names the
        # keyboard's language, and Word writes it as lang=AR-SA.
        is_pasted_from_word = tag.name == "span" and labels[0].isupper() and "-" in labels[0]
        if self._is_from_word_processor or is_pasted_from_word:
            return scope._replace(foreign=scope.marked_uyghur or scope.foreign)
        return scope._replace(foreign=self._marks_uyghur or not is_root)

    def text_attributes(self, tag: Token, scope: Scope) -> Iterator[Attribute]:
        """Those that a reader sees or hears, and those that a field such as @alt names."""
        is_kept = scope.foreign or scope.untranslated
        shows_text = scope.is_html and scope.picked and tag.name not in ("script", "style")
        for name, attribute in tag.attributes.items():
            is_named = f"@{name}" in self._fields
            if is_named:
                self._unseen.discard(f"@{name}")
            if not is_kept and (is_named or (shows_text and self._is_shown(tag, name))):
                yield attribute

    def _is_shown(self, tag: Token, name: str) -> bool:
        if (tag.name, name) == ("input", "value"):
            return tag.value("type", self.markup).lower() in _BUTTONS
        if (tag.name, name) == ("meta", "content"):
            subject = tag.value("name", self.markup) or tag.value("property", self.markup)
            return bool(_DESCRIBES_THE_PAGE.fullmatch(subject))
        return name in _TEXT_ATTRIBUTES

    def stretches(self, events: Events, syntax_of: Callable[[Token, Scope], Syntax]) -> Stretches:
        last = Token("other", 0, 0)
        for token, scope in events:
            if token.kind in ("start", "end"):
                if token.name in _IN_A_SENTENCE:
                    yield GAP
                elif token.name not in _INLINE or self._are_two_values(last, token):
                    yield CUT
                for value in self.text_attributes(token, scope) if token.kind == "start" else ():
                    yield Stretch(value.start, value.end, ATTRIBUTE_TEXT[value.quote], is_aside=True)
            elif token.kind != "comment":
                is_text = token.kind != "other" and scope.picked and scope.is_prose
                if not is_text or "cdata" in (token.kind, last.kind):
                    are_words = token.name == "code" or not (is_text or token.kind == "other")
                    yield KEPT_WORDS if are_words else GAP
                if is_text:
                    yield Stretch(token.start, token.end, syntax_of(token, scope), wraps=True)
            last = token
        if self._unseen:
            missing = min(self._unseen)
            raise UyghurError(f"{self.given.name}: --field {missing}: no such element or attribute")

    def _are_two_values(self, last: Token, tag: Token) -> bool:
        """Two links side by side are, and so are any two elements of XML."""
        are_side_by_side = last.kind == "end" and tag.kind == "start"
        return are_side_by_side and (self.given.format == "xml" or last.name == tag.name == "a")
