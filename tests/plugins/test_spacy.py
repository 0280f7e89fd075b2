"""spaCy finds the language and the component by itself, and they answer as `tag` does."""

import pickle
import shutil
import subprocess
import sys

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from places import FIXTURES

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


def test_it_has_the_tokens_of_tag(uyghur):
    text = "ata-ana  kitab-zumzum 2010-yili «diwan»i"
    tokens = [token.text for token in spacy.blank("ug")(text) if not token.is_space]
    assert tokens == [token.word for sentence in uyghur.tag(text) for token in sentence]
    assert tokens[:4] == ["ata-ana", "kitab", "-", "zumzum"]
