"""Tell English from Uyghur in Latin script. The lexicon's meanings serve as the list of English words."""

import re
from collections.abc import Iterable
from functools import cache

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.foreign_stems import labels_of
from uyghur_fst.morphology.meanings import compiled_lines
from uyghur_fst.text.scripts import script_of

_LOWER_CASE_WORD = re.compile(rb"\b[a-z]+\b")
_ENDING = re.compile(r"(?:n?['’]\w{1,2}|e?s|e?d|ing|ly)$")


@cache
def _words_of_meanings() -> frozenset[bytes]:
    """Names are left out, as they belong to no one language."""
    meanings = b" ".join(line.rpartition(b"\t")[2] for line in compiled_lines("latin"))
    return frozenset(_LOWER_CASE_WORD.findall(meanings))


def may_be_english(word: str) -> bool:
    """It may be Uyghur too: men, at."""
    if script_of(word) != "latin":
        return False
    bare = _ENDING.sub("", word.lower())
    forms = (word.lower(), bare, f"{bare}e") if len(bare) > 2 or not word.isalpha() else (word.lower(),)
    return any(form.encode() in _words_of_meanings() or "common" in labels_of(form) for form in forms)


def is_english(words: Iterable[str], analyzer: Analyzer) -> bool:
    """Whether half of a line's words may be English, and more of them are only English than only Uyghur."""
    verdicts = [(may_be_english(word), analyzer.is_listed(word)) for word in words if script_of(word)]
    possible = sum(english for english, _ in verdicts)
    return 2 * possible >= len(verdicts) and verdicts.count((True, False)) > verdicts.count((False, True))
