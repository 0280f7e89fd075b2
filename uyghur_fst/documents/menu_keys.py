"""The & or _ that marks a menu's key, as in Saq&lash. Inside a word it is markup, and the word is one."""

import re
from collections.abc import Callable

from uyghur_fst.documents.runs import LITERAL, Run, Span
from uyghur_fst.text.characters import APOSTROPHES, LATIN_LETTERS

IsWord = Callable[[str], bool]

_LETTERS = rf"(?:[^\W\d_]|[{APOSTROPHES}]){{1,40}}"
# Not in an address, a path, a placeholder or a reference such as &nbsp;.
_MARKED_WORD = re.compile(
    rf"(?<![\w&/\\.?%${{@#{APOSTROPHES}])({_LETTERS})([&_])({_LETTERS})(?![\w&;=/}}@{APOSTROPHES}]|\.\w|\(\))"
)
_has_latin = re.compile(f"[{LATIN_LETTERS}]").search


def _find_mark(text: str, is_word: IsWord | None) -> int | None:
    """A label has one key. A name in code has a _ too, but no capital, and the lexicon lacks it."""
    if text.count("&") != 1 and text.count("_") != 1:
        return None
    for found in _MARKED_WORD.finditer(text):
        before, mark, after = found.groups()
        word = before + after
        if text.count(mark) > 1:
            continue
        looks_like_a_key = after == after.lower() and (mark == "&" or word.istitle() or not _has_latin(word))
        if looks_like_a_key or (is_word and not after.istitle() and is_word(word.lower())):
            return found.start(2)
    return None


def without_menu_key(run: Run, is_word: IsWord | None) -> Run:
    mark = _find_mark(run.text, is_word)
    return run if mark is None else Run(run.spans_of(0, mark) + run.spans_of(mark + 1, len(run.text)))


def run_around_menu_key(line: str, is_word: IsWord | None) -> Run | None:
    """A line of plain text as a run, if it has such a mark."""
    if _find_mark(line, is_word) is None:
        return None
    return without_menu_key(Run([Span(0, len(line), line, LITERAL)]), is_word)
