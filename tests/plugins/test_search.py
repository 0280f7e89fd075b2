"""Index terms. The recipes of docs/search.md run with the other pages' examples."""

import pickle
import re
import sqlite3
from contextlib import closing

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from places import FIXTURES

from uyghur_fst import Uyghur, UyghurError
from uyghur_fst.plugins.search import IndexTerms
from uyghur_fst.text.scripts import SCRIPTS

TERMS = {script: IndexTerms(script=script) for script in SCRIPTS}
LATIN = TERMS["latin"]


@pytest.mark.parametrize("text", ["Balilar sa'etni kördi", "بالىلار سائەتنى كۆردى", "БАЛИЛАР саәтни көрди"])
def test_every_script_gives_the_same_terms(text):
    assert TERMS["arabic"](text) == ["بالا", "سائەت", "كۆر"]
    assert LATIN(text) == ["bala", "saʼet", "kör"]
    assert TERMS["cyrillic"](text) == ["бала", "саәт", "көр"]


@pytest.mark.parametrize(
    "forms",
    [
        "Messi Messini Messining Messigha",
        "Pélosi Pélosining پېلوسىغا Пелосидин",
        "Zorbat Zorbatning Zorbatqa zorbattiki Zorbatlar",
        "Zhumbara Zhumbaraning Zhumbirining Zhumbirigha",
        "Qeshqer Qeshqerde Qeshqerning",
        "Clinton Clintonning Clinton'gha Clintonنىڭ",
        "Microsoft Microsoftning Microsoftqa",
        "Ivanov Ivanovgha Ivanovdin",
        "alma almilar almini",
    ],
)
def test_a_word_has_one_term_with_and_without_suffixes(forms):
    terms = LATIN(forms)
    assert terms == [terms[0]] * len(forms.split())


def test_careless_typing_finds_the_standard_spelling():
    assert LATIN("aililer vaqitta") == LATIN("a'ile waqit") == ["aʼile", "waqit"]


@pytest.mark.parametrize("name", ["RNA", "COVID"])
def test_a_foreign_name_loses_its_suffix(name):
    assert LATIN(f"{name}نىڭ") == LATIN(name) != []


def test_different_names_keep_different_terms():
    assert len(set(LATIN("Messi Pélosi Zorbat Zhumbara"))) == 4


def test_foreign_words_and_numbers_are_kept():
    assert LATIN("COVID-19, 汉字 ٢٠٠٩-يىلى") == ["covid", "19", "汉字", "2009", "yil"]


def test_the_stop_list_takes_inflected_function_words():
    text = "ular bilen uningdin we kitab üchün idi"
    assert IndexTerms(script="latin", stop_words=True)(text) == ["kitab"]
    assert len(LATIN(text)) == len(text.split())


@pytest.mark.parametrize("context", [False, True])
def test_roots_take_the_voice_off_verbs_only(context):
    text = "qilindi qildi östürüldi kitabxanida"
    assert IndexTerms(script="latin", roots=True, context=context)(text) == ["qil", "qil", "ös", "kitabxana"]
    assert IndexTerms(script="latin", context=context)(text) == ["qilin", "qil", "östürül", "kitabxana"]


def test_context_chooses_as_stem_does(uyghur):
    text = "u kitabni aldi. bazargha bérip, pulni bérip keldim"
    assert IndexTerms(script="latin", context=True)(text) == [word.stem for word in uyghur.stem(text)]


def test_it_pickles_with_its_settings_and_lexicon():
    terms = IndexTerms(Uyghur(FIXTURES / "lexicon-format-1.tsv"), script="latin", stop_words=True)
    assert terms("we zorbatlashturuldi") == ["zorbat"]
    assert pickle.loads(pickle.dumps(terms))("we zorbatlashturuldi") == ["zorbat"]


def test_a_bad_script_is_refused():
    with pytest.raises(UyghurError, match="arabic, latin, cyrillic"):
        IndexTerms(script="greek")


PIECES = ["sa'et", "tür", "ata", "كىتاب", "ئائىلە", "йол", "OR", "NEAR", *"-'’\"*^:(.+_ \0\u200f\u0301é5٢İ😀"]


@seed(1)
@settings(max_examples=150, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=6).map("".join), st.sampled_from(SCRIPTS))
def test_fts5_takes_terms_as_they_are_and_as_a_query(text, script):
    terms = TERMS[script](text)
    assert not re.search(r"[^\w\u0300-\u036f]|_", "".join(terms))
    with closing(sqlite3.connect(":memory:")) as db:
        db.execute("CREATE VIRTUAL TABLE docs USING fts5(terms, tokenize=ascii)")
        db.execute("CREATE VIRTUAL TABLE vocabulary USING fts5vocab(docs, row)")
        db.execute("INSERT INTO docs VALUES (?)", [" ".join(terms)])
        assert {term for (term,) in db.execute("SELECT term FROM vocabulary")} == set(terms)
        found = db.execute("SELECT count(*) FROM docs(?)", [" ".join(terms) or '""']).fetchone()
        assert found == (bool(terms),)


@pytest.mark.parametrize("script", ["arabic", "cyrillic"])
def test_the_default_tokenizer_of_fts5_leaves_these_scripts_alone(script):
    terms = TERMS[script]("tür tur sa'et ata-ana yol a'ile éghiz öy")
    with closing(sqlite3.connect(":memory:")) as db:
        db.execute("CREATE VIRTUAL TABLE docs USING fts5(terms)")
        db.execute("CREATE VIRTUAL TABLE vocabulary USING fts5vocab(docs, row)")
        db.execute("INSERT INTO docs VALUES (?)", [" ".join(terms)])
        assert sorted(term for (term,) in db.execute("SELECT term FROM vocabulary")) == sorted(terms)


@pytest.mark.parametrize("context", [False, True])
@pytest.mark.parametrize(
    ("text", "terms"),
    [
        ("2010-yili", "2010 yil"),
        ("2010 – yili", "2010 yil"),
        ("٢٠١٠ـيىلى", "2010 yil"),
        ("«kitab»ning", "kitab"),
        ("«كىتاب»ىدا", "kitab"),
        ("mek-\nteplerde oqudi", "mektep oqu"),
        ("ushshaq - chüshshekler", "ushshaq chüshshek"),
        ("NASAgha iPhonege", "nasa iphone"),
    ],
)
def test_tokens_and_foreign_stems_are_those_of_the_commands(text, terms, context):
    assert IndexTerms(script="latin", context=context)(text) == LATIN(terms)
    assert len(LATIN(terms)) == len(terms.split())


@pytest.mark.parametrize("context", [False, True])
def test_a_misspelled_word_has_the_terms_of_the_word_meant(context):
    terms = IndexTerms(script="latin", context=context)
    assert terms("hakimyetning herketliri") == ["hakimiyet", "heriket"]
    assert terms.corrections("bu Hakimyetning ھەركەتلىرى") == {
        "Hakimyetning": "hakimiyetning",
        "ھەركەتلىرى": "ھەرىكەتلىرى",
    }


@pytest.mark.parametrize("context", [False, True])
def test_as_typed_corrects_nothing_also_after_pickling(context):
    terms = pickle.loads(pickle.dumps(IndexTerms(script="latin", context=context, as_typed=True)))
    assert terms("hakimyetning") == ["hakimyet"]
    assert terms.corrections("hakimyetning") == {}
