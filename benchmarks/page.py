"""How many words the page marks in their own paradigms, and how well it tells English from Uyghur.

python -m benchmarks.page UYGHUR ENGLISH, two files with a sentence a line, the first in Latin script.
"""

import random
import sys
from collections import Counter
from pathlib import Path

from uyghur_fst import Analysis, NoFormError, Uyghur
from uyghur_fst.web.languages import is_english
from uyghur_fst.web.paradigms import place_of

SENTENCES, WORDS = 1000, 500


def sample(path: str) -> list[str]:
    return random.Random(1).sample(sorted(set(Path(path).read_text("utf-8").splitlines())), SENTENCES)


def outcome(uyghur: Uyghur, analysis: Analysis) -> str:
    try:
        place = place_of(analysis.analysis, uyghur.paradigm(analysis.lemma, analysis.pos))
    except NoFormError:
        return "has no table"
    if not place:
        return "is in no table, and none of its forms is near"
    return "is in no table, and its nearest form is marked" if place.added else "is marked"


def main(uyghur_path: str, english_path: str) -> None:
    uyghur = Uyghur()
    analyses = [word.analysis for word in uyghur.segment("\n".join(sample(uyghur_path))) if word.analysis]
    outcomes = Counter(outcome(uyghur, one) for one in random.Random(1).sample(analyses, WORDS))
    for name, count in outcomes.most_common():
        print(f"{count} of {WORDS} words: {name}")
    for path in (uyghur_path, english_path):
        lines = ([word.word for word in uyghur.segment(line)] for line in sample(path))
        called_english = sum(is_english(words, uyghur.analyzer) for words in lines)
        print(f"{called_english} of {SENTENCES} lines of {path} are called English")


if __name__ == "__main__":
    main(*sys.argv[1:])
