"""Choose one analysis for each token, with its probability."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from operator import mul
from pathlib import Path

from uyghur_fst.choosing.features import (
    AFFINITIES,
    ALONE,
    END,
    START,
    ContextFeatures,
    affinities,
    context_features_of,
    own_features,
    pair_features,
)
from uyghur_fst.choosing.model import ChooserModel, probabilities, weigh
from uyghur_fst.choosing.segmentations import PUNCTUATION, REST_OF_WORD, Segmentation, SegmentationFinder
from uyghur_fst.morphology.analyzer import Analyzer, in_script
from uyghur_fst.morphology.lookup import Lookup
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import Script, script_of
from uyghur_fst.text.tokenizer import Word, token_of

_BEAM = 5.5  # Neighbours do not make up for a score this far behind the best.


class ScoredReading:
    """One way to read a token as typed, with its score out of context."""

    __slots__ = ("_context", "lookup", "score", "segmentation", "word")

    def __init__(self, word: Word, lookup: Lookup, segmentation: Segmentation, score: float = 0.0) -> None:
        self.word, self.lookup, self.segmentation, self.score = token_of(word), lookup, segmentation, score
        self._context: ContextFeatures | None = None

    @property
    def context(self) -> ContextFeatures:
        self._context = self._context or context_features_of(self.segmentation)
        return self._context

    @property
    def candidate(self) -> Segmentation:
        """The name under which `segmentation` was released."""
        return self.segmentation

    @property
    def is_word(self) -> bool:
        return self.segmentation.word_class not in (PUNCTUATION, REST_OF_WORD)

    def analysis(self, script: Script | None = None) -> Analysis | None:
        """In the script of the word, unless another is named."""
        if not (found := self.segmentation.analysis):
            return None
        if self.lookup.origin == "loose":
            found = replace(found, spelling="loose")
        elif self.lookup.origin == "corrected":
            found = replace(found, spelling="corrected", standard="".join(self.segmentation.pieces))
        script = script or script_of(self.word)
        return found if script == "arabic" or self.is_foreign else in_script(found, script)

    @property
    def is_foreign(self) -> bool:
        """Whether the stem keeps its own letters, as in DNAنىڭ."""
        return script_of(self.segmentation.stem) not in ("arabic", None)


class Chooser:
    """A log-linear model over each token's segmentations. `model` replaces the shipped one."""

    def __init__(self, analyzer: Analyzer, model: ChooserModel | str | Path | None = None) -> None:
        self.analyzer, self.finder = analyzer, SegmentationFinder(analyzer)
        self.model = model if isinstance(model, ChooserModel) else ChooserModel.load(model)
        self.readings = WordMemo(self._readings)
        self._affinity_weights = [self.model.weights[name] for name in AFFINITIES]

    def _readings(self, word: Word) -> list[ScoredReading]:
        """The readings that context might choose, best first."""
        lookup, segmentations = self.analyzer.look_up(word), self.finder.of(word)
        if len(segmentations) == 1:
            return [ScoredReading(word, lookup, segmentations[0])]
        features = own_features(segmentations, token_of(word).istitle(), self.model.morphemes)
        scores = [weigh(own, self.model.weights) for own in features]
        ranked = sorted(zip(scores, segmentations, strict=True), key=lambda scored: -scored[0])
        return [
            ScoredReading(word, lookup, one, score) for score, one in ranked if score > ranked[0][0] - _BEAM
        ]

    def surroundings(
        self, words: Sequence[Word], index: int
    ) -> tuple[ContextFeatures, ContextFeatures, ContextFeatures]:
        """The two tokens before one and the token after it, each as it is likeliest out of context."""
        if len(words) == 1:
            return ALONE, ALONE, ALONE
        before = self.readings[words[index - 1]][0].context if index else START
        earlier = self.readings[words[index - 2]][0].context if index > 1 else START
        return earlier, before, self.readings[words[index + 1]][0].context if index + 1 < len(words) else END

    def _scores(self, words: Sequence[Word], index: int) -> list[float]:
        earlier, before, after = self.surroundings(words, index)
        weight, neighbours, scores = self.model.weights.get, self.model.neighbours, []
        for reading in self.readings[words[index]]:
            own = reading.context
            features = pair_features(earlier, before, own, after)
            score = reading.score + sum(filter(None, map(weight, features)))
            if neighbours and before is not ALONE:
                score += sum(map(mul, self._affinity_weights, affinities(before, own, after, neighbours)))
            scores.append(score)
        return scores

    def best(self, words: Sequence[Word], index: int) -> ScoredReading:
        """The reading of one token that fits its neighbours best."""
        scores = self._scores(words, index)
        return self.readings[words[index]][scores.index(max(scores))]

    def choose(self, words: Sequence[Word]) -> list[ScoredReading]:
        """One reading for each token of a line or sentence, punctuation included."""
        chosen = list(map(self.readings.__getitem__, words))
        return [found[0] if len(found) == 1 else self.best(words, n) for n, found in enumerate(chosen)]

    def weigh(self, words: Sequence[Word]) -> list[tuple[ScoredReading, float]]:
        """What `choose` gives, each with its probability among the token's analyses."""
        weighed = []
        for index, found in enumerate(map(self.readings.__getitem__, words)):
            shares = probabilities(self._scores(words, index)) if len(found) > 1 else [1.0]
            weighed.append((found[shares.index(max(shares))], max(shares)))
        return weighed

    def analyses(self, words: Sequence[Word], script: Script | None = None) -> list[tuple[Analysis, ...]]:
        """For each token, the chosen analysis with its probability, or nothing if it has no analysis."""
        chosen = ((reading.analysis(script), probability) for reading, probability in self.weigh(words))
        return [
            (replace(one, probability=round(probability, 4)),) if one else () for one, probability in chosen
        ]


@lru_cache(1)
def _shipped_chooser(analyzer: Analyzer) -> Chooser:
    return Chooser(analyzer)


def shared_chooser(analyzer: Analyzer, model: str | Path | None = None) -> Chooser:
    """With the shipped model, the tasks of one analyzer share a chooser and all that it has worked out."""
    return Chooser(analyzer, model) if model else _shipped_chooser(analyzer)
