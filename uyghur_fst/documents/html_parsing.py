"""HTML's tokens, by section 13.2.5 of WHATWG's standard.

html5lib gives no places, and html.parser departs from the standard in other ways in each Python.
"""

import re
from collections.abc import Iterator

from uyghur_fst.documents.tokens import MAX_ATTRIBUTES, Attribute, Token, too_many_attributes

_SPACE = r"\t\n\f\r "
_MARKUP = re.compile(rf"<(?:(/?)([A-Za-z][^{_SPACE}/>]*)|!--|[!?]|/(?!\Z))")
_ATTRIBUTE_OR_END = re.compile(
    rf"""(?x) [{_SPACE}/]*
    (?: > | (?P<name>[^{_SPACE}/>][^{_SPACE}/>=]*)
            (?: [{_SPACE}]*=[{_SPACE}]* (?: "([^"]*)"? | '([^']*)'? | ([^{_SPACE}>]*) ) )? )"""
)
_QUOTE_OF_GROUP = {2: '"', 3: "'", 4: ""}
_END_OF_COMMENT = re.compile("(?<=<!--)-?>|--!?>")
_IN_SCRIPT = re.compile(rf"(?i)<!(?=--)|-->|</?script(?=[{_SPACE}/>])")
# No tag counts inside these, but their own end tag.
_END_OF_RAW_TEXT = {
    name: re.compile(rf"(?i)</{name}[{_SPACE}/>]") for name in ("style", "xmp", "title", "textarea")
}


def _tag(markup: str, opening: re.Match[str], source: str) -> Token:
    attributes: dict[str, Attribute] = {}
    done = opening.end()
    while part := _ATTRIBUTE_OR_END.match(markup, done):
        done = part.end()
        if not part["name"]:
            name, is_empty = opening[2].lower(), part[0].endswith("/>")
            return Token("end" if opening[1] else "start", opening.start(), done, name, attributes, is_empty)
        value = part.lastindex if part.lastindex in _QUOTE_OF_GROUP else None
        attribute = (
            Attribute(*part.span(value), _QUOTE_OF_GROUP[value]) if value else Attribute(done, done, "")
        )
        attributes.setdefault(part["name"].lower(), attribute)
        if len(attributes) > MAX_ATTRIBUTES:
            raise too_many_attributes(source)
    return Token("other", opening.start(), len(markup))  # a tag that never ends


def _end_of_script(markup: str, start: int) -> int:
    """A script inside a comment may write another script, end tag and all."""
    in_comment = in_inner_script = False
    for found in _IN_SCRIPT.finditer(markup, start):
        if found[0] == "<!":
            in_comment = True
        elif found[0] == "-->":
            in_comment = in_inner_script = False
        elif not found[0].startswith("</"):
            in_inner_script = in_comment
        elif in_inner_script:
            in_inner_script = False
        else:
            return found.start()
    return len(markup)


def _raw_text(markup: str, tag: Token) -> Token | None:
    if tag.name == "script":
        return Token("other", tag.end, _end_of_script(markup, tag.end))
    if tag.name == "plaintext":
        return Token("other", tag.end, len(markup))
    if tag.name not in _END_OF_RAW_TEXT:
        return None
    end = _END_OF_RAW_TEXT[tag.name].search(markup, tag.end)
    return Token("text", tag.end, end.start() if end else len(markup))


def _after(markup: str, closing: str, start: int) -> int:
    found = markup.find(closing, start)
    return found + len(closing) if found >= 0 else len(markup)


def html_tokens(markup: str, source: str, is_xhtml: bool = False) -> Iterator[Token]:
    """Only in XHTML, SVG and MathML may a tag close itself, and only they have CDATA sections."""
    done = drawings = 0
    while opening := _MARKUP.search(markup, done):
        start = opening.start()
        if done < start:
            yield Token("text", done, start)
        if opening[2]:
            token = _tag(markup, opening, source)
            if token.name in ("svg", "math") and not token.is_empty:
                drawings = max(drawings + (1 if token.kind == "start" else -1), 0)
            elif token.is_empty and not (is_xhtml or drawings or token.name in ("svg", "math")):
                token = token._replace(is_empty=False)
        elif opening[0] == "<!--":
            end = _END_OF_COMMENT.search(markup, opening.end())
            token = Token("comment", start, end.end() if end else len(markup))
        elif (is_xhtml or drawings) and markup.startswith("<![CDATA[", start):
            token = Token("other", start, _after(markup, "]]>", start))
        else:
            name = "doctype" if markup[start : start + 9].lower() == "<!doctype" else ""
            token = Token("other", start, _after(markup, ">", start), name)
        yield token
        done = token.end
        if token.kind == "start" and not token.is_empty and (raw := _raw_text(markup, token)):
            yield raw
            done = raw.end
    if done < len(markup):
        yield Token("text", done, len(markup))
