"""Train the multi-strategy stemmer on segmented words, raw sentences and a frequency list."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise
from pathlib import Path

from tqdm import tqdm

from uyghur_fst.errors import UyghurError
from uyghur_fst.model_files import check_writable, save_model, to_part
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.sounds import write
from uyghur_fst.stemming.candidates import Candidate, CandidateFinder
from uyghur_fst.stemming.choice_fitting import Choice, fit_choices
from uyghur_fst.stemming.context import Link, link_of
from uyghur_fst.stemming.counting import SharedWord, count_morphemes, count_neighbours, shares
from uyghur_fst.stemming.ngrams import MorphemeModel
from uyghur_fst.stemming.ranking import COST, ranking_features
from uyghur_fst.stemming.scoring import FORMAT, KIND, ranked_scores
from uyghur_fst.stemming.spelling import arabic_spelling
from uyghur_fst.stemming.thuuymorph import SegmentedWord
from uyghur_fst.stemming.tokens import stand_in
from uyghur_fst.text.tokenizer import MAX_TOKEN_LENGTH, TOKEN

_RANKER_START = {COST: -1.0}
_RANKER_L2 = 1.0


class _Learner:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer, self._finder = analyzer, CandidateFinder(analyzer)
        self.candidates = cache(self._candidates)
        self.weights: Mapping[str, float] = _RANKER_START
        self.morphemes: MorphemeModel | None = None

    def _candidates(self, word: str) -> list[Candidate]:
        spelling = arabic_spelling(word, self._analyzer)
        return (self._finder.all(spelling) if spelling else []) or [stand_in(word)]

    def fit(self, words: Sequence[SegmentedWord]) -> None:
        choices: list[Choice] = []
        for word in words:
            candidates = self.candidates(word.word)
            if (first := candidates[0].analysis) and not first.guessed:
                right = [candidate.stem == word.stem for candidate in candidates]
                choices.append(list(zip(ranking_features(candidates, self.morphemes), right, strict=True)))
        self.weights = fit_choices(choices, _RANKER_START, _RANKER_L2)

    def shared(self, word: str) -> list[tuple[Candidate, float]]:
        """The word's candidates, each with its probability as far as is known by now."""
        candidates = self.candidates(word)
        if len(candidates) == 1:
            return [(candidates[0], 1.0)]
        found = shares(ranked_scores(candidates, self.morphemes, self.weights))
        return [(candidate, share) for candidate, share in zip(candidates, found, strict=True) if share]

    def counted(self, counts: Mapping[str, float]) -> Iterator[tuple[Candidate, float]]:
        for word, count in tqdm(counts.items(), desc="counting morphemes", disable=None, leave=False):
            yield from ((found, count * share) for found, share in self.shared(word) if found.analysis)

    def links(self, word: str) -> SharedWord:
        links: dict[Link, float] = defaultdict(float)
        for candidate, share in self.shared(word):
            links[link_of(candidate)] += share
        return list(links.items())


def _count_text(lines: Iterable[str], analyzer: Analyzer) -> tuple[Counter[str], Counter[tuple[str, str]]]:
    """Tokens, and pairs of adjacent ones."""
    words: Counter[str] = Counter()
    pairs: Counter[tuple[str, str]] = Counter()
    parts = cache(analyzer.parts)
    for line in lines:
        tokens = [word for token in TOKEN.finditer(line) for word in parts(token[0][: MAX_TOKEN_LENGTH + 1])]
        words.update(tokens)
        pairs.update(pairwise(tokens))
    return words, pairs


def train_stemmer(
    segmented: Sequence[SegmentedWord],
    lines: Iterable[str],
    frequencies: Mapping[str, int],
    analyzer: Analyzer,
    output: str | Path,
) -> None:
    """Any source may be empty. `frequencies` is keyed by sounds, as `read_frequencies` gives it.

    The labelled words teach a ranker, which shares each unlabelled word among its candidates. The
    morphemes so counted improve the ranker, and the better shares give the counts of neighbours.
    """
    check_writable(output)
    tokens, pairs = _count_text(lines, analyzer)
    counts: dict[str, float] = defaultdict(float, tokens)
    for word in segmented:
        counts[word.word] += 1
    for sounds, count in frequencies.items():
        # The root keeps a list from a large corpus from drowning out the other sources.
        counts[write(sounds, "arabic")] += math.sqrt(count)
    learner = _Learner(analyzer)
    if not any(learner.candidates(word)[0].analysis for word in counts):
        raise UyghurError("nothing to learn from: no Uyghur words")
    learner.fit(segmented)
    morphemes = count_morphemes(learner.counted(counts))
    learner.morphemes = MorphemeModel(morphemes)
    learner.fit(segmented)
    links = cache(learner.links)
    shown = tqdm(pairs.items(), desc="counting neighbours", disable=None, leave=False)
    context = count_neighbours((links(first), links(second), times) for (first, second), times in shown)
    tables = {"morphemes.json": morphemes, "weights.json": learner.weights, "context.json": context}
    save_model(output, KIND, FORMAT, {name: to_part(table) for name, table in tables.items()})
