"""Read a frequency list, and a dictionary in the layout of the 2009 spelling dictionary."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.sounds import to_sounds
from uyghur_fst.text.reading import read_text

# The dictionary's own labels, as sounds. It does not tell one nominal or function word from another.
_CLASSES = {"turğun": "Noun", "pé'il": "Verb", "teqlid": "Imit", "ündeš": "Interj", "yardemči": "Part"}
_USAGES = {"qedimki": "archaic", "diyalékt": "dialect"}
_LINE = re.compile(r"([^\s()<>=،,]+?) ?(-?) ?((?:[(<][^)>]*[)>] ?)*)(?:=.*)?")
_LINES_UNDER_A_VERB = 2


@dataclass(frozen=True)
class Headword:
    stem: str
    word_class: str
    usage: str = ""
    stated_forms: frozenset[str] = frozenset()


def _sounds(word: str) -> str:
    # A digit after a headword numbers its homographs.
    return next(iter(to_sounds(word.strip().rstrip("0123456789"))), "")


def read_frequencies(path: str | Path, encoding: str | None = None) -> Counter[str]:
    """Lines of `word count`, in any script, keyed by sounds. A word alone counts once."""
    counts: Counter[str] = Counter()
    for number, line in enumerate(read_text(path, encoding).split("\n"), 1):
        if not line.strip():
            continue
        word, *rest = line.split()
        if len(rest) > 1 or (rest and not (rest[0].isdecimal() and len(rest[0]) < 16)):
            raise UyghurError(f"{path}:{number}: expected a word and its count")
        if sounds := _sounds(word):
            counts[sounds] += int(rest[0]) if rest else 1
    return counts


def read_dictionary(path: str | Path, encoding: str | None = None) -> list[Headword]:
    """The one-word entries. A word with no label is taken for a nominal, and phrases are passed over."""
    headwords: list[Headword] = []
    forms_to_come = 0
    for line in read_text(path, encoding).split("\n"):
        if not (found := _LINE.fullmatch(line.strip())) or not (stem := _sounds(found[1])):
            continue
        notes = [_sounds(note) for note in re.findall(r"[^\s()<>،,]+", found[3])]
        if forms_to_come and not notes:
            forms_to_come -= 1
            headwords[-1] = replace(headwords[-1], stated_forms=headwords[-1].stated_forms | {stem})
            continue
        word_class = next((_CLASSES[note] for note in notes if note in _CLASSES), "Noun")
        forms_to_come = _LINES_UNDER_A_VERB if found[2] else 0
        # Old and dialect verbs are given as infinitives only, which hide the stem's last vowel.
        if word_class != "Verb" or found[2]:
            usage = next((_USAGES[note] for note in notes if note in _USAGES), "")
            forms = frozenset(note for note in notes if note and note not in _CLASSES | _USAGES)
            headwords.append(Headword(stem, "Verb" if found[2] else word_class, usage, forms))
    return headwords
