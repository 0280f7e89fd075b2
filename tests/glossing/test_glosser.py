"""Glosses by the Leipzig Glossing Rules, and the meanings behind them."""

import re

import pytest
from command_line import records
from hypothesis import given
from word_strategies import messy_text, seeded

from uyghur_fst import Uyghur
from uyghur_fst.glossing.abbreviations import abbreviations_in
from uyghur_fst.glossing.results import GlossedWord
from uyghur_fst.resources.tables import table
from uyghur_fst.text.scripts import SCRIPTS


def lines(words):
    words = list(words)
    return " ".join(word.segmented for word in words), " ".join(word.gloss for word in words)


@pytest.mark.parametrize(
    ("text", "segmented", "gloss"),
    [
        ("kitablirimizda", "kitab-lir-imiz-da", "book-PL-1PL.POSS-LOC"),
        ("mektepke keldim", "mektep-ke kel-di-m", "school-DAT come-PST-1SG"),
        ("ewetildi", "ewet-il-di", "send-PASS-PST"),
        ("keltürdi", "kel-tür-di", "come-CAUS-PST"),
        ("kitab", "kitab", "book"),
        ("kitabmu", "kitab=mu", "book=ADD"),
        ("kitabsiz", "kitab-siz", "book-PRIV"),
        ("chiqtuq", "chiq-tuq", "go.out-PST.1PL"),
        ("uning burni", "u-ning burn-i", "he/she-GEN nose-3.POSS"),
        ("Ürümchige", "ürümchi-ge", "Ürümchi-DAT"),
        ("«Tarim» ning", "tarim ning", "Tarim GEN"),
        ("zorbatlarning", "zorbat-lar-ning", "?-PL-GEN"),
        ("qip-qizil", "qip–qizil", "red"),
    ],
)
def test_morphemes_and_their_glosses(uyghur, text, segmented, gloss):
    assert lines(uyghur.gloss(text)) == (segmented, gloss)


@pytest.mark.parametrize("script", SCRIPTS)
def test_the_glosses_are_the_same_in_every_script(uyghur, script):
    text = uyghur.convert("Ürümchige xet ewetildi", script)
    assert lines(uyghur.gloss(text, "latin")) == (
        "ürümchi-ge xet ewet-il-di",
        "Ürümchi-DAT letter send-PASS-PST",
    )


@seeded
@given(messy_text)
def test_any_text_has_one_gloss_for_each_morpheme(uyghur, text):
    for word in uyghur.gloss(text):
        assert len(word.morphemes) == len(word.glosses) == len(word.boundaries) + 1
        assert all(word.glosses)
        assert word.segmented.count("-") == word.gloss.count("-")


def test_words_that_were_run_together_come_apart():
    word = GlossedWord("élanqildi", 1, 0, 9, ("élan", "qil", "di"), ("notice", "do", "PST"), (" ", "-"), None)
    assert [(one.segmented, one.gloss) for one in word.apart()] == [("élan", "notice"), ("qil-di", "do-PST")]


def test_a_phrasal_verb_is_noted_on_its_verb(uyghur):
    first, last = uyghur.gloss("élan qilindi")
    assert first.phrase is None
    assert (last.phrase.lemma, last.phrase.meaning.split(";")[0]) == ("élan qil", "announce")


@pytest.mark.parametrize(
    "word", ["kitablirimizdin", "kelmidingiz", "kelgenlikini", "keltürdi", "bilelmeymen"]
)
def test_generate_takes_a_word_s_gloss(uyghur, word):
    (glossed,) = uyghur.gloss(word)
    assert uyghur.generate("+".join([glossed.analysis.root, *glossed.glosses[1:]])).forms[0] == word


def test_every_abbreviation_is_explained_and_every_explained_one_is_used():
    glosses = ".".join(row["gloss"] for row in table("tags") + table("class-glosses"))
    explained = {row["abbreviation"] for row in table("gloss-abbreviations") if row["meaning"]}
    # class-glosses.tsv silences the gloss of a suffix that is written apart.
    assert set(re.findall(r"\d|[A-Z]+", glosses)) - {"SUF"} == explained


def test_a_number_is_no_person(uyghur):
    assert list(abbreviations_in(uyghur.gloss("3 kitabim 1.2 2-ayda"))) == ["1", "LOC", "ORD", "POSS", "SG"]


@pytest.mark.parametrize(
    ("word", "lemma", "pos", "sense"),
    [
        ("burni", "burun", "Noun", "nose"),
        ("burun", "burun", "Postp", "before"),
        ("tapti", "tap", "Verb", "find"),
        ("tepti", "tep", "Verb", "kick"),
        ("kitabsiz", "kitab", "Noun", "book"),
    ],
)
def test_homonyms_have_their_own_meanings(uyghur, word, lemma, pos, sense):
    meanings = {one.meaning for one in uyghur.analyze(word) if (one.lemma, one.pos) == (lemma, pos)}
    assert {meaning.split(";")[0] for meaning in meanings} == {sense}


def test_analyze_s_records_have_the_meaning():
    found = records("analyze", "kitablar zorbatlarning")
    assert [record["analyses"][0]["meaning"] for record in found] == ["book", None]


def test_a_user_s_meaning_is_glossed_and_found(tmp_path):
    path = tmp_path / "own.tsv"
    path.write_text("stem\tclass\tgloss\nzorbat\tnoun\tsea buckthorn; berry\n", "utf-8")
    own = Uyghur(path)
    assert lines(own.gloss("zorbatlar")) == ("zorbat-lar", "sea.buckthorn-PL")
    assert own.lookup("berry")[0].lemma == "zorbat"
    assert own.paradigm("zorbat")[0].meaning == "sea buckthorn; berry"
