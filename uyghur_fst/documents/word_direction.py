"""Turn a Word document's paragraphs, runs, tables and sections, once their text runs the other way.

Word keeps two sets of formatting: `bCs`, `iCs` and `szCs` for Arabic script, and `b`, `i` and `sz` for Latin
and Cyrillic. Text that changes sides takes its formatting along.
"""

import html
import re
from array import array
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from uyghur_fst.documents.blocks import edited_in_parts
from uyghur_fst.documents.directions import RIGHT_TO_LEFT, direction_of, has_letters, leaning
from uyghur_fst.documents.tokens import Token
from uyghur_fst.documents.word_parts import Part
from uyghur_fst.text.edits import Edit

_PROPERTIES_OF = {"p": "pPr", "r": "rPr", "tbl": "tblPr"}
# The flag that makes each kind of properties run from right to left.
_FLAGS = {"pPr": "bidi", "rPr": "rtl", "tblPr": "bidiVisual", "sectPr": "bidi"}
_FOR_ARABIC_SCRIPT = {"b": "bCs", "i": "iCs", "sz": "szCs"}
# The schema fixes the order of properties, from these on (ECMA-376, part 1, annex A).
_ORDER = {
    "pPr": "bidi adjustRightInd snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc "
    "textDirection textAlignment textboxTightWrap outlineLvl divId cnfStyle rPr sectPr pPrChange",
    "rPr": "b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof snapToGrid "
    "vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText vertAlign "
    "rtl cs em lang eastAsianLayout specVanish oMath rPrChange",
    "tblPr": "bidiVisual tblStyleRowBandSize tblStyleColBandSize tblW jc tblCellSpacing tblInd tblBorders "
    "shd tblLayout tblCellMar tblLook tblCaption tblDescription tblPrChange",
    "sectPr": "bidi rtlGutter docGrid printerSettings sectPrChange",
}
_RANKS = {kind: {name: rank for rank, name in enumerate(order.split())} for kind, order in _ORDER.items()}
# Below any leaning. What has no letters of its own turns with what encloses it.
_NO_LETTERS = -(1 << 60)
_NO_TEXT = _NO_LETTERS - 1


@dataclass
class _Element:
    name: str
    tag: Token
    turns: bool = False
    end: int = 0
    children: "list[_Element]" = field(default_factory=list)  # of properties only
    has_properties: bool = False


def _leanings(part: Part, direction: int) -> "array[int]":
    """That of the whole part, and then of each paragraph, run and table in the order of their starts."""
    leanings, enclosing = array("q", [_NO_TEXT]), [0]
    for token, name in part.tokens():
        if name in _PROPERTIES_OF and token.kind == "start":
            enclosing.append(len(leanings))
            leanings.append(_NO_TEXT)
        elif name in _PROPERTIES_OF and token.kind == "end":
            enclosing.pop()
        elif name == "t" and token.kind == "text":
            text = html.unescape(part.markup[token.start : token.end])
            found = leaning(text, direction) if has_letters(text) else None
            for number in enclosing:
                so_far = leanings[number]
                if found is None:
                    leanings[number] = max(so_far, _NO_LETTERS)
                else:
                    leanings[number] = found + (so_far if so_far > _NO_LETTERS else 0)
    return leanings


def _has_turned(before: int, after: int) -> bool:
    return after > max(before, 0)


