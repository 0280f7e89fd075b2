"""From English to stems."""

import shlex

import pytest
from command_line import records, run


@pytest.mark.parametrize(
    ("english", "lemma", "pos"),
    [
        ("book", "kitab", "Noun"),
        ("Books", "kitab", "Noun"),
        ("to come", "kel", "Verb"),
        ("arrive", "kel", "Verb"),
        ("go out", "chiq", "Verb"),
        ("nose", "burun", "Noun"),
        ("we", "biz", "Pron"),
    ],
)
def test_the_commonest_stem_comes_first(uyghur, english, lemma, pos):
    first = uyghur.lookup(english)[0]
    assert (first.lemma, first.pos) == (lemma, pos)


def test_a_phrasal_verb_is_found_and_has_a_paradigm(uyghur):
    (found,) = (stem for stem in uyghur.lookup("announce") if stem.lemma == "élan qil")
    assert uyghur.paradigm(found.lemma, found.pos)[0].meaning == found.meaning


@pytest.mark.parametrize("english", ["", "  ", "(", ".*", "boo k", "qqqq"])
def test_what_is_no_meaning_finds_nothing(uyghur, english):
    assert uyghur.lookup(english) == ()


def test_each_line_is_looked_up():
    assert records("lookup", "--script", "arabic", "--limit", "1", given="book\n\nqqqq\nnose\n") == [
        {"input": "book", "lemma": "كىتاب", "pos": "Noun", "meaning": "book"},
        {"input": "nose", "lemma": "بۇرۇن", "pos": "Noun", "meaning": "nose"},
    ]


def test_the_text_leads_to_the_paradigm():
    done = run("lookup", "book", "qqqq")
    *_, hint, nothing = done.stdout.splitlines()
    assert (done.returncode, nothing) == (0, "qqqq: no stem has this meaning")
    assert "kitablirimizdin" in run(*shlex.split(hint.partition("uyghur-fst")[2])).stdout
