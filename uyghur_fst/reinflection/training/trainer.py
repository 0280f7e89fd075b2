"""Train both re-inflection methods from sentences."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from tqdm import tqdm

from uyghur_fst.errors import UyghurError
from uyghur_fst.growing.sources import read_frequencies
from uyghur_fst.model_files import check_writable
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.sounds import write
from uyghur_fst.reinflection.features import Describer
from uyghur_fst.reinflection.inflections import all_inflections
from uyghur_fst.reinflection.model import ReinflectionModel
from uyghur_fst.reinflection.network import inflection_parts
from uyghur_fst.reinflection.training.corpus import CorpusReader, CorpusSentence
from uyghur_fst.reinflection.training.counts import count_ngrams, stem_habits
from uyghur_fst.reinflection.training.network import NetworkSettings, NetworkTrainer, count_features
from uyghur_fst.reinflection.training.store import NOT_A_NOUN, Example, ExampleStore

TREEBANK_WEIGHT = 3  # people tagged those sentences, and they are edited text


class ReinflectionTrainer:
    """`frequencies` is a file of `word count` lines, from which the habits of rare stems are learned."""

    def __init__(
        self,
        analyzer: Analyzer,
        frequencies: str | Path | None = None,
        encoding: str | None = None,
        settings: NetworkSettings | None = None,
        progress: bool = False,
    ) -> None:
        self.reader = CorpusReader(analyzer, encoding)
        self._settings, self._progress = settings or NetworkSettings(), progress
        self._frequencies = frequencies
        counts = read_frequencies(frequencies, encoding) if frequencies else {}
        self._habits = stem_habits(((write(word, "latin"), n) for word, n in counts.items()), analyzer)
        self._describer = Describer(analyzer, self._habits)

    def train(self, corpora: Iterable[str | Path], output: str | Path) -> ReinflectionModel:
        """Read raw text or CoNLL-U in one pass, and save the model."""
        check_writable(output)
        corpora = list(corpora)
        if Path(output).resolve() in (Path(path).resolve() for path in (*corpora, self._frequencies) if path):
            raise UyghurError(f"{output}: the model would overwrite this input")
        model = self.fit(self.reader.read(corpora))
        model.save(output)
        return model

    def fit(self, sentences: Iterable[CorpusSentence]) -> ReinflectionModel:
        inflections, quiet = all_inflections(), not self._progress
        with TemporaryDirectory(prefix="uyghur-fst-") as folder:
            tagged = tqdm(sentences, "tagging", unit=" sentences", disable=quiet)
            store = ExampleStore(Path(folder), self._examples(tagged), self._settings.seed)
            if not store.sentences:
                raise UyghurError("the corpus has no Uyghur nouns to learn from")
            examples = tqdm(store, "n-grams", store.sentences, unit=" sentences", disable=quiet)
            ngrams = count_ngrams(examples, Path(folder))
            counts = count_features(store, self._describer, self._progress)
            trainer = NetworkTrainer(self._describer, counts, inflection_parts(inflections), self._settings)
            del counts
            network = trainer.fit(store, self._progress)
        return ReinflectionModel(inflections, self._habits, network, ngrams, store.sentences)

    def _examples(self, sentences: Iterable[CorpusSentence]) -> Iterator[tuple[Example, int]]:
        key = self._describer.key
        numbers = {inflection: number for number, inflection in enumerate(all_inflections())}
        for words, nouns, from_treebank in sentences:
            example = [(key(word), "", NOT_A_NOUN) for word in words]
            for index, noun in nouns.items():
                example[index] = (example[index][0], key(noun.stem), numbers[noun.inflection])
            yield example, TREEBANK_WEIGHT if from_treebank else 1
