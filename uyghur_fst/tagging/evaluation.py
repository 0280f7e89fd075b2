"""Measure a tagger against a treebank."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from uyghur_fst.corpora.treebanks import EMPTY, TreebankSentence, TreebankWord
from uyghur_fst.tagging import TaggedWord, Tagger


@dataclass(frozen=True, slots=True)
class TagScore:
    """`errors` has the word, the treebank's answer and the tagger's."""

    name: str
    words: int
    errors: tuple[tuple[str, str, str], ...]

    @property
    def accuracy(self) -> float:
        return 100 - 100 * len(self.errors) / self.words


def _case(features: str) -> str:
    return next((pair for pair in features.split("|") if pair.startswith("Case=")), EMPTY)


def evaluate_tags(
    sentences: Sequence[TreebankSentence], tagger: Tagger, counts: Callable[[str], bool] | None = None
) -> list[TagScore]:
    """A score for each thing that the treebank has. `counts` says which gold lemmas to measure on."""
    pairs: list[tuple[TreebankWord, TaggedWord]] = []
    for sentence in sentences:
        pairs += zip(sentence.words, tagger.tag(sentence.forms), strict=True)
    trials = {
        "UPOS": [(gold.form, gold.upos, got.upos) for gold, got in pairs if gold.upos != EMPTY],
        "noun and verb lemmas": [
            (gold.form, gold.lemma, got.lemma)
            for gold, got in pairs
            if gold.upos in ("NOUN", "VERB") and gold.lemma != EMPTY and (not counts or counts(gold.lemma))
        ],
        "case of nouns": [
            (gold.form, _case(gold.features), _case(got.features))
            for gold, got in pairs
            if gold.upos == "NOUN" and _case(gold.features) != EMPTY
        ],
    }
    return [
        TagScore(name, len(found), tuple(trial for trial in found if trial[1] != trial[2]))
        for name, found in trials.items()
        if found
    ]
