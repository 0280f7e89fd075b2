"""Training, model files and the measures of re-inflection. The sentences are model-labelled."""

import json
from itertools import product
from pathlib import Path

import numpy as np
import pytest
from click.testing import CliRunner, Result
from places import FIXTURES

from uyghur_fst import Uyghur
from uyghur_fst.cli import group
from uyghur_fst.learning.model_files import MODELS, load_model, save_model
from uyghur_fst.reinflection.backoff import ORDERS, ngram_keys
from uyghur_fst.reinflection.evaluation import ReinflectionEvaluator
from uyghur_fst.reinflection.features import FeatureExtractor, Word
from uyghur_fst.reinflection.inflections import all_inflections
from uyghur_fst.reinflection.model import FORMAT, KIND, ReinflectionModel
from uyghur_fst.reinflection.network import inflection_parts, weight_shapes
from uyghur_fst.reinflection.reinflector import Reinflector
from uyghur_fst.reinflection.results import METHODS, Method
from uyghur_fst.reinflection.training.corpus import CorpusReader, CorpusSentence
from uyghur_fst.reinflection.training.counts import count_ngrams, stem_habits
from uyghur_fst.reinflection.training.examples import Examples, common_features, treebank_likeness
from uyghur_fst.reinflection.training.gradients import Batch, loss_and_gradients
from uyghur_fst.reinflection.training.network import NetworkSettings
from uyghur_fst.reinflection.training.trainer import ReinflectionTrainer

ANALYZER = Uyghur().analyzer
FORMAT_1 = FIXTURES / "reinflector-format-1.model"
PLACES = [("mektepke", "mekteptin"), ("öyge", "öydin"), ("bazargha", "bazardin"), ("sheherge", "sheherdin")]
CORPUS = "".join(
    f"u {when} {to} bardi.\nu {when} {away} chiqti.\n"
    for when, (to, away) in product(["yene", "emdi", "derhal", "asta", "téz"], PLACES)
)


def run(*arguments: object, stdin: str | None = None) -> Result:
    return CliRunner().invoke(group, list(map(str, arguments)), stdin, catch_exceptions=False)


def conllu(*words: str) -> str:
    rows = ("\t".join([str(n), *word.split("/"), *"______"]) for n, word in enumerate(words, 1))
    return "# a comment\n" + "\n".join(rows) + "\n\n"


