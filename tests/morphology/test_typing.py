"""Careless and regional spellings, and foreign stems."""

import pytest


@pytest.mark.parametrize(
    ("typed", "standard"),
    [
        ("aile", "a'ile"),
        ("Jemiyette", "jem'iyette"),
        ("vaqitta", "waqitta"),
        ("жилда", "йилда"),
        ("дунияда", "дуняда"),
        ("Уйғуp", "уйғур"),
        ("cөз", "сөз"),
        ("мәктивидә", "мәктипидә"),
        ("жүриги", "йүрики"),
        ("yaxşi", "yaxshi"),
        ("ÇOÑ", "chong"),
        ("tag\u0306qa", "taghqa"),
        ("مھكتھپكھ", "مەكتەپكە"),
        ("ئاتاـئانا", "ئاتا-ئانا"),
    ],
)
def test_a_loose_reading_says_so_and_is_still_flagged(uyghur, typed, standard):
    analyses = uyghur.analyze(typed)
    assert list(map(str, analyses)) == list(map(str, uyghur.analyze(standard)))
    assert {(analysis.spelling, analysis.guessed) for analysis in analyses} == {("loose", False)}
    assert "".join(morpheme.written for morpheme in uyghur.morphemes(typed)) == standard
    (flagged,) = uyghur.spell(typed)
    assert flagged.suggestions[0].lower() == standard


@pytest.mark.parametrize("word", ["zorvat", "Erdoğan", "façade", "жирбат", "زورھبات"])
def test_a_loose_reading_needs_the_lexicon(uyghur, word):
    assert not uyghur.is_word(word)


@pytest.mark.parametrize(
    ("word", "analysis", "morphemes"),
    [
        ("RNAنىڭ", "RNA+Noun+A3sg+Pnon+Gen", ["RNA", "نىڭ"]),
        ("GDPسى", "GDP+Noun+A3sg+P3+Nom", ["GDP", "سى"]),
        ("iPhoneларда", "iPhone+Noun+A3pl+Pnon+Loc", ["iPhone", "лар", "да"]),
        ("PDFke", "PDF+Noun+A3sg+Pnon+Dat", ["PDF", "ke"]),
        ("Microsoft'tin", "Microsoft+Noun+A3sg+Pnon+Abl", ["Microsoft'", "tin"]),
        ("COVID-19-ni", "COVID-19+Noun+A3sg+Pnon+Acc", ["COVID-19-", "ni"]),
    ],
)
def test_a_foreign_stem_keeps_its_letters_and_gets_tags(uyghur, word, analysis, morphemes):
    (token,) = uyghur.analyze_text(word)
    assert (str(token.analyses[0]), token.known) == (analysis, False)
    assert [morpheme.written for morpheme in uyghur.morphemes(word)] == morphemes


@pytest.mark.parametrize("word", ["RNAكىتاب", "Microsoft's", "a.org/كە"])
def test_what_is_no_suffix_gets_no_tags(uyghur, word):
    assert uyghur.analyze(word) == ()


def test_a_tatweel_between_known_words_is_a_hyphen(uyghur):
    assert [token.word for token in uyghur.analyze_text("مەكتەپكەـباردىم كىتابـلار")] == [
        "مەكتەپكە",
        "ـ",
        "باردىم",
        "كىتابـلار",
    ]
    assert uyghur.analyze("2010ـيىلى") == uyghur.analyze("2010-يىلى")
