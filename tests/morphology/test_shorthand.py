"""`generate` without the default tags, and in the abbreviations of a gloss."""

import pytest

from uyghur_fst import NoFormError, Uyghur


@pytest.mark.parametrize(
    ("analysis", "form"),
    [
        ("kitab+Noun", "kitab"),
        ("kitab+Noun+Dat", "kitabqa"),
        ("kitab+Noun+P1sg", "kitabim"),
        ("kitab+Noun+A3pl+Loc^DB+Adj+Rel", "kitablardiki"),
        ("kichik+Noun+Acc", "kichikni"),
        ("ürümchi+Prop+Dat", "ürümchige"),
        ("u+Pron+Dem+Gen", "uning"),
        ("kel+Verb+Past+A1sg", "keldim"),
        ("kelmek+Verb+Able+Pres+A1sg", "kéleleymen"),
        ("kel+Verb^DB+Noun+Ger+P3+Acc", "kélishini"),
        ("yüz ber+Verb+Past+A3sg", "yüz berdi"),
        ("kel+Verb^DB+Adj+PastPart i+Verb+Cop+Past+A1sg", "kelgen idim"),
        ("مەكتەپ+Noun+Abl", "مەكتەپتىن"),
    ],
)
def test_the_default_tags_may_be_left_out(uyghur, analysis, form):
    made = uyghur.generate(analysis)
    assert (made.input, made.forms[0], made.guessed) == (analysis, form, False)


@pytest.mark.parametrize(
    ("analysis", "form"),
    [
        ("kitab+PL+1PL.POSS+ABL", "kitablirimizdin"),
        ("kitab+Noun+PL+Dat", "kitablargha"),
        ("kitab+pl+dat", "kitablargha"),
        ("kitab+3SG.POSS", "kitabi"),
        ("kel+PST+1SG", "keldim"),
        ("kel+NEG+PST.2POL", "kelmidingiz"),
        ("kel+PST", "keldi"),
        ("kelmek+PROG+PRS+1PL", "kéliwatimiz"),
        ("kel+PST.PTCP+NMLZ+3.POSS+ACC", "kelgenlikini"),
        ("kel+CAUS+PST", "keltürdi"),
        ("yaz+PASS+PST", "yézildi"),
        ("men+DAT", "manga"),
        ("u+PL+GEN", "ularning"),
        ("kichik+CMPR", "kichikrek"),
        ("at+PL", "atlar"),
        ("at+PST", "atti"),
        ("yüz ber+PST", "yüz berdi"),
        ("китаб+PL", "китаблар"),
    ],
)
def test_a_gloss_s_abbreviations_stand_for_tags(uyghur, analysis, form):
    made = uyghur.generate(analysis)
    assert (made.forms[0], made.guessed) == (form, False)


@pytest.mark.parametrize(
    ("analysis", "form"),
    [("zorbat+DAT", "zorbatqa"), ("zorbat+PST+1SG", "zorbattim"), ("DNA+GEN", "DNAning")],
)
def test_the_tags_tell_the_class_of_an_unlisted_stem(uyghur, analysis, form):
    made = uyghur.generate(analysis)
    assert (made.forms[0], made.guessed) == (form, True)


def test_a_user_s_stem_keeps_its_flags():
    made = Uyghur(stems=[("zirbit", "noun", "front")]).generate("zirbit+PL")
    assert (made.forms, made.guessed) == (("zirbitler",), False)


@pytest.mark.parametrize(
    ("analysis", "fault", "valid", "not_valid"),
    [
        ("kitab+Noun+Past", "misplaced tag '+Past' after +Noun", "+Dat", "+Past"),
        ("kitab+Noun+Dat+A3pl", "misplaced tag '+A3pl' after +Noun+Dat", "+Add", "+Abl"),
        ("kitab+Nuon+Dat", "unknown tag '+Nuon' after the lemma", "+Noun", "+Verb"),
        ("kel+Verb+Past", "a tag is missing after +Verb+Past", "+A1sg", "+Pres"),
        ("kitab+ABL+PL", "misplaced tag '+PL' after +ABL", "+ADD", "+DAT"),
        ("kitab+PST", "misplaced tag '+PST' after the lemma", "+1PL.POSS", "+PRS"),
        ("kel+PST+4SG", "unknown tag '+4SG' after +PST", "+1SG", "+A1sg"),
        ("kel+IMP", "a tag is missing after +IMP", "+2SG", "+PST"),
        # These tags are in order, but not on this stem.
        ("men+Pron+Pers+A2sg+Dat", "misplaced tag '+A2sg' after +Pron+Pers", "+A1sg", "+A2sg"),
        (
            "qil+Verb^DB+Verb+Refl+Pos+Past+A1sg",
            "misplaced tag '+Refl' after +Verb^DB+Verb",
            "+Pass",
            "+Refl",
        ),
    ],
)
def test_the_message_names_the_tag_at_fault_and_what_could_stand_there(
    uyghur, analysis, fault, valid, not_valid
):
    with pytest.raises(NoFormError) as raised:
        uyghur.generate(analysis)
    said, offered = str(raised.value).split("; valid there: ")
    assert said == fault
    assert valid in offered.split() and not_valid not in offered.split()


def test_a_very_long_analysis_gets_a_short_message(uyghur):
    with pytest.raises(NoFormError) as raised:
        uyghur.generate("kitab" + "+PL.ABL" * 10_000)
    assert len(str(raised.value)) < 200