def assert_one_line(done: Result, message: str) -> None:
    assert (done.exit_code, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert message in done.stderr


@pytest.fixture(scope="module")
def corpus(tmp_path_factory: pytest.TempPathFactory) -> Path:
    path = tmp_path_factory.mktemp("reinflection") / "corpus.txt"
    path.write_text(CORPUS, encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def trained(corpus: Path) -> Path:
    model = corpus.with_name("own.model")
    done = run("train", "reinflector", corpus, "-o", model, "--epochs", 3, "--progress")
    assert done.stdout == f"{model}: trained on 40 sentences, from {corpus}\n" and "100%" in done.stderr
    return model


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.slow
def test_raw_text_teaches_both_methods_a_new_stem(trained: Path, method: Method) -> None:
    done = run("reinflect", "--model", trained, "--method", method, stdin="u tagh|N bardi.\nu tagh|N chiqti.")
    assert done.stdout == "u taghqa bardi.\nu taghdin chiqti.\n"


@pytest.mark.parametrize("method", METHODS)
def test_a_format_1_model_still_opens(method: Method) -> None:
    found = Reinflector(ANALYZER, FORMAT_1).reinflect("u öy|N bardi. u öy|N chiqti.", method)
    assert found.text == "u öyge bardi. u öydin chiqti."


@pytest.mark.slow
def test_training_is_repeatable_and_reads_standard_input(trained: Path, tmp_path: Path) -> None:
    run("train", "reinflector", "-", "-o", tmp_path / "again", "--epochs", 3, stdin=CORPUS)
    assert (tmp_path / "again").read_bytes() == trained.read_bytes()


@pytest.mark.slow
def test_processes_give_the_same_model_as_one(corpus: Path, tmp_path: Path) -> None:
    settings = NetworkSettings(epochs=1, max_members=2, width=8, memory=8, hidden=8)
    for jobs in 1, 2:
        ReinflectionTrainer(ANALYZER, settings=settings, jobs=jobs).train([corpus] * 26, tmp_path / str(jobs))
    assert (tmp_path / "1").read_bytes() == (tmp_path / "2").read_bytes()
    first, second = ReinflectionModel.load(tmp_path / "2").network.members
    assert not np.array_equal(first["output"], second["output"])


@pytest.mark.slow
@pytest.mark.parametrize("with_raw_text", [False, True])
def test_a_treebank_teaches_alone_or_last(corpus: Path, tmp_path: Path, with_raw_text: bool) -> None:
    treebank = tmp_path / "small.conllu"
    treebank.write_text(conllu("u/u/PRON", "öyde/öy/NOUN", "uxlidi/uxla/VERB") * 7, encoding="utf-8")
    trainer = ReinflectionTrainer(ANALYZER, settings=NetworkSettings(max_members=1))
    model = trainer.fit(trainer.reader.read([treebank, *[corpus] * with_raw_text]))
    assert Reinflector(ANALYZER, model).reinflect("u öy|N uxlidi").text == "u öyde uxlidi"


def test_text_that_shares_the_words_of_the_treebank_is_most_like_it() -> None:
    lines = ["u uxlidi", "hökümet doklat berdi", "yighin échildi", "u yene uxlidi", "u uxlidi"]
    sentences = [CorpusSentence(line.split(), {}, not number) for number, line in enumerate(lines)]
    extractor = FeatureExtractor(ANALYZER, {})
    examples = Examples(sentences * 5, extractor)
    likeness = treebank_likeness(examples, common_features(examples, extractor, 1000, 1))
    assert likeness[4] > likeness[3] > max(likeness[1:3])


def test_conllu_is_told_by_its_content_and_its_columns_are_trusted(tmp_path: Path) -> None:
    path = tmp_path / "treebank.txt"
    path.write_text(conllu("atqa/at/NOUN", "kitab/kitab/X", "öyde/_/NOUN"), encoding="utf-8")
    (sentence,) = CorpusReader(ANALYZER).read([path])
    assert sentence.nouns == {0: ("at", ("A3sg", "Pnon", "Dat")), 2: ("öy", ("A3sg", "Pnon", "Loc"))}


def test_bad_training_input_is_one_line_and_harms_no_file(corpus: Path, tmp_path: Path) -> None:
    model = tmp_path / "kept.model"
    model.write_bytes(b"old")
    assert_one_line(run("train", "reinflector", "-", "-o", model, stdin="?!\n"), "no Uyghur nouns")
    assert_one_line(run("train", "reinflector", corpus, tmp_path / "missing", "-o", model), "missing")
    assert_one_line(run("train", "reinflector", corpus, "-o", tmp_path / "no" / "folder"), "cannot write")
    assert_one_line(run("train", "reinflector", corpus, "-o", corpus), "also an input")
    assert (model.read_bytes(), corpus.read_text(encoding="utf-8")) == (b"old", CORPUS)


def test_a_damaged_or_foreign_model_is_one_line(tmp_path: Path) -> None:
    path, parts = tmp_path / "bad.model", load_model(FORMAT_1, KIND, FORMAT)

    def check(message: str) -> None:
        assert_one_line(run("reinflect", "--model", path, "öy|N"), message)

    check("No such file")
    path.write_bytes(FORMAT_1.read_bytes()[:-200])
    check("damaged")
    save_model(path, "tagger", 1, {})
    check("this is a tagger model")
    save_model(path, KIND, FORMAT + 1, parts)
    check("newer")
    for name in parts:
        save_model(path, KIND, FORMAT, {**parts, name: b"[1]"})
        check("damaged")


def test_the_shipped_model_is_small_and_holds_no_run_of_words() -> None:
    model = ReinflectionModel.load()
    assert sum(path.stat().st_size for path in MODELS.glob("*.model")) < 15_000_000
    assert max(len(feature.split()) for feature in model.network.rows if "classes=" not in feature) == 2
    assert model.ngrams.counts.min() >= 2


def _words(text: str) -> list[Word]:
    return [Word("öy", True) if word == "N" else Word(word) for word in text.split()]


def test_backoff_prefers_the_longest_match_to_the_commonest() -> None:
    seen = [("a b c N d", 1)] * 2 + [("x b c N e", 2)] * 9 + [("x y c N e", 3)] * 50
    table = count_ngrams(
        (_words(text), [answer] * 5) for text, answer in [*seen, ("once only N seen here", 4)]
    )

    def choice(text: str) -> int:
        return int(table.log_probabilities(_words(text), text.split().index("N")).argmax())

    assert [choice(text) for text in ("a b c N z", "z b c N z", "z z c N z")] == [1, 2, 3]
    assert choice("once only N seen here") == 3


def test_no_ngram_is_a_whole_sentence() -> None:
    words = [Word("u"), Word("öy", True), Word("bardi")]
    assert [len(ngram_keys(words, 1, order)) for order in ORDERS] == [0, 0, 2, 1]


def test_habits_come_from_word_counts() -> None:
    habits = stem_habits([("öy", 500), ("öyge", 500), ("bardi", 900)], ANALYZER)
    assert habits == {"öy": "Dat:0 bare:0 A3sg+Pnon+Dat:-1 count=7"}


def test_gradients_match_finite_differences() -> None:
    generator = np.random.default_rng(0)
    parts = inflection_parts(all_inflections()[:4]).astype(float)
    weights = {n: generator.normal(0, 0.5, s) for n, s in weight_shapes(5, parts.shape[1], 3, 2, 6).items()}
    places, rows = np.array([0, 1, 2, 3, 4, 5, 5]), np.array([0, 1, 2, 3, 4, 0, 1])
    batch = Batch(3, 2, rows, places, np.array([0, 3, 4]), np.array([-1, -1, 2]), np.array([2, 1, 3]))

    def mask(shape: tuple[int, ...]) -> np.ndarray:
        return np.random.default_rng(1).random(shape)

    loss, gradients, _ = loss_and_gradients(weights, parts, batch, mask)
    for name, values in weights.items():
        nudge = generator.normal(0, 1e-7, values.shape)
        nudged = loss_and_gradients({**weights, name: values + nudge}, parts, batch, mask)[0]
        assert nudged - loss == pytest.approx((gradients[name] * nudge).sum(), rel=1e-3), name


def test_the_four_measures(tmp_path: Path) -> None:
    path = tmp_path / "gold.conllu"
    sentences = [("öyge", "bardi"), ("öydin", "bardi"), ("öy", "bardi"), ("öydin", "chiqti")]
    text = "".join(conllu("u/u/PRON", f"{noun}/öy/NOUN", f"{verb}/_/VERB") for noun, verb in sentences)
    path.write_text(text, encoding="utf-8")
    evaluator = ReinflectionEvaluator(ANALYZER, CorpusReader(ANALYZER).read([path]))
    bare = evaluator.baseline()
    assert (bare.nouns, bare.accuracy, bare.recall, bare.f) == (4, 25, 0, 0)
    assert bare.similarity == pytest.approx(25 * (10 / 12 + 10 / 13 + 1 + 11 / 14))
    _, backoff = evaluator.evaluate(ReinflectionModel.load(FORMAT_1))
    assert (backoff.accuracy, backoff.recall, backoff.f) == pytest.approx((50, 200 / 3, 400 / 7))


@pytest.mark.slow
def test_evaluate_gives_a_curve_over_three_sizes(corpus: Path, trained: Path) -> None:
    options = ["--model", trained, "--curve", corpus, "--epochs", 1, "--format", "jsonl"]
    rows = [
        json.loads(line) for line in run("evaluate", "reinflection", corpus, *options).stdout.splitlines()
    ]
    curve = [(method, size) for size in (4, 20, 40, 40) for method in METHODS]
    assert [(row["method"], row["trained_on"]) for row in rows] == [("bare stems", 0), *curve]
    assert [row["recall"] for row in (rows[0], *rows[-2:])] == [0, 100, 100]
