"""The `lang` and `dir` that a change of script makes false, found in the converted document."""

import html
import re
from collections import Counter
from collections.abc import Iterator

from uyghur_fst.documents.directions import RIGHT_TO_LEFT, direction_of, leaning
from uyghur_fst.documents.elements import UYGHUR, Elements, Events, Scope
from uyghur_fst.documents.runs import LONGEST_RUN
from uyghur_fst.documents.tokens import Token
from uyghur_fst.text.edits import Edit

# The last four are from TMX, XLIFF and Qt.
_LANGUAGE_ATTRIBUTES = ("lang", "xml:lang", "srclang", "target-language", "trgLang", "language")
_SCRIPT_SUBTAG = re.compile(r"(?i)\s*(?:ug|uig)[-_](arab|latn|cyrl)(?![a-z])")
_SUBTAGS = {"arabic": "Arab", "cyrillic": "Cyrl"}
_WHOLE_DOCUMENT = -1
may_declare_script = re.compile(r"(?i)dir\s*=|direction\s*:|(?:ug|uig)[-_](?:arab|latn|cyrl)").search


def _in_case_of(old: str, new: str) -> str:
    return new.upper() if old.isupper() else new.lower() if old.islower() else new.title()


def script_subtag_edits(markup: str, start: int, script: str) -> Iterator[Edit]:
    """For a language tag such as ug-Arab-CN. A plain ug is true in any script."""
    if subtag := _SCRIPT_SUBTAG.match(markup, start):
        yield *subtag.span(1), _in_case_of(subtag[1], _SUBTAGS.get(script, "Latn"))


def _leaning(markup: str, start: int, end: int, direction: int) -> int:
    parts = (markup[at : min(at + LONGEST_RUN, end)] for at in range(start, end, LONGEST_RUN))
    return sum(leaning(html.unescape(part), direction) for part in parts)


def _texts(elements: Elements, token: Token, scope: Scope) -> list[tuple[int, int]]:
    if token.kind == "start":
        return [(value.start, value.end) for value in elements.text_attributes(token, scope)]
    is_text = token.kind in ("text", "cdata", "markdown") and scope.is_prose
    return [(token.start, token.end)] if is_text else []


def script_edits(elements: Elements, events: Events, script: str) -> list[Edit]:
    """A `dir` turns if the text under it now runs the other way, or is marked as Uyghur.

    So it stays on a telephone number, an English name or an Arabic quotation.
    """
    markup, direction = elements.markup, direction_of(script)
    false, true = ("ltr", "rtl") if direction == RIGHT_TO_LEFT else ("rtl", "ltr")
    edits: list[Edit] = []
    leanings: Counter[int] = Counter()  # of the text under each `dir`
    in_doubt: list[tuple[int, int]] = []  # a direction, and the one of its element that counts
    marked_uyghur: set[int] = set()
    page: Token | None = None  # where a `dir` is missing
    page_has_direction = False
    for token, scope in events:
        for start, end in _texts(elements, token, scope):
            found, places = _leaning(markup, start, end, direction), (_WHOLE_DOCUMENT, *scope.directions)
            # Text that keeps a direction of its own does not count against the elements around it.
            for place in places if found > 0 else places[-1:]:
                leanings[place] += found
        if token.kind != "start":
            continue
        if scope.is_html and token.name in ("html", "body"):
            page, page_has_direction = page or token, page_has_direction or bool(elements.directions(token))
        if not (token.attributes and scope.is_prose):
            continue
        for name in _LANGUAGE_ATTRIBUTES if scope.picked else ():
            if name in token.attributes and token.name != "track":
                edits += script_subtag_edits(markup, token.attributes[name].start, script)
        for start, end in (directions := elements.directions(token)):
            if markup[start:end].lower() == false:
                in_doubt.append((start, directions[-1][0]))
                if UYGHUR.match(token.value("lang", markup)) and scope.picked:
                    marked_uyghur.add(start)
    for start, counted in in_doubt:
        if leanings[counted] > 0 or start in marked_uyghur:
            edits.append((start, start + len(false), _in_case_of(markup[start : start + len(false)], true)))
    if page and not page_has_direction and direction == RIGHT_TO_LEFT and leanings[_WHOLE_DOCUMENT] > 0:
        after_name = page.start + len(f"<{page.name}")
        ends = [value.end + len(value.quote) for value in page.attributes.values()]
        place = max([after_name, *ends])
        edits.append((place, place, ' dir="rtl"'))
    return sorted(edits)
