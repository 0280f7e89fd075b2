"""Which of HTML's elements are open, though their end tags may be left out or out of order.

This follows section 13.2.6 of WHATWG's standard as far as it decides what encloses a text.
"""

from collections.abc import Container
from typing import NamedTuple

from uyghur_fst.documents.elements import Elements, Scope, names
from uyghur_fst.documents.formats import MAX_DEPTH, too_deep
from uyghur_fst.documents.tokens import Token

_VOID = names("area base basefont br col embed frame hr img input keygen link meta param source track wbr")
_IN_HEAD = names("base basefont link meta noscript script style template title")
_HEADINGS = names("h1 h2 h3 h4 h5 h6")
_BLOCKS = _HEADINGS | names(
    "address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure "
    "footer form header hgroup hr li listing main menu nav ol p pre search section summary table ul xmp"
)
# These go on in the next block if they are left open, but not into or out of a cell.
_FORMATTING = names("a b big code em font i nobr s small strike strong tt u")
_CELLS = names("td th caption applet marquee object template")
_MOST_REOPENED = 12

_ROW_GROUPS = names("tbody thead tfoot")
_ENDED_BY_A_CELL = names("td th caption colgroup")
_TABLE_PARTS = _ENDED_BY_A_CELL | _ROW_GROUPS | {"tr"}
_HOLDS_ONLY_CELLS = _ROW_GROUPS | {"table", "tr"}
_SPECIAL = _BLOCKS | _CELLS | _TABLE_PARTS | names("html head body button select noscript iframe")
_BOUNDS = _CELLS | {"html", "table", "foreignobject"}
_BOUNDS_OF_ITEM = _SPECIAL - {"address", "div", "p"}

# For a start tag: the open elements that it ends, and those past which it does not look for them.
_IMPLIED_ENDS: dict[str, tuple[Container[str], Container[str]]] = {
    "li": ({"li"}, _BOUNDS_OF_ITEM),
    **dict.fromkeys(["dd", "dt"], ({"dd", "dt"}, _BOUNDS_OF_ITEM)),
    **dict.fromkeys(["rb", "rp", "rt"], ({"rb", "rp", "rt"}, _SPECIAL | {"ruby"})),
    "option": ({"option"}, _SPECIAL),
    "optgroup": ({"option", "optgroup"}, _SPECIAL),
    "button": ({"button"}, _BOUNDS),
    **dict.fromkeys(_TABLE_PARTS, (_TABLE_PARTS, {"table"})),
    **dict.fromkeys(["td", "th"], (_ENDED_BY_A_CELL, {"table"})),
    "tr": (_ENDED_BY_A_CELL | {"tr"}, {"table"}),
    "table": ({"table"}, _CELLS),
}
# For an end tag: the elements past which it does not look for its own.
_BOUNDS_OF_END: dict[str, Container[str]] = {
    **dict.fromkeys(_SPECIAL | _FORMATTING, _BOUNDS),
    **dict.fromkeys(_TABLE_PARTS | {"table"}, frozenset(["table"])),
    "p": _BOUNDS | {"button"},
    "li": _BOUNDS | {"ol", "ul"},
}


class _Open(NamedTuple):
    tag: Token
    scope: Scope
    to_reopen: list[Token]  # a cell has a list of its own; any other element shares its parent's


class OpenElements:
    def __init__(self, elements: Elements) -> None:
        self._elements = elements
        self._open = [_Open(Token("start", 0, 0), elements.outermost, [])]
        self._has_doctype = False

    def follow(self, token: Token) -> Scope:
        """The scope of a text, or that inside a start tag."""
        if token.kind == "start":
            return self._start(token)
        if token.kind == "end":
            self._end(token.name)
        elif token.kind in ("text", "markdown"):
            self._reopen()
            return self._parent().scope
        elif token.name == "doctype":
            self._has_doctype = True
        return self._open[-1].scope

    def _parent(self) -> _Open:
        """What stands in a table but in no cell is moved out before the table."""
        if self._open[-1].tag.name in _HOLDS_ONLY_CELLS and (table := self._find({"table"}, _CELLS)):
            return self._open[table - 1]
        return self._open[-1]

    def _find(self, wanted: Container[str], bounds: Container[str]) -> int:
        """The depth of the innermost such element, or 0."""
        for depth in range(len(self._open) - 1, 0, -1):
            name = self._open[depth].tag.name
            if name in wanted:
                return depth
            if name in bounds:
                break
        return 0

    def _close(self, depth: int) -> None:
        if depth:
            closed, self._open[depth:] = self._open[depth:], []
            waiting = self._open[-1].to_reopen
            waiting[:0] = [
                one.tag for one in closed if one.tag.name in _FORMATTING and one.to_reopen is waiting
            ]
            del waiting[:-_MOST_REOPENED]

    def _reopen(self) -> None:
        waiting = self._open[-1].to_reopen
        while waiting:
            self._push(waiting.pop(0))

    def _push(self, tag: Token) -> Scope:
        parent = self._open[-1] if tag.name in _TABLE_PARTS else self._parent()
        scope = self._elements.inside(parent.scope, tag, tag.name in ("html", "body"))
        if tag.name in _VOID or tag.is_empty:
            return scope
        if len(self._open) > MAX_DEPTH:
            # Old pages open <font> on every line and never close it.
            if not (unclosed := self._find(_FORMATTING, ())):
                raise too_deep(self._elements.given.name)
            del self._open[unclosed]
        self._open.append(_Open(tag, scope, [] if tag.name in _CELLS else parent.to_reopen))
        return scope

    def _start(self, tag: Token) -> Scope:
        name = tag.name
        if self._open[-1].tag.name == "head" and name not in _IN_HEAD:
            self._open.pop()
        if name in ("html", "body") and (depth := self._find({name}, ())):
            return self._open[depth].scope
        while name in _IMPLIED_ENDS and (depth := self._find(*_IMPLIED_ENDS[name])):
            self._close(depth)
        if name in _TABLE_PARTS and (holder := self._find(_HOLDS_ONLY_CELLS, ())):
            self._close(holder + 1)
        if name in _BLOCKS:
            if name != "table" or self._has_doctype:  # in quirks mode a paragraph may hold a table
                self._close(self._find({"p"}, _BOUNDS_OF_END["p"]))
            if name in _HEADINGS and self._open[-1].tag.name in _HEADINGS:
                self._open.pop()
        elif name not in _TABLE_PARTS:
            if name in ("a", "nobr"):
                self._end(name)
            self._reopen()
        return self._push(tag)

    def _end(self, name: str) -> None:
        if name in ("html", "body"):  # what follows still goes into the body
            return
        waiting = self._open[-1].to_reopen
        for index in reversed(range(len(waiting))):
            if waiting[index].name == name:
                del waiting[index]
                return
        depth = self._find(_HEADINGS if name in _HEADINGS else {name}, _BOUNDS_OF_END.get(name, _SPECIAL))
        if depth and name in _FORMATTING:
            self._end_formatting(depth)
        else:
            self._close(depth)

    def _end_formatting(self, depth: int) -> None:
        """Blocks that began inside the element stay open, as in <b><p>bold</b> plain."""
        last_block = max(self._find(_SPECIAL, ()), depth)
        self._close(last_block + 1)
        inner, self._open[depth:] = self._open[depth + 1 :], []
        for one in inner:
            if one.tag.name in _SPECIAL or one.tag.name in _FORMATTING:
                self._push(one.tag)
