"""Commonly misspelled stems. The standard forms are headwords of the 2009 spelling dictionary."""

import pytest
from places import ROOT

from uyghur_fst.resources.tables import read_table
from uyghur_fst.resources.transducers import load
from uyghur_fst.text.scripts import SCRIPTS, transliterate


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize(
    ("typed", "standard"), [("xoshal", "xushal"), ("dewirning", "dewrning"), ("wastisi", "wasitisi")]
)
def test_it_is_analyzed_as_the_standard_stem_and_still_flagged(uyghur, script, typed, standard):
    word = transliterate(typed, script)
    found = uyghur.analyze(word, "latin")
    assert [(str(one), one.spelling) for one in found] == [
        (str(one), "corrected") for one in uyghur.analyze(standard)
    ]
    assert next(uyghur.spell(word, script="latin")).suggestions[0] == standard
    assert next(uyghur.stem(word, script="latin")).analysis == found[0]
    assert uyghur.convert(word, "latin") == typed


def test_each_row_leads_from_no_word_to_a_listed_stem(uyghur):
    for row in read_table(ROOT / "lexicons/misspelled-stems.tsv"):
        assert not uyghur.analyzer.is_listed(row["misspelled"]), row
        assert row["stem"] in [one.lemma for one in uyghur.analyze(row["misspelled"]) if not one.guessed], row


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize(
    ("typed", "standard"),
    [
        ("mihri", "méhri"),
        ("wastisi", "wasitisi"),
        ("xoshalliqtin", "xushalliqtin"),
        ("moshuning", "mushuning"),
        ("neziriyisi", "nezeriyesi"),
    ],
)
def test_a_misspelled_stem_obeys_the_sound_rules_and_stays_out_of_the_analyzer(script, typed, standard):
    typed, standard = transliterate(typed, script), transliterate(standard, script)
    analyzer, misspelled = load(f"analyzer-{script}"), load(f"misspelled-analyzer-{script}")
    assert misspelled.lookup(typed)[0] == analyzer.lookup(standard)[0]
    assert not analyzer.lookup(typed)
