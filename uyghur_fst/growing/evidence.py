"""What labelled sentences say about a word: which of its readings are right, and in which class."""

from collections import Counter, defaultdict
from functools import cache
from pathlib import Path

from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.results import split_analysis
from uyghur_fst.morphology.sounds import to_sounds
from uyghur_fst.resources.tables import table
from uyghur_fst.text.reading import read_text

Reading = tuple[str, ...]  # a lemma as sounds, then its marked tags
Labels = dict[str, list[set[Reading]]]  # for each occurrence of a word, the readings that were right

_DEFAULT_TAGS = {"^DB", "A3sg", "Pnon", "Nom", "Pos"}
_CLASS_SLOTS = ("class", "pronoun type", "spelling")


@cache
def _unmarked() -> set[str]:
    return _DEFAULT_TAGS | {row["tag"] for row in table("tags") if row["slot"] in _CLASS_SLOTS}


def marked(tags: tuple[str, ...]) -> tuple[str, ...]:
    """The tags that a suffix stands for: no classes and no defaults."""
    return tuple(tag for tag in tags if tag not in _unmarked())


def reading_of(analysis: str) -> Reading:
    """Labels do not tell the two meanings of -mu apart."""
    lemma, tags = split_analysis(analysis)
    return "".join(to_sounds(lemma)[:1]), *("Add" if tag == "Ques" else tag for tag in marked(tags))


def read_labels(path: str | Path, encoding: str | None = None) -> Labels:
    """Tab-separated lines that end with a word, and its right readings with spaces between them."""
    labels: Labels = defaultdict(list)
    for number, line in enumerate(read_text(path, encoding).split("\n"), 1):
        if not line.strip():
            continue
        if "\t" not in line:
            raise UyghurError(f"{path}:{number}: expected a word, a tab and its right readings")
        word, readings = line.split("\t")[-2:]
        for sounds in to_sounds(word)[:1]:
            labels[sounds].append(set(map(reading_of, readings.split())))
    return dict(labels)


def read_classes(path: str | Path, encoding: str | None = None) -> dict[str, Counter[str]]:
    """How often a CoNLL-U treebank gives each word a tag that fits each of our classes."""
    fitting = defaultdict(list)
    for row in table("ud-classes"):
        fitting[row["upos"]].append(row["name"])
    classes: dict[str, Counter[str]] = defaultdict(Counter)
    for line in read_text(path, encoding).split("\n"):
        if len(cells := line.split("\t")) == 10:
            for sounds in to_sounds(cells[1])[:1]:
                classes[sounds].update(fitting[cells[3]])
    if not classes:
        raise UyghurError(f"{path}: no words in CoNLL-U")
    return dict(classes)
