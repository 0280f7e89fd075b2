"""What labelled sentences say about a word: which of its readings are right, and in which class."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache

from uyghur_fst.corpora.labels import Label
from uyghur_fst.corpora.treebanks import TreebankSentence
from uyghur_fst.morphology.readings import is_default, marked_tags
from uyghur_fst.morphology.results import join_tags, split_analysis
from uyghur_fst.morphology.sounds import to_sounds
from uyghur_fst.resources.tables import table
from uyghur_fst.text.token_pattern import TOKEN

Reading = tuple[str, ...]  # a lemma as sounds, then its marked tags
Labels = dict[str, list[set[Reading]]]  # for each occurrence of a word, the readings that were right

_CLASS_SLOTS = ("class", "pronoun type", "spelling")


def marked(analysis: str) -> tuple[str, ...]:
    """The tags that a suffix stands for: no classes, no defaults, and no mark of the spelling."""
    unmarked = _unmarked()
    return tuple(tag for tag in split_analysis(analysis)[1] if tag not in unmarked and not is_default(tag))


@cache
def _unmarked() -> set[str]:
    return {"^DB", *(row["tag"] for row in table("tags") if row["slot"] in _CLASS_SLOTS)}


def reading_in_sounds(analysis: str) -> Reading:
    lemma = split_analysis(analysis)[0]
    return "".join(to_sounds(lemma)[:1]), *marked_tags(join_tags(marked(analysis)))


def right_readings(labels: Iterable[Label]) -> Labels:
    """A label that names its sentence by a hash has no word, unless that sentence was given."""
    found: Labels = defaultdict(list)
    for sentence, offset, word, answers, *_ in labels:
        token = word or "".join(TOKEN.findall(sentence[offset:])[:1])
        for sounds in to_sounds(token)[:1]:
            found[sounds].append(set(map(reading_in_sounds, answers)))
    return dict(found)


def treebank_classes(sentences: Iterable[TreebankSentence]) -> dict[str, Counter[str]]:
    """How often a treebank gives each word a tag that fits each of our classes."""
    fitting = defaultdict(list)
    for row in table("ud-classes"):
        fitting[row["upos"]].append(row["name"])
    classes: dict[str, Counter[str]] = defaultdict(Counter)
    for word in (word for sentence in sentences for word in sentence.words):
        for sounds in to_sounds(word.form)[:1]:
            classes[sounds].update(fitting[word.upos])
    return dict(classes)
