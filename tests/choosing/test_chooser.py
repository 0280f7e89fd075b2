"""One choice in context, and every command's view of it. The expected readings are model-labelled."""

from operator import attrgetter

import pytest
from command_line import records, run
from hypothesis import given
from hypothesis import strategies as st
from word_strategies import messy_text, seeded

from uyghur_fst.choosing.chooser import Chooser
from uyghur_fst.choosing.segmentations import SegmentationFinder
from uyghur_fst.choosing.views import View
from uyghur_fst.corpora.labels import sentence_hash
from uyghur_fst.morphology.readings import reading_of
from uyghur_fst.text.scripts import SCRIPTS

AMBIGUOUS = [
    "u",
    "aldi",
    "bérip",
    "alma",
    "yéngi",
    "turdi",
    "at",
    "kitabni",
    "ketti-de",
    "zumzumgha",
    ".",
    "«",
    "5",
]


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize(
    ("sentence", "place", "lemma", "upos"),
    [
        ("u kitabni aldi", 2, "al", "VERB"),
        ("men séni yaxshi körimen .", 1, "sen", "PRON"),
        ("bu yéngi kitab .", 1, "yéngi", "ADJ"),
        ("u ketti .", 1, "ket", "VERB"),
        ("u keldi .", 1, "kel", "VERB"),
        ("manga qara !", 1, "qara", "VERB"),
        ("uni alma !", 1, "al", "VERB"),
        ("men alma yédim .", 1, "alma", "NOUN"),
        ("üch yüz adem keldi .", 1, "yüz", "NUM"),
        ("uning kelgenlikini bildim .", 1, "kel", "VERB"),
        ("ependim keldi .", 0, "ependi", "NOUN"),
    ],
)
def test_context_settles_a_word_in_every_script(uyghur, script, sentence, place, lemma, upos):
    token = next(uyghur.tag(uyghur.convert(sentence, script), script="latin"))[place]
    assert (token.lemma, token.upos) == (lemma, upos)


@seeded
@given(
    st.lists(st.sampled_from(AMBIGUOUS), max_size=8), st.sampled_from([attrgetter("segmentation.stem"), id])
)
def test_a_view_that_skips_the_context_is_still_that_of_the_choice(uyghur, words, view):
    chooser = uyghur.chooser()
    assert View(chooser, view).of_line(words) == list(map(view, chooser.choose(words)))


def test_a_word_is_cut_alike_whatever_was_cut_before(uyghur):
    words = ["qaysisi", "birersi", "yaxshiken", "tikken", "balilar", "kitablar", "dawamish", "atmish"]
    finder = SegmentationFinder(uyghur.analyzer)
    assert list(map(finder.of, words)) == [SegmentationFinder(uyghur.analyzer).of(word) for word in words]


@seeded
@given(
    st.lists(st.one_of(st.sampled_from(AMBIGUOUS), messy_text), max_size=8),
    st.sampled_from([None, "cyrillic"]),
)
def test_every_view_shows_the_same_analysis(uyghur, words, script):
    text = " ".join(words)

    def analyses(tokens):
        return {(one.line, one.start): str(one.analysis) for one in tokens if one.analysis}

    tokens = [token for token in uyghur.analyze_text(text, script, context=True) if token.analyses]
    chosen = {(token.line, token.start): str(token.analyses[0]) for token in tokens}
    assert analyses(uyghur.stem(text, script=script)) == chosen
    assert analyses(uyghur.segment(text, script=script)) == chosen
    assert analyses(token for sentence in uyghur.tag(text, script=script) for token in sentence) == chosen
    assert all(len(token.analyses) == 1 and 0 < token.analyses[0].probability <= 1 for token in tokens)


def test_analyze_in_context_gives_one_analysis_and_its_probability():
    plain, chosen = (records("analyze", *flags, "kitablarni aldi.") for flags in ([], ["--context"]))
    assert [len(record["analyses"]) for record in chosen] == [1, 1, 0]
    assert chosen[0]["analyses"][0].pop("probability") == 1
    assert chosen[0] == plain[0]
    assert chosen[1]["analyses"][0]["analysis"] == "al+Verb+Pos+Past+A3sg"
    assert run("analyze", "--context", "--format", "apertium", "uni aldi").stdout.endswith(
        " ^aldi/al<Verb><Pos><Past><A3sg>$\n"
    )


