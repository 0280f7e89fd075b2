"""The built-in lexicon. Expected classes are the Explanatory Dictionary's, and forms are attested ones."""

import lzma

import pytest
from places import FIXTURES, ROOT

from uyghur_fst import Uyghur
from uyghur_fst.morphology.lexicon import read_numbered
from uyghur_fst.morphology.sounds import write
from uyghur_fst.resources.tables import table

UYGHUR = Uyghur()
# For each class, an analysis that only its own rows can generate.
TELLING_TAGS = {
    "Noun": "+A3sg+P3+Dat",
    "Prop": "+A3sg+Pnon+Dat",
    "Adj": "+Cmp",
    "Adv": "+Abl",
    "Verb": "+Pos+Past+A3sg",
    "Meas": "+A3sg+Pnon+Loc",
}


def analyses(word):
    return [found.analysis for found in UYGHUR.analyze(word) if not found.guessed]


def lemmas(word):
    return {analysis.partition("+")[0] for analysis in analyses(word)}


@pytest.fixture(scope="module")
def entries():
    files = ((row["class"], ROOT / "lexicons" / row["file"]) for row in table("classes"))
    return [entry for word_class, path in files for _, entry in read_numbered(path, word_class)]


def test_no_released_stem_has_lost_its_row(entries):
    """Retire a row, and do not delete it: programs may pass its analyses to `generate`."""
    released = lzma.decompress((FIXTURES / "released-stems.tsv.xz").read_bytes()).decode().splitlines()
    rows = {f"{entry.word_class}\t{write(entry.stem, 'latin')}" for entry in entries}
    assert len(released) > 40_000
    assert set(released) - rows == set()


def test_every_retired_row_generates_and_is_not_analyzed(entries):
    live = {(entry.stem, entry.word_class) for entry in entries if entry.usage != "retired"}
    retired = {(entry.stem, entry.word_class) for entry in entries} - live
    assert len(retired) > 1000
    for stem, word_class in retired:
        analysis = f"{write(stem, 'latin')}+{word_class}{TELLING_TAGS.get(word_class, '')}"
        generated = UYGHUR.generate(analysis)
        assert not generated.guessed, analysis
        # The grammar makes pairs and prefixed words by itself.
        assert "-" in stem or analysis not in analyses(generated.forms[0])


def test_a_retired_noun_still_derives():
    assert UYGHUR.generate("töwen+Noun^DB+Verb+Make+Pos+Past+A3sg").forms[0] == "töwenlidi"


@pytest.mark.parametrize(
    ("word", "analysis"),
    [
        ("töwenrek", "töwen+Adj+Cmp"),
        ("uyghunraq", "uyghun+Adj+Cmp"),
        ("oymanraq", "oyman+Adj+Cmp"),
        ("patraq", "pat+Adv+Cmp"),
        ("xatirjem", "xatirjem+Adj"),
        ("menggü", "menggü+Adv"),
        ("qanchilik", "qanchilik+Pron"),
        ("öpti", "öp+Verb+Pos+Past+A3sg"),
        ("qulayliqi", "qulayliq+Noun+A3sg+P3+Nom"),
        ("slowéniyege", "slowéniye+Prop+A3sg+Pnon+Dat"),
        ("halal", "halal+Adj"),
        ("népizrek", "népiz+Adj+Cmp"),
        ("mahirlar", "mahir+Noun+A3pl+Pnon+Nom"),
        ("kapaletlik", "kapaletlik+Noun+A3sg+Pnon+Nom"),
        ("chéhringge", "chéhir+Noun+A3sg+P2sg+Dat"),
        ("gheybni", "gheyb+Noun+A3sg+Pnon+Acc"),
        ("ta'alagha", "ta'ala+Noun+A3sg+Pnon+Dat"),
    ],
)
def test_a_word_has_its_class(word, analysis):
    assert analysis in analyses(word)


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("idi", "i"),
        ("dégen", "de"),
        ("küni", "kün"),
        ("turup", "tur"),
        ("oghli", "oghul"),
        ("astida", "ast"),
        ("échip", "ach"),
        ("lazim", "lazim"),
        ("yénida", "yan"),
    ],
)
def test_no_other_stem_shadows_a_common_word(word, lemma):
    assert lemmas(word) == {lemma}


def test_a_minor_stem_keeps_the_forms_that_are_its_own():
    assert "asta+Adv" in analyses("asta")
    assert lemmas("kishenler") >= {"kishen"}
    assert {found.pos for found in UYGHUR.analyze("tal")} >= {"Noun", "Meas"}
    assert {found.pos for found in UYGHUR.analyze("talliri") if found.lemma == "tal"} == {"Noun"}


