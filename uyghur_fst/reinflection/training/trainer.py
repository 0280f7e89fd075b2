"""Train both re-inflection methods from sentences."""

from collections.abc import Iterable
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from multiprocessing import get_context
from os.path import realpath
from pathlib import Path

from tqdm import tqdm

from uyghur_fst.corpora.word_lists import read_frequencies
from uyghur_fst.errors import UyghurError
from uyghur_fst.learning.model_files import check_writable
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.sounds import write
from uyghur_fst.reinflection.features import FeatureExtractor
from uyghur_fst.reinflection.inflections import all_inflections
from uyghur_fst.reinflection.model import ReinflectionModel
from uyghur_fst.reinflection.network import Network, Weights, inflection_parts
from uyghur_fst.reinflection.training.corpus import CorpusReader, CorpusSentence
from uyghur_fst.reinflection.training.counts import count_ngrams, stem_habits
from uyghur_fst.reinflection.training.examples import Examples, common_features
from uyghur_fst.reinflection.training.network import MemberTrainer, NetworkSettings

_SMALL_CORPUS = 1000  # sentences; starting processes for fewer would cost more than it saves


class ReinflectionTrainer:
    """`frequencies` is a file of `word count` lines, from which the habits of rare stems are learned.

    The networks are fitted in up to `jobs` processes. The model is the same with any number.
    """

    def __init__(
        self,
        analyzer: Analyzer,
        frequencies: str | Path | None = None,
        encoding: str | None = None,
        settings: NetworkSettings | None = None,
        progress: bool = False,
        jobs: int = 1,
    ) -> None:
        self.reader = CorpusReader(analyzer, encoding)
        self._settings, self._progress, self._jobs = settings or NetworkSettings(), progress, jobs
        self._frequencies = frequencies
        counts = read_frequencies(frequencies, encoding) if frequencies else {}
        self._habits = stem_habits(((write(word, "latin"), n) for word, n in counts.items()), analyzer)
        self._extractor = FeatureExtractor(analyzer, self._habits)

    def train(self, corpora: Iterable[str | Path], output: str | Path) -> ReinflectionModel:
        """Read raw text or CoNLL-U in one pass, and save the model."""
        check_writable(output)
        corpora = list(corpora)
        if realpath(output) in (realpath(path) for path in (*corpora, self._frequencies) if path):
            raise UyghurError(f"{output}: the model would overwrite this input")
        model = self.fit(self.reader.read(corpora))
        model.save(output)
        return model

    def fit(self, sentences: Iterable[CorpusSentence]) -> ReinflectionModel:
        settings, progress, inflections = self._settings, self._progress, all_inflections()
        examples = Examples(
            tqdm(sentences, "tagging", unit=" sentences", disable=not progress), self._extractor
        )
        if not len(examples):
            raise UyghurError("the corpus has no Uyghur nouns to learn from")
        ngrams = count_ngrams(tqdm(examples, "n-grams", unit=" sentences", disable=not progress))
        features = common_features(examples, self._extractor, settings.max_features, settings.min_count)
        parts, (_, count) = inflection_parts(inflections), settings.epochs_and_members(len(examples))
        trainers = [MemberTrainer(examples, features, parts, settings, member) for member in range(count)]
        members = self._fitted(trainers, min(self._jobs, count) if len(examples) > _SMALL_CORPUS else 1)
        network = Network({name: row for row, name in enumerate(features.names)}, members, parts)
        return ReinflectionModel(inflections, self._habits, network, ngrams, len(examples))

    def _fitted(self, trainers: list[MemberTrainer], jobs: int) -> tuple[Weights, ...]:
        if jobs == 1:
            return tuple(trainer.fit(self._progress) for trainer in trainers)
        # A spawned process holds none of the analyzer's caches. One bar at a time stands for them all.
        shown = [self._progress and member % jobs == 0 for member in range(len(trainers))]
        try:
            with ProcessPoolExecutor(jobs, get_context("spawn")) as workers:
                return tuple(workers.map(MemberTrainer.fit, trainers, shown))
        except BrokenExecutor:
            raise UyghurError("a worker process was killed; try fewer --jobs") from None
