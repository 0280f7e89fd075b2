"""Write new text into Markdown so that it makes no markup, and unmakes none."""

import re
from string import punctuation

from uyghur_fst.documents.references import character_of, keep_as_text
from uyghur_fst.documents.runs import Syntax
from uyghur_fst.text.edits import Edit

_REFERENCE = re.compile("&(?:#[0-9]{1,7}|#[xX][0-9A-Fa-f]{1,6}|[A-Za-z][A-Za-z0-9]{0,31});")
_APOSTROPHE_LETTER = "\u02bc"  # Unicode's letter, which does not count as punctuation
_WORD_JOINER = "\u2060"
_LOOKED_BACK = 80
_at_start_of_line = re.compile(r"(?:\A|[\r\n])(?:[ \t>*+-]|[0-9]+[.)]|\[\^\S+\]:)*\Z").search
_after_odd_backslash = re.compile(r"(?<!\\)(?:\\\\)*\\\Z").search
_starts_an_item = re.compile(r"[0-9]{1,9}[.)](?:\s|\Z)").match


def _escape(text: str, ascii_only: bool) -> str:
    return text.encode("ascii", "xmlcharrefreplace").decode() if ascii_only else text


def _with_start_as_text(markup: str, part: Edit) -> Edit:
    start, end, new = part
    first = max(start - _LOOKED_BACK, 0)
    if not new or new == markup[start:end]:
        return part
    if new[0] in punctuation and _after_odd_backslash(markup, first, start):
        return start, end, f"\\{new}"
    if _starts_an_item(new + markup[end : end + 2]) and _at_start_of_line(markup, first, start):
        return start, end, f"&#{ord(new[0])};{new[1:]}"
    return part


def _fill_empty_parts(texts: list[str]) -> None:
    """Emphasis needs a character. Where two letters have become one, a neighbour lends its own."""
    for index, text in enumerate(texts):
        if text:
            continue
        if index + 1 < len(texts) and len(after := texts[index + 1]) > 1 and after[0].isalpha():
            texts[index : index + 2] = after[0], after[1:]
        elif index and len(before := texts[index - 1]) > 1 and before[-1].isalpha():
            texts[index - 1 : index + 1] = before[:-1], before[-1]
        else:
            texts[index] = _WORD_JOINER


class Emphasis:
    """The marks of emphasis in one paragraph. Whether they work depends on the characters beside them."""

    def __init__(self) -> None:
        self._opening: set[int] = set()
        self._closing: set[int] = set()
        self.syntax = Syntax(_escape, _REFERENCE, character_of, self._mend)

    def forget(self) -> None:
        self._opening.clear()
        self._closing.clear()

    def note(self, place: int, opens: bool, closes: bool) -> None:
        if opens:
            self._opening.add(place)
        if closes:
            self._closing.add(place)

    def _mend(self, markup: str, parts: list[Edit]) -> list[Edit]:
        texts = [new for _, _, new in parts]
        if len(parts) > 1:
            _fill_empty_parts(texts)
        for index in range(1, len(parts)):
            gap = range(parts[index - 1][1], parts[index][0])
            texts[index - 1 : index + 1] = self._around(markup, gap, texts[index - 1], texts[index])
        first, *others = [(start, end, text) for (start, end, _), text in zip(parts, texts, strict=True)]
        return keep_as_text(markup, [_with_start_as_text(markup, first), *others])

    def _around(self, markup: str, gap: range, before: str, after: str) -> tuple[str, str]:
        """Inside a word, emphasis cannot start or end with punctuation, so an apostrophe goes outside it."""
        opening, closing = self._opening.intersection(gap), self._closing.intersection(gap)
        if opening and after.startswith("'"):
            if closing or after == "'":
                return before, _APOSTROPHE_LETTER + after[1:]
            return f"{before}'", after[1:]
        # Emphasis with _ does not work inside a word, so the apostrophe that allowed it stays.
        if before[-1].isalnum() and after[0].isalnum() and any(markup[at] == "_" for at in opening | closing):
            return (f"{before}'", after) if opening else (before, f"'{after}")
        return before, after
