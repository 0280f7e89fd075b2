"""XML's tokens. Expat checks the document, and what is well formed takes only a pattern to cut up.

No entity is ever expanded or fetched.
"""

import re
from collections.abc import Iterator
from xml.parsers import expat

from uyghur_fst.documents.formats import MAX_DEPTH, too_deep
from uyghur_fst.documents.tokens import MAX_ATTRIBUTES, Attribute, Token, too_many_attributes
from uyghur_fst.errors import UyghurError

_INNER_ENTITY = re.compile(r"&(?!#|(?:amp|lt|gt|quot|apos);)[^\s&;]+;")
_TOKEN = re.compile(
    r"""(?sx) (?P<text>[^<]+) | </(?P<end>[^\s>]+)\s*> | <(?P<start>[^\s/>!?]+)
    | <!\[CDATA\[(?P<cdata>.*?)\]\]> | (?P<comment><!--.*?-->) | (?P<other><\?.*?\?>)"""
)
_ATTRIBUTE_OR_END = re.compile(r"""\s*(?:/?>|([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'))""")


def find_root(markup: str, source: str) -> int:
    """Where the root element starts. A document that is not well formed is refused."""
    parser, data = expat.ParserCreate("utf-8"), markup.encode()
    root, depth = -1, 0

    def start_element(name: str, attributes: object) -> None:
        nonlocal root, depth
        root = parser.CurrentByteIndex if root < 0 else root
        if (depth := depth + 1) > MAX_DEPTH:
            raise too_deep(source)

    def end_element(name: str) -> None:
        nonlocal depth
        depth -= 1

    def check_entity(name: str, is_parameter: bool, value: str | None, *_: str | None) -> None:
        if value and _INNER_ENTITY.search(value):
            place = f"{source}:{parser.CurrentLineNumber}"
            raise UyghurError(f"{place}: the entity {name} holds other entities, which is not allowed")
        # With this handler set, expat hands over a declared entity's name and does not expand it.
        parser.DefaultHandler = len

    parser.StartElementHandler, parser.EndElementHandler = start_element, end_element
    parser.EntityDeclHandler = check_entity
    try:
        parser.Parse(data, True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        raise UyghurError(f"{source}:{error.lineno}: not valid XML: {cause}") from None
    return len(data[:root].decode())


def _start_tag(markup: str, opening: re.Match[str], source: str) -> Token:
    attributes: dict[str, Attribute] = {}
    done = opening.end()
    while part := _ATTRIBUTE_OR_END.match(markup, done):
        done = part.end()
        if not part.lastindex:
            break
        attributes[part[1]] = Attribute(*part.span(part.lastindex), markup[done - 1])
        if len(attributes) > MAX_ATTRIBUTES:
            raise too_many_attributes(source)
    return Token("start", opening.start(), done, opening["start"], attributes, markup[done - 2] == "/")


def xml_tokens(markup: str, source: str, root: int) -> Iterator[Token]:
    """From the root element on. An empty element gives an end token too, of no length."""
    done = root
    while found := _TOKEN.match(markup, done):
        kind, (start, done) = found.lastgroup, found.span()
        if kind == "start":
            tag = _start_tag(markup, found, source)
            done = tag.end
            yield tag
            if tag.is_empty:
                yield Token("end", done, done, tag.name)
        elif kind == "end":
            yield Token("end", start, done, found["end"])
        elif kind == "cdata":
            yield Token("cdata", *found.span("cdata"))
        else:
            yield Token(
                "text" if kind == "text" else "comment" if kind == "comment" else "other", start, done
            )
