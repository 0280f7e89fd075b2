"""A suffix on digits agrees with the last word of the number as it is spoken."""

import pytest

from uyghur_fst.text.scripts import SCRIPTS, transliterate

SPOKEN = {
    "0": "nöl",
    "3": "üch",
    "4": "töt",
    "7": "yette",
    "9": "toqquz",
    "10": "on",
    "12": "ikki",
    "60": "atmish",
    "2.5": "besh",
    "9:45": "besh",
    "10:00": "on",
    "3:00": "üch",
    "1100": "yüz",
    "1000": "ming",
    "300,000": "ming",
    "1000000": "milyon",
    "20,000,000": "milyon",
    "1000000000": "milyard",
}


def listed(uyghur, word):
    return [str(analysis) for analysis in uyghur.analyze(word) if not analysis.guessed]


@pytest.mark.parametrize(("digits", "spoken"), SPOKEN.items())
@pytest.mark.parametrize("tags", ["+Dat", "+Loc", "+P3+Acc", "+P1sg", "+Loc^DB+Adj+Rel", "^DB+Adj+Ord+Gen"])
def test_digits_take_the_suffix_of_the_spoken_word(uyghur, digits, spoken, tags):
    in_words = uyghur.generate(f"{spoken}+Num{tags}").forms[0]
    suffix = in_words[len(spoken) :].lstrip("'")
    assert uyghur.generate(f"{digits}+Num{tags}").forms[0] == digits + suffix
    assert f"{digits}+Num{tags}" in listed(uyghur, digits + suffix)


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize(
    ("word", "analysis"),
    [
        ("3ini", "3+Num+P3+Acc"),
        ("66si", "66+Num+P3"),
        ("90%i", "90%+Num+P3"),
        ("10:00da", "10:00+Num+Loc"),
        ("4:00de", "4:00+Num+Loc"),
        ("2027inchi", "2027+Num^DB+Adj+Ord"),
    ],
)
def test_attested_forms(uyghur, script, word, analysis):
    word = transliterate(word, script)
    assert analysis in listed(uyghur, word)
    assert "".join(morpheme.written for morpheme in uyghur.morphemes(word)) == word


@pytest.mark.parametrize("word", ["1000ge", "40ge", "100gha", "1000000ge", "1000000000ge", "6i", "9:45de"])
def test_a_suffix_that_disagrees_gets_no_analysis(uyghur, word):
    assert not listed(uyghur, word)


@pytest.mark.parametrize(
    ("given", "word"), [("1000+ge", "1000gha"), ("6+i", "6si"), ("20+nchi", "20nchi"), ("10+lik", "10luq")]
)
def test_attach(uyghur, given, word):
    assert uyghur.attach(given).forms[0] == word