class Turning:
    def __init__(self, script: str, styles: Iterable[Part]) -> None:
        self._direction = direction_of(script)
        self.has_turned_the_body: bool | None = None
        # A flag that a style may set is switched off in so many words. Any other is only taken away.
        self._inherited = {
            name
            for part in styles
            for token, name in part.tokens()
            if token.kind == "start" and name in _FLAGS.values() and _is_on(part, token)
        }

    def turned(self, old: Part, new: Part) -> str:
        """The converted part, turned wherever it runs another way than it did."""
        turns = zip(_leanings(old, self._direction), _leanings(new, self._direction), strict=True)
        whole = _has_turned(*next(turns))
        if self.has_turned_the_body is None:
            self.has_turned_the_body = whole
        return "".join(edited_in_parts(new.markup, self._edits(new, whole, turns)))

    def restyled(self, styles: Part) -> str:
        """Styles keep their direction, since a paragraph that was not converted may use them too."""
        return "".join(edited_in_parts(styles.markup, self._edits(styles, True, None)))

    def _edits(self, part: Part, whole: bool, turns: Iterator[tuple[int, int]] | None) -> Iterator[Edit]:
        stack = [_Element("", Token("start", 0, 0), whole)]
        for token, name in part.tokens():
            if token.kind == "start":
                parent, element = stack[-1], _Element(name, token, stack[-1].turns)
                if parent.name in _PROPERTIES_OF and not parent.has_properties:
                    parent.has_properties = True  # they come first, if they are there at all
                    if name != _PROPERTIES_OF[parent.name] and parent.turns and turns:
                        yield from self._new_properties(part, parent)
                if name in _PROPERTIES_OF and turns:
                    before, after = next(turns)
                    follows = after == _NO_LETTERS or (after == _NO_TEXT and name == "r")
                    element.turns = parent.turns if follows else _has_turned(before, after)
                elif name == "sectPr":
                    element.turns = whole
                elif name.endswith("Change"):  # the properties as they were before a tracked change
                    element.turns = False
                stack.append(element)
            elif token.kind == "end":
                element = stack.pop()
                element.end = token.end
                if stack[-1].name in _FLAGS:
                    stack[-1].children.append(element)
                elif name in _FLAGS and not any(one.name in _FLAGS for one in stack):
                    written = self._properties(part, element, turns is not None)
                    yield element.tag.start, element.end, written

    def _new_properties(self, part: Part, owner: _Element) -> Iterator[Edit]:
        kind = _PROPERTIES_OF[owner.name]
        if flag := self._flag(part, kind):
            yield owner.tag.end, owner.tag.end, f"<{part.prefix}{kind}>{flag}</{part.prefix}{kind}>"

    def _flag(self, part: Part, kind: str) -> str:
        name = part.prefix + _FLAGS[kind]
        if self._direction == RIGHT_TO_LEFT:
            return f"<{name}/>"
        return (
            f'<{name} {part.prefix}val="0"/>' if _FLAGS[kind] in self._inherited and kind != "sectPr" else ""
        )

    def _properties(self, part: Part, element: _Element, sets_direction: bool) -> str:
        """An element such as <w:rPr>, written anew if it turns."""
        markup, tag, kind = part.markup, element.tag, element.name
        old = {child.name: markup[child.tag.start : child.end] for child in element.children}
        new = {
            child.name: self._properties(part, child, sets_direction)
            for child in element.children
            if child.name in _FLAGS
        }
        if element.turns and sets_direction:
            new[_FLAGS[kind]] = self._flag(part, kind)
        if element.turns and kind == "rPr":
            new |= self._formatting_taken_along(old)
        new = {name: written for name, written in new.items() if written != old.get(name, "")}
        if not new:
            return markup[tag.start : element.end]
        if tag.is_empty:
            return f"{markup[tag.start : tag.end - 2]}>{''.join(new.values())}</{tag.name}>"
        inside_end = markup.rindex("<", tag.end, element.end)
        edits = [(one.tag.start, one.end, new[one.name]) for one in element.children if one.name in new]
        ranks = _RANKS[kind]
        for name in sorted(new.keys() - old.keys(), key=ranks.__getitem__):
            later = (one.tag.start for one in element.children if _comes_after(one.name, name, ranks))
            place = next(later, inside_end)
            edits.append((place, place, new[name]))
        shifted = [(start - tag.end, end - tag.end, text) for start, end, text in edits]
        inside = "".join(
            edited_in_parts(markup[tag.end : inside_end], sorted(shifted, key=lambda edit: edit[:2]))
        )
        if not inside and kind in ("pPr", "rPr"):
            return ""
        return markup[tag.start : tag.end] + inside + markup[inside_end : element.end]

    def _formatting_taken_along(self, old: dict[str, str]) -> dict[str, str]:
        is_to_arabic = self._direction == RIGHT_TO_LEFT
        pairs = [pair if is_to_arabic else pair[::-1] for pair in _FOR_ARABIC_SCRIPT.items()]
        new = {
            target: re.sub(rf"(</?(?:[\w.-]+:)?){source}\b", rf"\g<1>{target}", old[source])
            for source, target in pairs
            if source in old
        }
        return new if is_to_arabic else new | {"cs": ""}  # which forces the formatting for Arabic script


def _comes_after(name: str, other: str, ranks: dict[str, int]) -> bool:
    """The properties of later versions of Word have a prefix of their own, and come last."""
    return ":" in name or ranks.get(name, -1) > ranks[other]


def _is_on(part: Part, flag: Token) -> bool:
    return flag.value(f"{part.prefix}val", part.markup) not in ("0", "false", "off")
