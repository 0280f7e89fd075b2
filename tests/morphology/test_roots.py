"""Roots. The expected ones are those of the Explanatory Dictionary's entries."""

import pytest
from places import ROOT

from uyghur_fst.morphology.lexicon import read_lexicon
from uyghur_fst.morphology.roots import root_of, voices_of


@pytest.mark.parametrize(
    ("lemma", "root", "voices"),
    [
        ("qilin", "qil", ("Pass",)),
        ("yézil", "yaz", ("Pass",)),
        ("oqut", "oqu", ("Caus",)),
        ("östürül", "ös", ("Caus", "Pass")),
        ("körset", "kör", ("Caus",)),
        ("yuyun", "yu", ("Refl",)),
        ("tonushtur", "tonu", ("Recip", "Caus")),
        ("يېزىل", "ياز", ("Pass",)),
        ("кәлтүр", "кәл", ("Caus",)),
        ("oltur", "oltur", ()),
        ("qayt", "qayt", ()),
        ("érish", "érish", ()),
        ("zorbatil", "zorbatil", ()),
    ],
)
def test_the_root_and_voices_of_a_verb(lemma, root, voices):
    assert (root_of(lemma, "Verb"), voices_of(lemma, "Verb")) == (root, voices)


def test_only_a_verb_has_another_root():
    assert (root_of("urush", "Verb"), root_of("urush", "Noun")) == ("ur", "urush")


def test_every_base_is_a_listed_verb():
    verbs = read_lexicon(ROOT / "lexicons" / "verbs.tsv", "Verb")
    assert {verb.base for verb in verbs if verb.base} <= {verb.stem for verb in verbs}
