"""Choose one analysis for each token, with its probability."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from operator import mul
from pathlib import Path
from typing import Any, TypeVar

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
from uyghur_fst.choosing.segmentations import PUNCTUATION, Segmentation, SegmentationFinder
from uyghur_fst.morphology.analyzer import Analyzer, in_script
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import Script, script_of

View = TypeVar("View")

_BEAM = 5.5  # Neighbours do not make up for a score this far behind the best.
_CACHED_VIEWS = 8


class ScoredReading:
    """One way to read a token as typed, with its score out of context."""

    __slots__ = ("_analyzer", "_profile", "_views", "score", "segmentation", "word")

    def __init__(self, word: str, segmentation: Segmentation, score: float, analyzer: Analyzer) -> None:
        self.word, self.segmentation, self.score, self._analyzer = word, segmentation, score, analyzer
        self._profile: ContextFeatures | None = None
        self._views: dict[object, Any] = {}

    @property
    def profile(self) -> ContextFeatures:
        self._profile = self._profile or context_features_of(self.segmentation)
        return self._profile

    @property
    def is_word(self) -> bool:
        return self.segmentation.word_class != PUNCTUATION

    def analysis(self, script: Script | None = None) -> Analysis | None:
        """In the script of the word, unless another is named."""
        if not (found := self.segmentation.analysis):
            return None
        typed = self._analyzer.analyze(self.word)
        if typed and typed[0].spelling == "loose":
            found = replace(found, spelling="loose")
        script = script or script_of(self.word)
        return found if script == "arabic" or self.is_foreign else in_script(found, script)

    @property
    def is_foreign(self) -> bool:
        """Whether the stem keeps its own letters, as in DNAنىڭ."""
        return script_of(self.segmentation.stem) not in ("arabic", None)

    def seen_as(self, view: Callable[["ScoredReading"], View]) -> View:
        """`view(self)`, kept as long as the reading is, so that a word costs a command its work only once."""
        if (seen := self._views.get(view)) is None:
            seen = self._views[view] = view(self)
        result: View = seen
        return result


class Chooser:
    """A log-linear model over each token's segmentations. `model` replaces the shipped one."""

    def __init__(self, analyzer: Analyzer, model: ChooserModel | str | Path | None = None) -> None:
        self.analyzer, self.finder = analyzer, SegmentationFinder(analyzer)
        self.model = model if isinstance(model, ChooserModel) else ChooserModel.load(model)
        self.readings = WordMemo(self._readings)
        self._likeliest = WordMemo(lambda word: self.readings[word][0].profile)
        self._settled = lru_cache(_CACHED_VIEWS)(lambda view: WordMemo(partial(self._out_of_context, view)))
        self._affinity_weights = [self.model.weights[name] for name in AFFINITIES]

    def _readings(self, word: str) -> list[ScoredReading]:
        """The readings that context might choose, best first."""
        segmentations = self.finder.of(word)
        if len(segmentations) == 1:
            return [ScoredReading(word, segmentations[0], 0.0, self.analyzer)]
        features = own_features(segmentations, word.istitle(), self.model.morphemes)
        scores = [weigh(own, self.model.weights) for own in features]
        ranked = sorted(zip(scores, segmentations, strict=True), key=lambda scored: -scored[0])
        return [
            ScoredReading(word, one, score, self.analyzer)
            for score, one in ranked
            if score > ranked[0][0] - _BEAM
        ]

    def surroundings(
        self, words: Sequence[str], index: int
    ) -> tuple[ContextFeatures, ContextFeatures, ContextFeatures]:
        """The two tokens before one and the token after it, each as it is likeliest out of context."""
        if len(words) == 1:
            return ALONE, ALONE, ALONE
        before = self._likeliest[words[index - 1]] if index else START
        earlier = self._likeliest[words[index - 2]] if index > 1 else START
        return earlier, before, self._likeliest[words[index + 1]] if index + 1 < len(words) else END

    def _scores(self, words: Sequence[str], index: int) -> list[float]:
        earlier, before, after = self.surroundings(words, index)
        weight, neighbours, scores = self.model.weights.get, self.model.neighbours, []
        for reading in self.readings[words[index]]:
            profile = reading.profile
            features = pair_features(earlier, before, profile, after)
            score = reading.score + sum(filter(None, map(weight, features)))
            if neighbours and before is not ALONE:
                score += sum(map(mul, self._affinity_weights, affinities(before, profile, after, neighbours)))
            scores.append(score)
        return scores

    def _best(self, words: Sequence[str], index: int) -> ScoredReading:
        scores = self._scores(words, index)
        return self.readings[words[index]][scores.index(max(scores))]

    def _out_of_context(self, view: Callable[[ScoredReading], View], word: str) -> View | None:
        first, *others = self.readings[word]
        seen = first.seen_as(view) if others else view(first)
        return seen if all(other.seen_as(view) == seen for other in others) else None

    def seen_as(self, words: Sequence[str], view: Callable[[ScoredReading], View]) -> list[View]:
        """The view of each token's chosen reading. Context is asked only where it could change the view."""
        seen: list[Any] = list(map(self._settled(view).__getitem__, words))
        if None not in seen:
            return seen
        return [self._best(words, n).seen_as(view) if one is None else one for n, one in enumerate(seen)]

    def choose(self, words: Sequence[str]) -> list[ScoredReading]:
        """One reading for each token of a line or sentence, punctuation included."""
        chosen = list(map(self.readings.__getitem__, words))
        return [found[0] if len(found) == 1 else self._best(words, n) for n, found in enumerate(chosen)]

    def weigh(self, words: Sequence[str]) -> list[tuple[ScoredReading, float]]:
        """What `choose` gives, each with its probability among the token's analyses."""
        weighed = []
        for index, found in enumerate(map(self.readings.__getitem__, words)):
            shares = probabilities(self._scores(words, index)) if len(found) > 1 else [1.0]
            weighed.append((found[shares.index(max(shares))], max(shares)))
        return weighed

    def analyses(self, words: Sequence[str], script: Script | None = None) -> list[tuple[Analysis, ...]]:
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
