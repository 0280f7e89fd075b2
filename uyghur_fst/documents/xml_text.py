"""XML of any schema."""

from uyghur_fst.documents.blocks import Batches, Block, Change, Input
from uyghur_fst.documents.declarations import may_declare_script, script_edits
from uyghur_fst.documents.elements import Elements, Events, Scope
from uyghur_fst.documents.references import XML_TEXT, escape
from uyghur_fst.documents.runs import Syntax
from uyghur_fst.documents.tokens import Token
from uyghur_fst.documents.xml_dialects import (
    ANDROID_STRING,
    DATE_PATTERN,
    DIALECTS,
    around_date_fields,
    in_android_string,
)
from uyghur_fst.documents.xml_parsing import find_root, xml_tokens
from uyghur_fst.text.edits import Edit


def _events(elements: Elements) -> Events:
    markup, source = elements.markup, elements.given.name
    scopes, dialect = [elements.outermost], None
    for token in xml_tokens(markup, source, find_root(markup, source)):
        if token.kind == "start":
            is_root = len(scopes) == 1
            dialect = DIALECTS.get(token.name) if is_root else dialect
            scope = elements.inside(scopes[-1], token, is_root)
            scopes.append(dialect(scope, token, markup) if dialect else scope)
        elif token.kind == "end":
            scopes.pop()
        if token.kind == "text" and scopes[-1].syntax is DATE_PATTERN:
            yield from ((part, scopes[-1]) for part in around_date_fields(token, markup))
        else:
            yield token, scopes[-1]


def _in_section(encoding: str) -> Syntax:
    """A CDATA section has no references, so it is interrupted for what it cannot hold."""

    def escape_in_section(text: str, ascii_only: bool) -> str:
        fits = "]]>" not in text and text.encode(encoding, "ignore").decode(encoding) == text
        return text if fits else f"]]>{escape(text, False)}<![CDATA["

    return Syntax(escape_in_section)


def read(given: Input) -> Batches:
    section = _in_section(given.encoding)
    android_section = in_android_string(section)

    def syntax_of(token: Token, scope: Scope) -> Syntax:
        if token.kind == "cdata":
            return android_section if scope.syntax is ANDROID_STRING else section
        return scope.syntax or XML_TEXT

    elements = Elements(given, "".join(given.texts))
    yield [Block(elements.markup, elements.stretches(_events(elements), syntax_of))]


def redeclared(given: Input, change: Change) -> list[Edit]:
    markup = "".join(given.texts)
    if not change.script or not (may_declare_script(markup) or "<html" in markup):
        return []
    elements = Elements(given, markup)
    return script_edits(elements, _events(elements), change.script)
