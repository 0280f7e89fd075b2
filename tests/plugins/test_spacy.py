"""spaCy finds the language and the component by itself, and they answer as `tag` does."""

import pickle
import shutil
import subprocess
import sys

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from places import FIXTURES

from uyghur_fst import UyghurError

pytestmark = pytest.mark.slow

TEXT = "  «Kitablirimizda» 3.5  sa'et oqudum!\n\nبالىلار\u200f مەكتەپتىن كەلدى. Улар кәлди "


@pytest.fixture(scope="module")
def spacy():
    import spacy

    return spacy


@pytest.fixture(scope="module")
def nlp(spacy):
    made = spacy.blank("ug")
    made.add_pipe("uyghur_fst")
    return made


def test_the_language_is_written_right_to_left(nlp):
    assert (nlp.lang, nlp.vocab.writing_system["direction"]) == ("ug", "rtl")


def test_the_component_answers_as_tag_does(nlp, uyghur):
    found = [
        [(one.text, one.lemma_, one.pos_, one.morph.to_dict()) for one in sentence if not one.is_space]
        for sentence in nlp(TEXT).sents
    ]
    assert found == [
        [
            (one.word, one.lemma, one.upos, dict(pair.split("=") for pair in one.features.split("|") if pair))
            for one in sentence
        ]
        for sentence in uyghur.tag(TEXT)
    ]
    assert [word[1] for word in found[1]] == ["بالا", "مەكتەپ", "كەل", "."]


@seed(1)
@settings(max_examples=100, deadline=None)
@given(st.text(" \n\t\0\u200f\u00a0.-'«kitabكىتا5😀", max_size=20))
def test_no_character_is_lost_and_every_token_is_tagged(nlp, text):
    doc = nlp(text)
    assert doc.text == text
    assert all(token.lemma_ and token.pos_ for token in doc)


def test_given_tokens_and_sentences_are_kept(spacy, nlp):
    doc = nlp(spacy.tokens.Doc(nlp.vocab, ["balilar", "keldi", "kitabim"], sent_starts=[True, False, True]))
    assert [[token.lemma_ for token in sentence] for sentence in doc.sents] == [["bala", "kel"], ["kitab"]]


def test_a_used_pipeline_pickles(nlp):
    nlp("keldi")
    assert pickle.loads(pickle.dumps(nlp))("balilar")[0].lemma_ == "bala"


def test_names_can_be_tagged_as_such(spacy):
    nlp = spacy.blank("ug")
    nlp.add_pipe("uyghur_fst", config={"names": True})
    assert pickle.loads(pickle.dumps(nlp))("Qeshqerge bardim")[0].pos_ == "PROPN"


def test_a_bad_script_is_refused_at_once(spacy):
    with pytest.raises(Exception, match="script"):
        spacy.blank("ug").add_pipe("uyghur_fst", config={"script": "greek"})


PROGRAM = """
import multiprocessing, sys
import spacy

if __name__ == "__main__":
    multiprocessing.set_start_method("spawn")
    nlp = spacy.load(sys.argv[1])
    docs = nlp.pipe(["balilar", "keldim", "zorbatlashturuldi"], n_process=2, batch_size=1)
    print(*(f"{doc[0].lemma_}/{doc[0].pos_}" for doc in docs))
"""


def test_a_saved_pipeline_keeps_its_lexicon_and_runs_in_two_fresh_processes(spacy, tmp_path):
    lexicon = tmp_path / "mine.tsv"
    shutil.copy(FIXTURES / "lexicon-format-1.tsv", lexicon)
    nlp = spacy.blank("ug")
    nlp.add_pipe("uyghur_fst", config={"lexicons": [str(lexicon)]})
    nlp.to_disk(tmp_path / "first")
    lexicon.unlink()
    spacy.load(tmp_path / "first").to_disk(tmp_path / "second")
    shutil.rmtree(tmp_path / "first")
    (tmp_path / "program.py").write_text(PROGRAM)
    command = [sys.executable, tmp_path / "program.py", tmp_path / "second"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=300)
    assert done.stdout == "bala/NOUN kel/VERB zorbat/VERB\n", done.stderr


