"""Train the chooser on labelled words, raw sentences and a frequency list."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import chain, pairwise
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
    pair_features,
)
from uyghur_fst.choosing.model import FORMAT, KIND, ChooserModel, default_weights, probabilities
from uyghur_fst.choosing.neighbours import BigramState, NeighbourModel
from uyghur_fst.choosing.ngrams import MorphemeModel
from uyghur_fst.choosing.segmentations import Segmentation
from uyghur_fst.choosing.simulation import SIMULATED, rare_names, with_capitals, without_unlisted
from uyghur_fst.choosing.spelling_training import fit_spellings
from uyghur_fst.choosing.spellings import SLIP
from uyghur_fst.correcting.corrector import Corrector
from uyghur_fst.correcting.model import SpellerModel
from uyghur_fst.correcting.slips import find_slips
from uyghur_fst.errors import UyghurError
from uyghur_fst.learning.fitting import Choice, fit_choices
from uyghur_fst.learning.model_files import save_model, to_part
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.sounds import write
from uyghur_fst.text.capitals import is_capitalized
from uyghur_fst.text.tokenizer import Word, token_of

_L2 = 1.0
_SOURCE_MARK = "\t"
_SMALLEST_SHARE = 0.02
_COMMON_WORDS = 20_000


def reading_choice(example: Example, chooser: Chooser, in_context: bool, new_names: bool) -> Choice | None:
    """None unless some readings of the token as typed are right and others wrong."""
    word, neighbours = example.words[example.place], chooser.model.neighbours
    if example.standard:
        return None
    segmentations, features = chooser.described(word, new_names)
    right = [bool(one.analysis and example.is_right(one.analysis)) for one in segmentations]
    if len(set(right)) < 2:
        return None
    earlier, before, after = chooser.surroundings(example.words, example.place)
    for own, segmentation in zip(features, segmentations, strict=True):
        context = context_features_of(segmentation, is_capitalized(token_of(word)))
        if example.source not in ("", SIMULATED) and before is not ALONE:
            # Domain adaptation: per-corpus copies of the features absorb annotation differences, and are
            # dropped after training.
            own |= {example.source + _SOURCE_MARK + name: value for name, value in own.items()}
        if example.source == SIMULATED:
            own.pop("guess ngram", None)  # The counts of morphemes have seen the hidden name.
        if in_context or before is ALONE:
            own |= pair_features(earlier, before, context, after)
        if neighbours and before is not ALONE:
            own |= zip(AFFINITIES, affinities(before, context, after, neighbours), strict=True)
    return Choice(features, right)


def fit(
    examples: Sequence[Example], analyzer: Analyzer, model: ChooserModel, new_names: bool = False
) -> ChooserModel:
    """The model with new weights. Its present ones only say how each neighbour is read."""
    whole, lacking = Chooser(analyzer, model), Chooser(without_unlisted(analyzer, examples), model)
    choices = (
        reading_choice(example, lacking if example.unlisted else whole, bool(model.neighbours), new_names)
        for example in tqdm(examples, desc="weighing the labels", disable=None, leave=False)
    )
    weights = fit_choices(list(filter(None, choices)), default_weights(), _L2)
    kept = (name for name in weights if _SOURCE_MARK not in name)
    return replace(model, weights={name: round(weights[name], 2) for name in kept})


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
    def states(word: Word) -> SharedWord:
        found: dict[BigramState, float] = defaultdict(float)
        for segmentation, share in _shared(word, chooser):
            found[context_features_of(segmentation).state] += share
        return list(found.items())

    shown = tqdm(pairs.items(), desc="counting neighbours", disable=None, leave=False)
    return count_neighbours((states(first), states(second), times) for (first, second), times in shown)


def _pairs(sentences: Iterable[Sequence[Word]]) -> Counter[tuple[Word, Word]]:
    return Counter(pair for words in sentences for pair in pairwise((".", *words)))


def _word_counts(
    tokens: Mapping[Word, int], examples: Sequence[Example], frequencies: Mapping[str, int]
) -> dict[Word, float]:
    counts: dict[Word, float] = defaultdict(float, tokens)
    for example in examples:
        counts[example.words[example.place]] += len(example.words) == 1
    for sounds, count in frequencies.items():
        # The root keeps a list from a large corpus from drowning out the other sources.
        counts[write(sounds, "arabic")] += math.sqrt(count)
    return counts


def with_spellings(
    model: ChooserModel, examples: Sequence[Example], common_words: Iterable[str], analyzer: Analyzer
) -> ChooserModel:
    """The model with its slips and the weights of spellings. Slips need labels that have some."""
    lacking = without_unlisted(analyzer, examples)
    corrector = Corrector(lacking, SpellerModel.load())
    if not any(example.standard for example in examples):
        return model
    if any(example.standard and analyzer.is_listed(example.words[example.place]) for example in examples):
        model = replace(model, slips=find_slips(common_words, corrector))
    # Until they have weights, slips would make neighbours look misspelled.
    unweighted = replace(model, spelling_weights={SLIP: -math.inf})
    return replace(model, spelling_weights=fit_spellings(examples, Chooser(lacking, unweighted, corrector)))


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
    weigh all of the evidence. That chooser finds the rare names of the text, which teach it unlisted ones.
    The spellings are weighed last.
    """
    analyzer = Analyzer(analyzer.user_stems, as_typed=True)
    sentences = [tuple(analyzer.tokenizer.line(line).words) for line in lines]
    tokens = Counter(chain.from_iterable(sentences))
    counts = _word_counts(tokens, examples, frequencies)
    if not any(map(analyzer.analyze, counts)):
        raise UyghurError("nothing to learn from: no Uyghur words")
    # Labelled sentences give no pairs, or they would look too easy.
    labelled = {tuple(example.words) for example in examples}
    unlabelled = [words for words in sentences if words and words not in labelled]

    model = fit(examples, analyzer, ChooserModel(default_weights()))
    morphemes = morpheme_tables(counts, Chooser(analyzer, model))
    model = fit(examples, analyzer, replace(model, morphemes=MorphemeModel(morphemes)))
    context = neighbour_tables(_pairs(unlabelled), Chooser(analyzer, model))
    model = fit(examples, analyzer, replace(model, neighbours=NeighbourModel(context)))

    names = list(rare_names(sentences, tokens, Chooser(analyzer, model)))
    examples = [*examples, *names, *with_capitals([*examples, *names])]
    model = fit(examples, analyzer, model, new_names=bool(names))
    common_words = [sounds for sounds, _ in Counter(frequencies).most_common(_COMMON_WORDS)]
    model = with_spellings(model, examples, common_words, analyzer)
    tables = {
        "morphemes.json": morphemes,
        "weights.json": model.weights,
        "context.json": context,
        "spelling-weights.json": model.spelling_weights,
        "slips.json": model.slips,
    }
    save_model(output, KIND, FORMAT, {name: to_part(table) for name, table in tables.items()})
