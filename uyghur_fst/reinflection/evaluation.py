"""The paper's four measures, for both methods and for leaving every noun bare."""

import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from rapidfuzz.distance import Levenshtein

from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.reinflection.inflections import all_inflections
from uyghur_fst.reinflection.markup import NOUN_MARK
from uyghur_fst.reinflection.model import ReinflectionModel
from uyghur_fst.reinflection.reinflector import Reinflector
from uyghur_fst.reinflection.results import METHODS, Method
from uyghur_fst.reinflection.training.corpus import CorpusSentence
from uyghur_fst.reinflection.training.trainer import ReinflectionTrainer

CURVE_SHARES = (0.1, 0.5, 1.0)  # as in the paper


@dataclass(frozen=True, slots=True)
class ReinflectionScores:
    """Percentages, over `nouns` nouns. `trained_on` counts sentences."""

    method: str
    trained_on: int
    nouns: int
    similarity: float
    accuracy: float
    recall: float
    f: float


class ReinflectionEvaluator:
    """Cuts every noun of the sentences to its stem at once, and compares what comes back."""

    def __init__(self, analyzer: Analyzer, sentences: Iterable[CorpusSentence]) -> None:
        self._analyzer, self._sentences = analyzer, list(sentences)
        if not self._sentences:
            raise UyghurError("the text has no Uyghur nouns to measure on")

    def baseline(self) -> ReinflectionScores:
        return self._scores("bare stems", 0, lambda sentence: {i: n.stem for i, n in sentence.nouns.items()})

    def evaluate(self, model: ReinflectionModel) -> Iterator[ReinflectionScores]:
        reinflector = Reinflector(self._analyzer, model)
        for method in METHODS:
            yield self._scores(method, model.sentences, partial(_answers, reinflector, method))

    def learning_curve(
        self, trainer: ReinflectionTrainer, corpus: Iterable[CorpusSentence], sizes: Sequence[int] = ()
    ) -> Iterator[ReinflectionScores]:
        """Train on random samples of these sizes: by default a tenth, a half and all of the corpus."""
        sentences = list(corpus)
        random.Random(0).shuffle(sentences)
        if max(sizes, default=0) > len(sentences):
            raise UyghurError(f"the corpus has only {len(sentences)} sentences with a noun")
        for size in sorted(set(sizes or (max(1, round(share * len(sentences))) for share in CURVE_SHARES))):
            yield from self.evaluate(trainer.fit(sentences[:size]))

    def _scores(
        self, method: str, trained_on: int, answer: Callable[[CorpusSentence], dict[int, str]]
    ) -> ReinflectionScores:
        similarities, right, right_if_suffixed = [], [], []
        for sentence in self._sentences:
            answers = answer(sentence)
            # Capitals and typing variants are not the model's to choose.
            expected = [self._analyzer.clean(word) or word for word in sentence.words]
            written = [answers.get(index, word) for index, word in enumerate(expected)]
            similarities.append(Levenshtein.normalized_similarity(" ".join(expected), " ".join(written)))
            for index, noun in sentence.nouns.items():
                right.append(written[index] == expected[index])
                if noun.inflection != all_inflections()[0]:
                    right_if_suffixed.append(right[-1])
        accuracy, recall = _percent(right), _percent(right_if_suffixed)
        f = 2 * accuracy * recall / (accuracy + recall) if accuracy else 0.0
        return ReinflectionScores(method, trained_on, len(right), _percent(similarities), accuracy, recall, f)


def _answers(reinflector: Reinflector, method: Method, sentence: CorpusSentence) -> dict[int, str]:
    tokens, position_ending_at, length = [], {}, 0
    for index, word in enumerate(sentence.words):
        tokens.append(sentence.nouns[index].stem + NOUN_MARK if index in sentence.nouns else word)
        length += len(tokens[-1]) + 1
        position_ending_at[length - 1] = index
    forms = {
        position_ending_at.get(n.end): n.form for n in reinflector.reinflect(" ".join(tokens), method).nouns
    }
    return {index: forms.get(index, noun.stem) for index, noun in sentence.nouns.items()}


def _percent(values: Sequence[float]) -> float:
    return 100 * sum(values) / len(values) if values else 0.0
