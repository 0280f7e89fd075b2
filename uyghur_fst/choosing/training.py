"""Train the chooser on labelled words, raw sentences and a frequency list."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise
from pathlib import Path

from tqdm import tqdm

from uyghur_fst.choosing.chooser import Chooser
from uyghur_fst.choosing.counting import SharedWord, Tables, count_morphemes, count_neighbours
from uyghur_fst.choosing.examples import Example
from uyghur_fst.choosing.features import (
    AFFINITIES,
    ALONE,
    affinities,
    context_features_of,
    own_features,
    pair_features,
)
from uyghur_fst.choosing.model import FORMAT, KIND, ChooserModel, default_weights, probabilities
from uyghur_fst.choosing.neighbours import BigramState, NeighbourModel
from uyghur_fst.choosing.ngrams import MorphemeModel
from uyghur_fst.choosing.segmentations import Segmentation
from uyghur_fst.errors import UyghurError
from uyghur_fst.learning.fitting import Choice, fit_choices
from uyghur_fst.learning.model_files import save_model, to_part
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.sounds import write
from uyghur_fst.text.tokenizer import Word, token_of

_L2 = 1.0
_SOURCE_MARK = "\t"
_SMALLEST_SHARE = 0.02


def _choice(example: Example, chooser: Chooser, neighbours: NeighbourModel | None) -> Choice | None:
    """None unless some segmentations are right and others wrong. With `neighbours`, context counts."""
    word = example.words[example.place]
    segmentations = chooser.finder.of(word)
    right = [bool(one.analysis and example.is_right(one.analysis)) for one in segmentations]
    if len(set(right)) < 2:
        return None
    features = own_features(segmentations, token_of(word).istitle(), chooser.model.morphemes)
    earlier, before, after = chooser.surroundings(example.words, example.place)
    for own, profile in zip(features, map(context_features_of, segmentations), strict=True):
        if example.source and before is not ALONE:
            # Domain adaptation: per-corpus copies of the features absorb annotation differences, and are
            # dropped after training.
            own |= {example.source + _SOURCE_MARK + name: value for name, value in own.items()}
        if neighbours or before is ALONE:
            own |= dict.fromkeys(pair_features(earlier, before, profile, after), 1.0)
        if neighbours and before is not ALONE:
            own |= zip(AFFINITIES, affinities(before, profile, after, neighbours), strict=True)
    return Choice(features, right)


def fit(
    examples: Sequence[Example], chooser: Chooser, neighbours: NeighbourModel | None = None
) -> dict[str, float]:
    """New weights. The chooser's present ones only say how each neighbour is read."""
    shown = tqdm(examples, desc="weighing the labels", disable=None, leave=False)
    choices = [choice for example in shown if (choice := _choice(example, chooser, neighbours))]
    weights = fit_choices(choices, default_weights(), _L2)
    return {name: weight for name, weight in weights.items() if _SOURCE_MARK not in name}


def _shared(word: Word, chooser: Chooser) -> Iterator[tuple[Segmentation, float]]:
    """A word's segmentations, each with its probability as far as is known by now."""
    readings = chooser.readings[word]
    for reading, share in zip(readings, probabilities([reading.score for reading in readings]), strict=True):
        if share >= _SMALLEST_SHARE:
            yield reading.segmentation, share


def morpheme_tables(counts: Mapping[Word, float], chooser: Chooser) -> Tables:
    shown = tqdm(counts.items(), desc="counting morphemes", disable=None, leave=False)
    return count_morphemes(
        (found, count * share)
        for word, count in shown
        for found, share in _shared(word, chooser)
        if found.analysis
    )


def neighbour_tables(pairs: Mapping[tuple[Word, Word], int], chooser: Chooser) -> Tables:
    @cache
    def links(word: Word) -> SharedWord:
        found: dict[BigramState, float] = defaultdict(float)
        for segmentation, share in _shared(word, chooser):
            found[context_features_of(segmentation).state] += share
        return list(found.items())

    shown = tqdm(pairs.items(), desc="counting neighbours", disable=None, leave=False)
    return count_neighbours((links(first), links(second), times) for (first, second), times in shown)


def count_text(
    lines: Iterable[str], examples: Sequence[Example], analyzer: Analyzer
) -> tuple[Counter[Word], Counter[tuple[Word, Word]]]:
    """Tokens, and pairs of adjacent ones. Labelled sentences give no pairs, or they would look too easy."""
    labelled = {tuple(example.words) for example in examples}
    words: Counter[Word] = Counter()
    pairs: Counter[tuple[Word, Word]] = Counter()
    for line in lines:
        words.update(tokens := tuple(analyzer.tokenizer.line(line).words))
        if tokens and tokens not in labelled:
            pairs.update(pairwise((".", *tokens)))
    return words, pairs


def train_chooser(
    examples: Sequence[Example],
    lines: Iterable[str],
    frequencies: Mapping[str, int],
    analyzer: Analyzer,
    output: str | Path,
) -> None:
    """Any source may be empty. `frequencies` is keyed by sounds, as `read_frequencies` gives it.

    The labels teach a first ranker, which shares each unlabelled word among its segmentations. The morphemes
    so counted improve the ranker, its better shares give the counts of neighbours, and the labels then
    weigh all of the evidence.
    """
    tokens, pairs = count_text(lines, examples, analyzer)
    counts: dict[Word, float] = defaultdict(float, tokens)
    for example in examples:
        counts[example.words[example.place]] += len(example.words) == 1
    for sounds, count in frequencies.items():
        # The root keeps a list from a large corpus from drowning out the other sources.
        counts[write(sounds, "arabic")] += math.sqrt(count)
    if not any(map(analyzer.analyze, counts)):
        raise UyghurError("nothing to learn from: no Uyghur words")
    first = fit(examples, Chooser(analyzer, ChooserModel(default_weights())))
    morphemes = morpheme_tables(counts, Chooser(analyzer, ChooserModel(first)))
    second = fit(examples, Chooser(analyzer, ChooserModel(first, MorphemeModel(morphemes))))
    chooser = Chooser(analyzer, ChooserModel(second, MorphemeModel(morphemes)))
    context = neighbour_tables(pairs, chooser)
    weights = fit(examples, chooser, NeighbourModel(context))
    tables = {"morphemes.json": morphemes, "weights.json": weights, "context.json": context}
    save_model(output, KIND, FORMAT, {name: to_part(table) for name, table in tables.items()})
