"""Examples that the labelled text lacks: names that are not in the lexicon, and words with capitals."""

import random
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial

from uyghur_fst.choosing.chooser import Chooser
from uyghur_fst.choosing.examples import Example, has_lemma
from uyghur_fst.choosing.segmentations import NAME
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.resources.transducers import Result
from uyghur_fst.text.scripts import transliterate
from uyghur_fst.text.sentences import SENTENCE_ENDS
from uyghur_fst.text.tokenizer import Word

SIMULATED = "simulated"

_MOST_USES_OF_A_RARE_NAME = 30
_EXAMPLES_OF_A_NAME = 2
_SURE = 0.8
_CAPITALIZED_SHARE = 0.5  # of the examples that would have a capital in Latin script
_HEADING_SHARE = 0.01  # of the others, which a heading or the name of a body would give one


class AnalyzerWithout(Analyzer):
    """The lexicon without some names and other stems, given as lemmas in Arabic script."""

    def __init__(self, whole: Analyzer, names: Iterable[str], others: Iterable[str]) -> None:
        super().__init__(whole.user_stems, as_typed=True)
        self._hidden = {(name, True) for name in names} | {(lemma, False) for lemma in others}

    def listed(self, clean_word: str) -> list[Result]:
        def is_hidden(analysis: str) -> bool:
            lemma, _, tags = analysis.partition("+")
            return (transliterate(lemma, "arabic"), tags.startswith(NAME)) in self._hidden

        return [result for result in super().listed(clean_word) if not is_hidden(result[0])]


def without_unlisted(analyzer: Analyzer, examples: Sequence[Example]) -> Analyzer:
    names = [example.unlisted for example in examples if example.is_name]
    return AnalyzerWithout(analyzer, names, [example.unlisted for example in examples if not example.is_name])


def _is_listed(analysis: Analysis) -> bool:
    return not analysis.guessed


def rare_names(
    sentences: Iterable[Sequence[Word]], tokens: Mapping[Word, int], chooser: Chooser
) -> Iterator[Example]:
    """Rare names stand in for unlisted ones, wherever the chooser is sure of them.

    The other listed words of their sentences come too, as examples of what is no new name.
    """
    named = {
        word: reading.segmentation.stem
        for word in tokens
        for reading in chooser.readings[word]
        if reading.explanation == "name"
    }
    uses, taken = Counter[str](), Counter[str]()
    for word, name in named.items():
        uses[name] += tokens[word]
    rare = {word for word, name in named.items() if uses[name] <= _MOST_USES_OF_A_RARE_NAME}
    for words in sentences:
        places = [place for place, word in enumerate(words) if word in rare]
        examples = []
        for place in places:
            reading, probability = chooser.weigh_one(words, place)
            name = reading.segmentation.stem
            if reading.explanation == "name" and probability >= _SURE and taken[name] < _EXAMPLES_OF_A_NAME:
                taken[name] += 1
                examples.append(
                    Example(words, place, partial(has_lemma, name, NAME), SIMULATED, "", True, name)
                )
        yield from examples
        for place, word in enumerate(words) if examples else ():
            if word not in named and chooser.analyzer.is_listed(word):
                yield Example(words, place, _is_listed, SIMULATED)


def with_capitals(examples: Iterable[Example]) -> Iterator[Example]:
    """Some of the examples again, with their token capitalized as it would be in Latin script."""
    chance = random.Random(0)
    for example in examples:
        words, place = list(example.words), example.place
        if len(words) == 1 or not isinstance(word := words[place], str) or example.source == "treebank":
            continue
        is_due = example.is_name or not place or words[place - 1] in SENTENCE_ENDS
        if chance.random() < (_CAPITALIZED_SHARE if is_due else _HEADING_SHARE):
            words[place] = transliterate(word, "latin").capitalize()
            yield example._replace(words=words)