def test_it_has_the_tokens_of_tag_and_reads_them_alike(nlp, uyghur):
    text = "ata-ana  kitab-zumzum 2010-yili «diwan»i Clintonning mek-\nteplerde"
    tokens = [(token.text, token.lemma_, token.pos_) for token in nlp(text) if not token.is_space]
    assert tokens == [(one.word, one.lemma, one.upos) for sentence in uyghur.tag(text) for one in sentence]
    assert [word for word, *_ in tokens[:4]] == ["ata-ana", "kitab", "-", "zumzum"]
    assert {"yil", "Clinton", "mektep"} <= {lemma for _, lemma, _ in tokens}


def pipeline(spacy, **config):
    nlp = spacy.blank("ug")
    nlp.add_pipe("uyghur_fst", config=config)
    return nlp


def test_a_misspelled_word_is_read_as_the_word_meant(spacy, nlp):
    token = nlp("hakimyetning")[0]
    assert (token.text, token.lemma_, token.norm_) == ("hakimyetning", "hakimiyet", "hakimiyetning")
    assert token.morph.get("Typo") == ["Yes"]
    token = pickle.loads(pickle.dumps(pipeline(spacy, as_typed=True)))("hakimyetning")[0]
    assert (token.lemma_, token.norm_, token.morph.get("Typo")) == ("hakimyet", "hakimyetning", [])


def with_stem(folder, stem):
    path = folder / f"{stem}.tsv"
    path.write_text(f"stem\tclass\n{stem}\tnoun\n", "utf-8")
    return path


def knows(nlp, pair):
    """A hyphenated word is one token only if a lexicon lists it."""
    return [token.lemma_ for token in nlp(f"{pair}lar")] == [pair]


@pytest.fixture
def saved(spacy, tmp_path):
    """A pipeline that is also in the folder `saved`, and whose lexicon is gone."""
    lexicon = with_stem(tmp_path, "zorbat-morbat")
    nlp = pipeline(spacy, lexicons=[str(lexicon)])
    nlp.to_disk(tmp_path / "saved")
    lexicon.unlink()
    return nlp


def test_a_loaded_pipeline_outlives_its_folder(spacy, nlp, saved, tmp_path):
    loaded = spacy.load(tmp_path / "saved")
    shutil.rmtree(tmp_path / "saved")
    assert knows(pickle.loads(pickle.dumps(loaded)), "zorbat-morbat")
    assert knows(loaded, "zorbat-morbat")
    assert not knows(nlp, "zorbat-morbat")


def test_the_bytes_of_a_pipeline_hold_its_lexicons(spacy, saved):
    same_settings = spacy.util.get_lang_class("ug").from_config(saved.config)
    for empty in (same_settings, pipeline(spacy)):
        assert knows(empty.from_bytes(saved.to_bytes()), "zorbat-morbat")


@pytest.mark.parametrize("has_names", [True, False], ids=["today's", "release 1.0"])
@pytest.mark.parametrize("stems", [[], ["zumzum-mumzum"], ["zumzum-mumzum", "zorbat-morbat"]])
def test_settings_given_at_loading_replace_the_saved_ones(spacy, saved, tmp_path, stems, has_names):
    with_stem(tmp_path, "zumzum-mumzum")
    if not has_names:
        (tmp_path / "saved/uyghur_fst/lexicons.json").unlink()
    lexicons = [str(tmp_path / f"{stem}.tsv") for stem in stems]
    loaded = spacy.load(tmp_path / "saved", config={"components.uyghur_fst.lexicons": lexicons})
    assert [stem for stem in ("zumzum-mumzum", "zorbat-morbat") if knows(loaded, stem)] == stems


def test_a_damaged_copy_of_a_lexicon_is_named(spacy, saved, tmp_path):
    (tmp_path / "saved/uyghur_fst/lexicon-0.tsv").write_text("stem\tclass\nzorbat\tnonsense\n", "utf-8")
    with pytest.raises(UyghurError, match=r"the saved copy of .*zorbat-morbat\.tsv:2"):
        spacy.load(tmp_path / "saved")
