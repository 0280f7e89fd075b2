"""Training, measuring and opening the stemmer, CRF and tagger models. The data is model-labelled."""

import zipfile

import pytest
from command_line import records, run
from places import FIXTURES

from uyghur_fst.corpora.segmented import SegmentedWord, read_segmented
from uyghur_fst.learning.model_files import load_model, save_model, shipped_model
from uyghur_fst.stemming import Stemmer
from uyghur_fst.stemming.crf_training import train_crf
from uyghur_fst.tagging import Tagger

USERS = {"stemmer": ["stem"], "crf": ["stem", "--method", "crf"], "tagger": ["tag"]}

# Each file teaches something that the shipped model would not say.
SEGMENTED = "kitablar. da\nademler. ge\nbalilar. ni\nqelemler. de\nmektepler. ge\nköz\n" * 3
SENTENCES = "kitab bardi .\nmektep berdi .\n" * 40
TREEBANK = "1\tkitab\tkitab\tSYM\t_\t_\t_\t_\t_\t_\n2\tkeldi\tkel\tVERB\t_\t_\t_\t_\t_\t_\n\n" * 5


def training(kind, folder):
    """The command line that trains a tiny model, less its output."""
    data = folder / "data.txt"
    data.write_text({"crf": SEGMENTED, "stemmer": SENTENCES, "tagger": TREEBANK}[kind], encoding="utf-8")
    return ["train", kind, *["--sentences"] * (kind == "stemmer"), data]


def assert_taught(kind, model, analyzer):
    if kind == "tagger":
        assert [one.upos for one in Tagger(analyzer, model).tag(["kitab", "keldi"])] == ["SYM", "VERB"]
    elif kind == "crf":
        assert Stemmer(analyzer, "crf", model).stem(["kitablarda"])[0].stem == "kitablar"
    else:
        stemmer = Stemmer(analyzer, "context", model)
        assert [stemmer.stem([before, "bérip"])[1].stem for before in ("kitab", "mektep")] == ["bar", "ber"]


def assert_one_line(done, message):
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert message in done.stderr


@pytest.mark.parametrize("kind", USERS)
@pytest.mark.slow
def test_a_model_learns_from_a_users_data(uyghur, tmp_path, kind):
    done = run(*training(kind, tmp_path), "-o", tmp_path / "own.model")
    assert (done.returncode, done.stderr) == (0, "")
    assert_taught(kind, tmp_path / "own.model", uyghur.analyzer)
    assert records(*USERS[kind], "--model", tmp_path / "own.model", "kitab")[0]["word"] == "kitab"


@pytest.mark.parametrize("kind", USERS)
def test_format_1_still_opens(uyghur, kind):
    assert_taught(kind, FIXTURES / f"{kind}-format-1.model", uyghur.analyzer)


def test_a_stemmer_of_format_2_still_opens_and_corrects_by_the_spellers_weights(uyghur):
    assert_taught("stemmer", model := FIXTURES / "stemmer-format-2.model", uyghur.analyzer)
    assert Stemmer(uyghur.analyzer, "context", model).stem(["u", "mektepdin", "keldi"])[1].stem == "mektep"


@pytest.mark.parametrize("kind", USERS)
def test_a_damaged_or_foreign_model_gives_one_line(tmp_path, kind):
    model, fixture = tmp_path / "bad.model", FIXTURES / f"{kind}-format-1.model"
    parts = load_model(fixture, kind, 1)

    def use(path=model):
        return run(*USERS[kind], "--model", path, "kitab")

    model.write_bytes(fixture.read_bytes()[:200])
    assert_one_line(use(), "damaged")
    save_model(model, kind, 1, {name: data[: len(data) // 2] for name, data in parts.items()})
    assert_one_line(use(), "damaged")
    save_model(model, kind, 99, parts)
    assert_one_line(use(), "newer")
    assert_one_line(use(shipped_model("crf" if kind == "tagger" else "tagger")), f"a {kind} model is needed")


def test_interrupted_training_leaves_the_old_model_whole(uyghur, tmp_path, monkeypatch):
    model, old = tmp_path / "own.model", (FIXTURES / "crf-format-1.model").read_bytes()
    model.write_bytes(old)
    words = read_segmented(training("crf", tmp_path)[-1])
    write = zipfile.ZipFile.writestr

    def write_then_interrupt(*arguments):
        write(*arguments)
        raise KeyboardInterrupt

    monkeypatch.setattr(zipfile.ZipFile, "writestr", write_then_interrupt)
    with pytest.raises(KeyboardInterrupt):
        train_crf(words, uyghur.analyzer, model)
    assert model.read_bytes() == old
    assert sorted(path.name for path in tmp_path.iterdir()) == ["data.txt", "own.model"]


@pytest.mark.parametrize("kind", USERS)
def test_data_with_nothing_to_learn_gives_one_line(tmp_path, kind):
    arguments = training(kind, tmp_path)
    arguments[-1].write_text("\n...\n", encoding="utf-8")
    assert_one_line(run(*arguments, "-o", tmp_path / "own.model"), "uyghur-fst: ")
    assert not (tmp_path / "own.model").exists()


def test_a_frequency_list_teaches_the_crf_dropped_vowels(uyghur, tmp_path):
    (tmp_path / "counts.txt").write_text("burnum 9\nburnung 8\nornum 7\nornung 6\n", encoding="utf-8")
    model = tmp_path / "own.model"
    run(*training("crf", tmp_path), "--frequencies", tmp_path / "counts.txt", "-o", model)
    assert Stemmer(uyghur.analyzer, "crf", model).stem(["burnum"])[0].stem == "burun"


def test_segmented_words_are_read_in_any_script(tmp_path):
    (tmp_path / "words.txt").write_text("qelim.(qelem) im\nقەلىم.(قەلەم) ىم\nata-ana\n", encoding="utf-8")
    assert read_segmented(tmp_path / "words.txt") == [SegmentedWord("قەلىمىم", "قەلەم", "قەلىم", ("ىم",))] * 2


def test_evaluate_stems_counts_stems_and_whole_words(tmp_path):
    gold = tmp_path / "gold.txt"
    gold.write_text("qelim.(qelem) im\nadem. ler\nkitab. larda\nkö. z\n", encoding="utf-8")
    done = run("evaluate", "stems", gold, "--method", "context")
    assert done.stdout.splitlines()[-1].split() == ["context", "4", "75.0", "50.0"]


def test_evaluate_tags_lists_errors(tmp_path):
    lines = run("evaluate", "tags", training("tagger", tmp_path)[-1], "--errors").stdout.splitlines()
    assert lines[0] == "UPOS\tkitab\tSYM\tNOUN"
    assert lines[-2].split() == ["UPOS", "10", "50.0"]
