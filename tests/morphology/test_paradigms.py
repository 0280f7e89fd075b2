"""Paradigms, phrasal verbs and UniMorph bundles."""

import pytest
from command_line import records

from uyghur_fst import NoFormError
from uyghur_fst.resources.tables import table


def first_forms(tables):
    return {cell.forms[0] for made in tables for row in made.cells for cell in row if cell.forms}


@pytest.mark.parametrize(
    ("lemma", "forms"),
    [
        ("kel", "kéleleymen, kélelmeymen, kelmekte, kéliwidim, kéliptiken, kélidiken, keldile, kelgen idi"),
        ("öz", "özüm, özi, özümge, özliri"),
        ("yüz ber", "yüz berdi, yüz bermeydu, yüz bergen idi"),
        ("كەلمەك", "كەلدىم, كەلگەن ئىدى"),
        ("qiliwetmek", "qiliwetti"),
        ("yémek", "yédim, yémekler"),
        ("qilish", "qilishti"),
    ],
)
def test_a_paradigm_has_these_forms(uyghur, lemma, forms):
    assert set(forms.split(", ")) <= first_forms(uyghur.paradigm(lemma))


@pytest.mark.parametrize(
    ("given", "lemma"),
    [("kelmek", "kel"), ("kel-", "kel"), ("yüz bermek", "yüz ber"), ("yüz ber-", "yüz ber"), ("özüm", "öz")],
)
def test_a_cited_or_inflected_word_gives_its_lemma_s_tables(uyghur, given, lemma):
    assert uyghur.paradigm(given) == uyghur.paradigm(lemma)


@pytest.mark.parametrize(
    "word", ["Ürümchige", "kichikni", "birini", "yaxshilar", "chongraq", "kimge", "özüm", "uningda", "danisi"]
)
def test_a_word_is_in_its_own_paradigm_under_its_own_analysis(uyghur, word):
    found = uyghur.analyze(word)[0]
    cells = [cell for made in uyghur.paradigm(found.lemma, found.pos) for row in made.cells for cell in row]
    assert [cell.forms[0] for cell in cells if cell.analysis == found.analysis] == [word.lower()]


@pytest.mark.parametrize("adverb", ["yene", "derhal", "daim"])
def test_an_adverb_has_no_declension(uyghur, adverb):
    with pytest.raises(NoFormError, match="does not inflect as Adv"):
        uyghur.paradigm(adverb, "Adv")


def test_each_class_of_a_lemma_has_its_own_meaning(uyghur):
    meanings = {made.pos: made.meaning for made in uyghur.paradigm("Yash")}
    assert meanings["Noun"].startswith("age") and meanings["Adj"] == "young"
    assert uyghur.paradigm("ئېلان قىلماق")[0].meaning.startswith("announce")
    assert uyghur.paradigm("zorbat")[0].meaning is None


def test_an_unlisted_infinitive_is_a_verb(uyghur):
    assert {(made.lemma, made.pos, made.guessed) for made in uyghur.paradigm("zorbatmaq")} == {
        ("zorbat", "Verb", True)
    }


def test_the_third_person_of_the_perfect_is_bare(uyghur):
    made = uyghur.paradigm("kel", "Verb")[0]
    assert made.cells[made.rows.index("perfect")][made.columns.index("u, ular")].forms == ("kelgen",)


@pytest.mark.parametrize(
    ("analysis", "form", "guessed"),
    [
        ("yüz ber+Verb+Pos+Past+A3sg", "yüz berdi", False),
        ("yüz bermek+Verb+Neg+Pres+A3sg", "yüz bermeydu", False),
        ("قوبۇل قىل+Verb+Pos+Past+A1pl", "قوبۇل قىلدۇق", False),
        ("zorbat qil+Verb+Pos+Past+A3sg", "zorbat qildi", True),
        ("kel+Verb+Pos^DB+Adj+PastPart i+Verb+Cop+Past+A1sg", "kelgen idim", False),
    ],
)
def test_a_verb_of_several_words(uyghur, analysis, form, guessed):
    made = uyghur.generate(analysis)
    assert (made.forms[0], made.guessed) == (form, guessed)


def test_only_a_verb_has_several_words(uyghur):
    with pytest.raises(NoFormError, match="only a verb"):
        uyghur.generate("qara kitab+Noun+A3sg+Pnon+Nom")


def test_every_phrasal_verb_ends_in_a_listed_verb(uyghur):
    phrases = {row["verb"]: f"{row['words']} {row['verb']}" for row in table("phrasal-verbs")}
    assert len(phrases) > 500
    assert [one for one in phrases.values() if uyghur.generate(f"{one}+Verb+Pos+Past+A3sg").guessed] == []


@pytest.mark.parametrize(
    ("lemma", "features", "form"),
    [
        ("kelmek", "V;IND;PST;1;SG", "keldim"),
        ("kelmek", "V;PRS;1;SG", "kélimen"),
        ("kelmek", "V;FIN;IND;FUT;3;PL;NEG", "kelmeydu"),
        ("kelmek", "V;IND;PST;PFV;2;SG;FORM", "keldingiz"),
        ("kelmek", "V;PST;HAB;1;SG", "kélettim"),
        ("kelmek", "V;PRS;INT;2;SG;FORM", "kélemsiz"),
        ("kelmek", "V;PST;NFH;3;SG", "kéliptu"),
        ("kelmek", "V;POT;PRS;NEG;1;SG", "kélelmeymen"),
        ("kelmek", "V;IMP;2;PL", "kélinglar"),
        ("kelmek", "V.PTCP;PST", "kelgen"),
        ("kelmek", "V;V.PTCP;PRS", "kélidighan"),
        ("qilmaq", "V;PASS;PST;3;SG", "qilindi"),
        ("kitab", "N;PL", "kitablar"),
        ("yaxshi", "ADJ;CMPR", "yaxshiraq"),
    ],
)
def test_the_schema_s_ordinary_bundles(uyghur, lemma, features, form):
    assert uyghur.generate_unimorph(lemma, features).forms[0] == form


@pytest.mark.parametrize("features", ["V;PST;PRS;1;SG", "V;IND;IMP;2;SG", "V;PST", "V;1;SG", "N;SG;PL"])
def test_a_bundle_that_names_no_form_is_refused(uyghur, features):
    with pytest.raises(NoFormError, match="no form has"):
        uyghur.generate_unimorph("kelmek", features)


def test_a_phrasal_verb_in_a_unimorph_file():
    lines = "yüz bermek\tV;PST;3;SG\nyüz bermek\tyüz berdi\tV;PST;3;SG\nyüz bermek V;PST;3;SG\n"
    assert [row["forms"] for row in records("generate", "--tagset", "unimorph", given=lines)] == [
        ["yüz berdi"]
    ] * 3