def test_a_reading_leaves_out_the_nominal_class_and_the_defaults():
    assert reading_of("kitab+Noun+A3pl+Pnon+Nom") == reading_of("kitab+A3pl") == "kitab+A3pl"
    assert reading_of("kel+Verb+Pos^DB+Noun+Ger+A3sg+P3+Nom+Ques") == "kel+Verb+Ger+P3+Add"


@pytest.mark.slow
def test_labels_by_place_and_by_hash_teach_and_measure(uyghur, tmp_path):
    (tmp_path / "text.txt").write_text("kitab bérip\nmektep bérip\n", encoding="utf-8")
    by_place, by_hash = (
        "text.txt\t1\t6\tbérip\tbar+Verb+Cvb\n",
        f"{sentence_hash('mektep bérip')}\t7\tber+Verb+Cvb\n",
    )
    (tmp_path / "labels.tsv").write_text((by_place + by_hash) * 20, encoding="utf-8")
    text = "--sentences", "text.txt"
    done = run("train", "stemmer", "--readings", "labels.tsv", *text, "-o", "own.model", cwd=tmp_path)
    assert "trained on 40 readings" in done.stdout
    chooser = Chooser(uyghur.analyzer, tmp_path / "own.model")
    assert [chooser.analyses([word, "bérip"])[1][0].lemma for word in ("kitab", "mektep")] == ["bar", "ber"]
    done = run("evaluate", "readings", "labels.tsv", *text, "--model", "own.model", cwd=tmp_path)
    assert done.stdout.split("\n")[0].split()[-3:] == ["100.00%", "of", "40"]


def test_a_bad_label_names_its_line(tmp_path):
    (tmp_path / "labels.tsv").write_text("# a comment\nabc\tseven\tkitab\n")
    done = run("evaluate", "readings", tmp_path / "labels.tsv")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "labels.tsv:2: expected" in done.stderr


FEW_LABELS = pytest.mark.xfail(reason="few labelled sentences end in a name that is also a verb or adjective")


@pytest.mark.parametrize(
    ("sentence", "name"),
    [
        pytest.param("uning ismi turdi", "turdi", marks=FEW_LABELS),
        ("uning ismi Turdi", "turdi"),
        ("uning ismi turdi idi .", "turdi"),
        ("méning ismim tursun", "tursun"),
        pytest.param("uning éti erkin", "erkin", marks=FEW_LABELS),
        ("uning nami tursun", "tursun"),
    ],
)
def test_a_name_is_expected_after_the_word_for_name(uyghur, sentence, name):
    chosen = uyghur.chooser().analyses(sentence.split())[2][0]
    assert (chosen.lemma, chosen.pos) == (name, "Prop")


@pytest.mark.parametrize(
    ("sentence", "place", "word_class"),
    [
        ("yighindin kéyin keldi", 1, "Postp"),
        ("u kéyin keldi", 1, "Adv"),
        ("u ikki yil burun kelgen", 3, "Postp"),
        ("men burun bu yerde oqughan", 1, "Adv"),
        ("buningdin sirt , biz barimiz", 1, "Postp"),
        ("mendin bashqa adem yoq", 1, "Postp"),
        ("u bashqa adem", 1, "Adj"),
        ("kim keldi ?", 0, "Pron"),
        ("prézidént kim jong un bilen körüshti", 1, "Prop"),
        ("jon ependi keldi", 0, "Prop"),
        ("biz Erkin bilen kelduq", 1, "Prop"),
        ("bu erkin soda rayoni", 1, "Adj"),
    ],
)
def test_case_titles_and_capitals_settle_a_word_class(uyghur, sentence, place, word_class):
    assert uyghur.chooser().analyses(sentence.split())[place][0].pos == word_class
