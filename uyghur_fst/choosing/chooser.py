"""Choose one analysis for each token, with its probability.

The choice has two factors: which spelling was meant, and which reading that spelling has here.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from operator import mul
from pathlib import Path

from uyghur_fst.choosing.features import (
    AFFINITIES,
    ALONE,
    END,
    NEW_NAME,
    START,
    ContextFeatures,
    affinities,
    new_name_features,
    own_features,
    pair_features,
)
from uyghur_fst.choosing.model import ChooserModel, probabilities, weigh
from uyghur_fst.choosing.scored_readings import ScoredReading
from uyghur_fst.choosing.segmentations import NAME, PUNCTUATION, Segmentation, SegmentationFinder
from uyghur_fst.choosing.spellings import Spelling, SpellingFinder, Surroundings, spelling_features
from uyghur_fst.correcting.corrector import Corrector, Features
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.text.capitals import is_capitalized
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import Script, script_of
from uyghur_fst.text.scripts import readings as clean_spellings
from uyghur_fst.text.tokenizer import Word, token_of

_BEAM = 5.5  # Neighbours do not make up for a score this far behind the best.
_LEAST_ODDS_OF_A_CORRECTION = 2.0  # against the token as typed: a wrong correction is worse than none
_NEAR = 4  # tokens on each side, whose explanations are evidence for a spelling
_LANGUAGE_WINDOW = 8  # tokens on each side, which show whether the text is Uyghur
_FEWEST_STRANGERS = 3


class Chooser:
    """Log-linear models over each token's spellings and readings. `model` replaces the shipped one.

    An analyzer that reads words as typed turns the corrections off, unless a `corrector` is given.
    """

    def __init__(
        self,
        analyzer: Analyzer,
        model: ChooserModel | str | Path | None = None,
        corrector: Corrector | None = None,
    ) -> None:
        self.analyzer, self.finder = analyzer, SegmentationFinder(analyzer)
        self.model = model if isinstance(model, ChooserModel) else ChooserModel.load(model)
        self.spellings = SpellingFinder(analyzer, self.model, corrector)
        self._corrects = bool(corrector) or not analyzer.as_typed
        self.readings = WordMemo(self._readings)
        self._affinity_weights = [self.model.weights[name] for name in AFFINITIES]

    def described(self, word: Word, new_names: bool) -> tuple[list[Segmentation], list[Features]]:
        """The segmentations of a token as typed, and what speaks for each out of context."""
        segmentations, capitalized = self.finder.of(word), is_capitalized(token_of(word))
        name = self._new_name(word, segmentations) if new_names else None
        if len(segmentations) == 1:
            features: list[Features] = [{}]
        else:
            features = own_features(segmentations, capitalized, self.model.morphemes)
        if name:
            # It starts level with the likeliest listed reading, and its own features set it apart.
            features.append(features[0] | new_name_features(name, segmentations[0], capitalized))
            segmentations.append(name)
        return segmentations, features

    def _new_name(self, word: Word, listed: list[Segmentation]) -> Segmentation | None:
        if self.analyzer.look_up(word).origin != "listed" or any(one.word_class == NAME for one in listed):
            return None
        if self.analyzer.user_stems.analyze("".join(listed[0].pieces), "arabic"):
            return None
        return self.finder.new_name(listed[0])

    def as_typed(self, word: Word) -> list[ScoredReading]:
        """The readings of a token as typed that context might choose, best first."""
        lookup, weights = self.analyzer.look_up(word), self.model.weights
        segmentations, features = self.described(word, NEW_NAME in weights)
        if len(segmentations) == 1:
            return [ScoredReading(word, lookup, segmentations[0])]
        scores = [weigh(own, weights) for own in features]
        ranked = sorted(zip(scores, segmentations, strict=True), key=lambda scored: -scored[0])
        return [
            ScoredReading(word, lookup, one, score) for score, one in ranked if score > ranked[0][0] - _BEAM
        ]

    def corrected(self, word: Word, standard: str) -> list[ScoredReading]:
        """The listed readings of the word meant. Of words that were run together, the last is read."""
        meant = standard.rpartition(" ")[2]
        return [
            ScoredReading(word, one.lookup, one.segmentation, one.score)
            for one in self.readings.get(meant) or self.as_typed(meant)
            if one.explanation in ("word", "name")
        ]

    def _readings(self, word: Word) -> list[ScoredReading]:
        """The readings of each spelling in turn, the likeliest out of context first."""
        if not self._corrects or not isinstance(word, str):
            return self.as_typed(word)
        readings = []
        for spelling in self.spellings.of(word, self.analyzer.look_up(word)):
            for reading in (
                self.corrected(word, spelling.standard) if spelling.standard else self.as_typed(word)
            ):
                reading.spelling = spelling
                readings.append(reading)
        return readings or self.as_typed(word)

    def surroundings(
        self, words: Sequence[Word], index: int
    ) -> tuple[ContextFeatures, ContextFeatures, ContextFeatures]:
        """The two tokens before one and the token after it, each as it is likeliest out of context."""
        if len(words) == 1:
            return ALONE, ALONE, ALONE
        before = self.readings[words[index - 1]][0].context if index else START
        earlier = self.readings[words[index - 2]][0].context if index > 1 else START
        return earlier, before, self.readings[words[index + 1]][0].context if index + 1 < len(words) else END

    def wider_surroundings(self, words: Sequence[Word], index: int) -> Surroundings:
        explanations = [
            self.readings[words[place]][0].explanation if 0 <= place < len(words) else PUNCTUATION
            for place in range(index - _NEAR, index + _NEAR + 1)
        ]
        return Surroundings(*self.surroundings(words, index)[1:], explanations[:_NEAR], explanations[-_NEAR:])

    def is_in_another_language(self, words: Sequence[Word], index: int) -> bool:
        """Whether most words around a token are in another script, or are neither known nor names."""
        script, known, strangers, in_other_scripts = script_of(token_of(words[index])), 0, 0, 0
        window = words[max(0, index - _LANGUAGE_WINDOW) : index + _LANGUAGE_WINDOW + 1]
        if script == "arabic" and 2 * sum(map(self.analyzer.is_listed, window)) > len(window):
            return False
        for word in window:
            reading = self.readings[word][0]
            if (own := script_of(reading.word)) != script:
                in_other_scripts += bool(own)
            elif self.analyzer.is_listed(word):
                known += 1
            elif not is_capitalized(reading.word):
                is_explained = reading.standard or self.analyzer.is_word(word)
                strangers += not (is_explained and clean_spellings(reading.word))
        is_quoted = script != "arabic" and in_other_scripts > known + strangers
        return is_quoted or strangers >= max(known, _FEWEST_STRANGERS)

    def _spelling_scores(self, words: Sequence[Word], index: int) -> Iterator[tuple[Spelling, float]]:
        likeliest = {one.spelling: one for one in reversed(self.readings[words[index]]) if one.spelling}
        if len(words) == 1:
            yield from ((spelling, spelling.score_alone) for spelling in likeliest)
            return
        around, model = self.wider_surroundings(words, index), self.model
        for spelling, reading in likeliest.items():
            features = spelling_features(spelling.kind, reading.context, around, model.neighbours)
            yield spelling, spelling.score + weigh(features, model.spelling_weights)

    def spelling(self, words: Sequence[Word], index: int) -> tuple[Spelling | None, float]:
        """The spelling that a token was meant to have, with its probability. None if it has no rivals."""
        if not self.readings[words[index]][0].spelling:
            return None, 1.0
        spellings, scores = zip(*self._spelling_scores(words, index), strict=True)
        shares: dict[Spelling, float] = dict(zip(spellings, probabilities(scores), strict=True))
        as_typed = next(one for one in spellings if not one.standard)
        best = max(shares, key=shares.__getitem__)
        if shares[best] < _LEAST_ODDS_OF_A_CORRECTION * shares[as_typed]:
            return as_typed, shares[as_typed]
        return (as_typed, 1.0) if self.is_in_another_language(words, index) else (best, shares[best])

    def _scores(self, readings: list[ScoredReading], words: Sequence[Word], index: int) -> list[float]:
        earlier, before, after = self.surroundings(words, index)
        weight, neighbours, scores = self.model.weights.get, self.model.neighbours, []
        for reading in readings:
            own = reading.context
            features = pair_features(earlier, before, own, after)
            score = reading.score + sum(filter(None, map(weight, features)))
            if neighbours and before is not ALONE:
                score += sum(map(mul, self._affinity_weights, affinities(before, own, after, neighbours)))
            scores.append(score)
        return scores

    def _of_chosen_spelling(self, words: Sequence[Word], index: int) -> tuple[list[ScoredReading], float]:
        readings = self.readings[words[index]]
        if not readings[0].spelling:
            return readings, 1.0
        spelling, probability = self.spelling(words, index)
        return [reading for reading in readings if reading.spelling is spelling], probability

    def best(self, words: Sequence[Word], index: int) -> ScoredReading:
        """The reading of one token that fits its neighbours best."""
        readings, _ = self._of_chosen_spelling(words, index)
        if len(readings) == 1:
            return readings[0]
        scores = self._scores(readings, words, index)
        return readings[scores.index(max(scores))]

    def choose(self, words: Sequence[Word]) -> list[ScoredReading]:
        """One reading for each token of a line or sentence, punctuation included."""
        chosen = list(map(self.readings.__getitem__, words))
        return [found[0] if len(found) == 1 else self.best(words, n) for n, found in enumerate(chosen)]

    def weigh_one(self, words: Sequence[Word], index: int) -> tuple[ScoredReading, float]:
        """What `best` gives, with its probability among the token's readings in all its spellings."""
        readings, of_spelling = self._of_chosen_spelling(words, index)
        shares = probabilities(self._scores(readings, words, index)) if len(readings) > 1 else [1.0]
        return readings[shares.index(max(shares))], of_spelling * max(shares)

    def weigh(self, words: Sequence[Word]) -> list[tuple[ScoredReading, float]]:
        """What `choose` gives, each with its probability."""
        return [self.weigh_one(words, index) for index in range(len(words))]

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
