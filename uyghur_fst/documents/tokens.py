"""The tokens of HTML, XML and Markdown. Each says only where it is, so no byte is written anew."""

import html
from collections.abc import Mapping
from typing import Literal, NamedTuple

from uyghur_fst.errors import UyghurError

MAX_ATTRIBUTES = 10_000

Kind = Literal[
    "start",
    "end",
    "text",  # with character references
    "cdata",  # without them
    "markdown",  # text outside any HTML
    "comment",  # a word runs on through it
    "other",  # markup that parts the words beside it
]


class Attribute(NamedTuple):
    """Where its value is."""

    start: int
    end: int
    quote: str


class Token(NamedTuple):
    kind: Kind
    start: int
    end: int
    name: str = ""
    attributes: Mapping[str, Attribute] = {}
    is_empty: bool = False  # written as <name/>

    def value(self, name: str, markup: str) -> str:
        """That of an attribute, or nothing."""
        attribute = self.attributes.get(name)
        return html.unescape(markup[attribute.start : attribute.end]).strip() if attribute else ""


def too_many_attributes(source: str) -> UyghurError:
    return UyghurError(f"{source}: a tag has more than the limit of {MAX_ATTRIBUTES} attributes")
