"""XML of any schema."""

import re
from collections.abc import Iterator

from uyghur_fst.documents.blocks import Block, Input
from uyghur_fst.documents.elements import INLINE, Elements
from uyghur_fst.documents.xml_parsing import XmlWalker

_START_TAG = re.compile(r"""<(?:[^>"']|"[^"]*"|'[^']*')*>""")


class _XmlText(XmlWalker):
    def __init__(self, given: Input) -> None:
        super().__init__("".join(given.texts), given.name, given.encoding)
        self.elements = Elements(given.name, given.fields)
        self._wants_attributes = any(field.startswith("@") for field in given.fields)
        self._after_end_tag = False

    def start_element(self, name: str, attributes: dict[str, str]) -> None:
        # Two elements side by side are two values, whatever their names.
        if name not in INLINE or self._after_end_tag:
            self.runs.cut()
        if self._wants_attributes and (tag := _START_TAG.match(self.runs.markup, self.here())):
            self.elements.add_attributes(self.runs, *tag.span())
        self.elements.open(name, attributes)

    def end_element(self, name: str) -> None:
        if name not in INLINE:
            self.runs.cut()
        self.elements.close(name)
        self._after_end_tag = True

    def characters(self, text: str) -> None:
        self._after_end_tag = False
        if self.elements.hold_text:
            self.add_text(text)
        else:
            self.runs.cut()


def read(given: Input) -> Iterator[list[Block]]:
    walker = _XmlText(given)
    walker.walk()
    walker.elements.check_fields()
    yield [Block(walker.runs.markup, walker.runs.finish())]