def test_a_word_that_the_dictionary_calls_dialect_is_current_if_the_text_says_so():
    assert lemmas("dadingiz") >= {"dada"}
    assert lemmas("péti") >= {"pet"}


@pytest.mark.parametrize("word", ["oghur", "utun", "suzuq", "ékisport", "behriman", "kishler"])
def test_no_rare_stem_lets_a_misspelling_pass(word):
    assert not UYGHUR.is_word(word)


@pytest.mark.parametrize("word", ["ülgüsi", "ötüdiken", "qoyken"])
def test_a_misspelling_is_flagged_though_a_rare_stem_could_make_it(word):
    assert [found.word for found in UYGHUR.spell(word)] == [word]


@pytest.mark.parametrize(
    ("analysis", "form"),
    [
        ("baghche+Noun+A3sg+Pnon+Dat", "baghchigha"),
        ("kanayche+Noun+A3pl+Pnon+Nom", "kanaychilar"),
        ("eqilliq+Adj+A3pl", "eqilliqlar"),
        ("wehiy+Noun+A3sg+P3+Nom", "wehyi"),
        ("nenjing+Prop+A3sg+Pnon+Loc", "nenjingda"),
    ],
)
def test_flags_give_the_attested_form(analysis, form):
    assert UYGHUR.generate(analysis).forms[0] == form


@pytest.mark.parametrize(
    ("variant", "standard"),
    [("programma", "pirogramma"), ("traktor", "tiraktor"), ("statistika", "istatistika")],
)
def test_a_doublet_is_a_variant_of_the_2009_headword(variant, standard):
    assert {(found.lemma, found.spelling) for found in UYGHUR.analyze(variant)} == {(standard, "pre-2009")}
    assert UYGHUR.analyze(standard)[0].spelling == "standard"
    assert UYGHUR.generate(f"{variant}+Noun+A3sg+Pnon+Nom").forms == (variant,)


CARDINALS = """nöl bir ikki üch töt besh alte yette sekkiz toqquz on yigirme ottuz qiriq ellik atmish yetmish
    seksen toqsan yüz ming tümen milyon milyard tirilyon"""
ORDINALS = """nölinchi birinchi ikkinchi üchinchi tötinchi beshinchi altinchi yettinchi sekkizinchi
    toqquzinchi oninchi yigirminchi ottuzinchi qiriqinchi ellikinchi atmishinchi yetmishinchi seksininchi
    toqsininchi yüzinchi minginchi"""


@pytest.mark.parametrize("word", CARDINALS.split())
def test_every_cardinal_is_a_numeral(word):
    assert f"{word}+Num" in analyses(word)


@pytest.mark.parametrize("word", ORDINALS.split())
def test_an_ordinal_is_a_numeral_and_no_noun(word):
    assert {found.pos for found in UYGHUR.analyze(word)} == {"Num"}


@pytest.mark.parametrize("word", ["kéyin", "burun", "ilgiri", "bashqa", "sirt", "tashqiri", "buyan", "béri"])
def test_a_word_that_governs_the_ablative_is_a_postposition(word):
    assert f"{word}+Postp" in analyses(word)
    assert "Abl" in next(row["governs"] for row in table("postpositions") if row["stem"] == word).split()


def test_every_current_postposition_has_its_cases_and_a_meaning(entries):
    postpositions = [entry for entry in entries if entry.word_class == "Postp" and entry.current]
    assert len(postpositions) > 50
    assert [entry.stem for entry in postpositions if not (entry.governs and entry.meaning)] == []


def test_every_title_is_a_current_noun_or_adjective(entries):
    nominals = (entry for entry in entries if entry.word_class in ("Noun", "Adj") and entry.current)
    stems = {write(entry.stem, "latin") for entry in nominals}
    titles = table("titles")
    assert {row["stem"] for row in titles} - stems == set()
    assert {row["stands"] for row in titles} == {"before", "after"}
    assert {row["of"] for row in titles} == {"person", "place", "name"}


@pytest.mark.parametrize("word", ["jon", "kim", "lale", "erkin", "pichan", "wang"])
def test_a_common_word_may_be_a_name_too(word):
    assert {found.pos for found in UYGHUR.analyze(word) if not found.guessed} > {"Prop"}


@pytest.mark.parametrize("name", ["jyang", "xuang", "shyang", "kéchyang", "dawanching"])
def test_a_name_in_ng_is_not_first_read_as_your_something(name):
    assert analyses(name)[0] == f"{name}+Prop+A3sg+Pnon+Nom"


def test_homonyms_have_their_own_meanings(entries):
    glosses = {entry.word_class: entry.meaning.split(";")[0] for entry in entries if entry.stem == "burun"}
    assert (glosses["Noun"], glosses["Postp"]) == ("nose", "before")
