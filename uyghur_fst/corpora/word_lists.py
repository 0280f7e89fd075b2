"""Read word counts, and a dictionary in the layout of the 2009 spelling dictionary."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.sounds import to_sounds
from uyghur_fst.text.reading import read_text
from uyghur_fst.text.token_pattern import TOKEN

# The dictionary's own labels, as sounds. It does not tell one nominal or function word from another.
_CLASSES = {"turğun": "Noun", "pé'il": "Verb", "teqlid": "Imit", "ündeš": "Interj", "yardemči": "Part"}
_USAGES = {"qedimki": "archaic", "diyalékt": "dialect"}
_LINE = re.compile(r"([^\s()<>=،,]+?) ?(-?) ?((?:[(<][^)>]*[)>] ?)*)(?:=.*)?")
_COUNT_LAST = re.compile(r"(?P<word>[^\s,;]+)[\s,;]+(?P<count>\d{1,15})")
_COUNT_FIRST = re.compile(r"(?P<count>\d{1,15})\s+(?P<word>\S+)")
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


def _counted(line: str) -> tuple[str, int] | None:
    """A list's line as its word and its count, which may stand on either side."""
    found = _COUNT_FIRST.fullmatch(line) or _COUNT_LAST.fullmatch(line)
    return (found["word"], int(found["count"])) if found else None


def read_frequencies(path: str | Path, encoding: str | None = None) -> Counter[str]:
    """The words of a file in any script, keyed by sounds.

    It is a list if most of its lines are `word count`, or `count word` as `uniq -c` writes them.
    Anything else is running text. A word alone on a list's line counts once.
    """
    numbered = enumerate(map(str.strip, read_text(path, encoding).split("\n")), 1)
    lines = [(number, line, _counted(line)) for number, line in numbered if line]
    with_counts = sum(bool(counted) for *_, counted in lines)
    with_words = sum(not counted and len(line.split()) > 1 for _, line, counted in lines)
    typed: Counter[str] = Counter()
    for number, line, counted in lines:
        if with_counts < with_words:
            typed.update(token[0] for token in TOKEN.finditer(line))
        elif counted or len(line.split()) == 1:
            word, count = counted or (line, 1)
            typed[word] += count
        else:
            raise UyghurError(f"{path}:{number}: expected a word and its count")
    counts: Counter[str] = Counter()
    for word, count in typed.items():
        if sounds := _sounds(word):
            counts[sounds] += count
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
