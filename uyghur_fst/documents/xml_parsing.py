"""Walk XML with expat, knowing the place of each tag and each stretch of text. No entity is ever fetched."""

import re
from xml.parsers import expat

from uyghur_fst.documents.elements import add_with_references, escape
from uyghur_fst.documents.runs import RunBuilder
from uyghur_fst.errors import UyghurError

_INNER_ENTITY = re.compile(r"&(?!#|(?:amp|lt|gt|quot|apos);)[^\s&;]+;")


class XmlWalker:
    """A subclass follows the elements, and calls `add_text` for the characters that are text."""

    def __init__(self, markup: str, source: str, encoding: str = "utf-8") -> None:
        self._encoding = encoding
        self.runs, self.source = RunBuilder(markup, escape), source
        self._data = markup.encode()
        self._byte = self._character = 0
        self._parser = expat.ParserCreate("utf-8")

    def start_element(self, name: str, attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def end_element(self, name: str) -> None:
        raise NotImplementedError

    def characters(self, text: str) -> None:
        raise NotImplementedError

    def walk(self) -> None:
        parser = self._parser
        parser.StartElementHandler, parser.EndElementHandler = self.start_element, self.end_element
        parser.CharacterDataHandler = self.characters
        parser.StartCdataSectionHandler = parser.EndCdataSectionHandler = self._pass_section_edge
        parser.EntityDeclHandler = self._check_entity
        # With this handler set, expat hands over a declared entity's name and does not expand it.
        parser.DefaultHandler = self._other_markup
        try:
            parser.Parse(self._data, True)
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code)
            raise UyghurError(f"{self.source}:{error.lineno}: not valid XML: {cause}") from None

    def here(self) -> int:
        """Where the present event starts. Expat counts bytes."""
        byte = self._parser.CurrentByteIndex
        self._character += len(self._data[self._byte : byte].decode())
        self._byte = byte
        return self._character

    def add_text(self, text: str) -> None:
        """Expat gives each reference and each line end as an event of its own."""
        start, markup = self.here(), self.runs.markup
        if markup[start] == "&" and self.runs.escape is escape:
            add_with_references(self.runs, start, markup.index(";", start) + 1)
        else:
            self.runs.add(start, start + len(text))

    def _pass_section_edge(self) -> None:
        self.runs.cut()
        self.runs.escape = self._escape_in_section if self.runs.escape is escape else escape

    def _escape_in_section(self, text: str, ascii_only: bool) -> str:
        """A CDATA section has no references, so it is interrupted for what it cannot hold."""
        fits = "]]>" not in text and text.encode(self._encoding, "ignore").decode(self._encoding) == text
        return text if fits else f"]]>{escape(text, False)}<![CDATA["

    def _other_markup(self, markup: str) -> None:
        if not markup.startswith("<!--"):
            self.runs.cut()

    def _check_entity(self, name: str, is_parameter: bool, value: str | None, *_: str | None) -> None:
        if value and _INNER_ENTITY.search(value):
            place = f"{self.source}:{self._parser.CurrentLineNumber}"
            raise UyghurError(f"{place}: the entity {name} holds other entities, which is not allowed")
