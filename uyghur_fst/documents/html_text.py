"""HTML and XHTML."""

import re
from collections.abc import Iterator

from uyghur_fst.documents.blocks import Batches, Block, Change, Input
from uyghur_fst.documents.charsets import page_encoding
from uyghur_fst.documents.declarations import script_edits
from uyghur_fst.documents.elements import Elements, Events
from uyghur_fst.documents.html_parsing import html_tokens
from uyghur_fst.documents.html_tree import OpenElements
from uyghur_fst.documents.references import HTML_TEXT
from uyghur_fst.text.decoding import codec_of_web_label
from uyghur_fst.text.edits import Edit

_has_xml_declaration = re.compile(r"\s*<\?xml\s").match
_may_have_declarations = re.compile(r"(?i)<html|<body|dir\s*=|direction\s*:|lang\s*=").search
_is_more_than_a_fragment = re.compile(r"(?i)<(?:!doctype|head|body)[\s>]").search


def _is_xhtml(given: Input, markup: str) -> bool:
    return given.name.lower().endswith(".xhtml") or bool(_has_xml_declaration(markup))


def _events(elements: Elements) -> Events:
    given, markup, tree = elements.given, elements.markup, OpenElements(elements)
    return (
        (token, tree.follow(token)) for token in html_tokens(markup, given.name, _is_xhtml(given, markup))
    )


def read(given: Input) -> Batches:
    elements = Elements(given, "".join(given.texts))
    yield [Block(elements.markup, elements.stretches(_events(elements), lambda token, scope: HTML_TEXT))]


def _start_of_head(markup: str, source: str) -> int | None:
    """After the page's <head>, or where that is implied. A fragment has none."""
    place = None
    for token in html_tokens(markup, source):
        if token.name in ("doctype", "html", "head") and token.kind != "end":
            place = token.end
        elif token.kind in ("start", "end") or (
            token.kind == "text" and markup[token.start : token.end].strip()
        ):
            place = token.start if place is None and token.name == "body" else place
            break
    return place if _is_more_than_a_fragment(markup) else None


def _charset_edits(given: Input, markup: str, change: Change) -> Iterator[Edit]:
    """A browser takes a page that declares nothing for Windows-1252."""
    is_needed = change.script or (change.was_ascii and not markup.isascii())
    is_shown_by_its_bytes = change.has_byte_order_mark or change.encoding.startswith(("utf-16", "utf-32"))
    if not is_needed or is_shown_by_its_bytes or page_encoding(markup, given.name):
        return
    label = re.sub("^cp(?=125)", "windows-", change.encoding).replace("iso8859", "iso-8859").replace("_", "-")
    if codec_of_web_label(label) and (place := _start_of_head(markup, given.name)) is not None:
        is_xml = _is_xhtml(given, markup) or "xhtml" in markup[:place].lower()
        yield place, place, f'<meta charset="{label}"{"/" if is_xml else ""}>'


def redeclared(given: Input, change: Change) -> list[Edit]:
    markup = "".join(given.texts)
    edits = list(_charset_edits(given, markup, change))
    if change.script and _may_have_declarations(markup):
        elements = Elements(given, markup)
        edits += script_edits(elements, _events(elements), change.script)
    return sorted(edits)
