import pytest
from hypothesis import given
from hypothesis import strategies as st
from word_strategies import arabic_words, messy_text, seeded

from uyghur_fst import Uyghur
from uyghur_fst.errors import UyghurError
from uyghur_fst.resources.transducers import load
from uyghur_fst.text.scripts import (
    MAX_READINGS,
    SCRIPTS,
    Script,
    clean_words,
    readings,
    script_of,
    transliterate,
    words_with_no_loose_reading,
)

convert_text = Uyghur().convert

SPELLINGS = [
    ("ئۇيغۇر", "uyghur", "уйғур"),
    ("ياخشى", "yaxshi", "яхши"),
    ("يۇرت", "yurt", "юрт"),
    ("دۇنيا", "dunya", "дуня"),
    ("سائەت", "sa'et", "саәт"),
    ("مۇئەللىم", "mu'ellim", "муәллим"),
    ("دۇئا", "du'a", "дуа"),
    ("قۇرئان", "qur'an", "қуръан"),
    ("تۇەن", "tuen", "туән"),
    ("يۈەن", "yüen", "йүән"),
    ("گۇاڭدۇڭ", "guangdung", "гуаңдуң"),
    ("مەيدانغا", "meydan'gha", "мәйданға"),
    ("ئەنگلىيە", "en'gliye", "әнглийә"),
    ("ئىسھاق", "is'haq", "исһақ"),
    ("ئاتا-ئانا", "ata-ana", "ата-ана"),
    ("5-ئايدا", "5-ayda", "5-айда"),
]


@pytest.mark.parametrize("spellings", SPELLINGS)
def test_each_spelling_converts_to_the_others(spellings: tuple[str, str, str]) -> None:
    for word in spellings:
        assert tuple(transliterate(word, script) for script in SCRIPTS) == spellings


@seeded
@given(arabic_words)
def test_conversion_loses_nothing(word: str) -> None:
    latin, cyrillic = transliterate(word, "latin"), transliterate(word, "cyrillic")
    assert (script_of(latin), script_of(cyrillic)) == ("latin", "cyrillic")
    assert transliterate(latin, "arabic") == transliterate(cyrillic, "arabic") == word
    assert transliterate(latin, "cyrillic") == cyrillic


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        ("\u200fكىتاب\u200c", "كىتاب"),
        ("كىتاب\u0640\u0640لار", "كىتابلار"),
        ("كى\u00adتاب", "كىتاب"),
        ("\u06a9ىتاب", "كىتاب"),
        ("\ufedb\ufbe9\ufe98\ufe8e\ufe8f", "كىتاب"),
        ("\ufbea\ufe97\ufefc\ufead", "ئاتلار"),
        ("ي\u0654ات", "ئات"),
        ("م\u0647كت\u0647پ", "مەكتەپ"),
        ("ش\u0647\u0647\u0647ر", "شەھەر"),
        ("\u0647\u0647مم\u0647", "ھەممە"),
        ("تۇ\u0647ن", "تۇەن"),
        ("\u06ccاخش\u06cc", "ياخشى"),
        ("٢٠٢٦\u2011يىلى", "2026-يىلى"),
        ("KÖZÜM", "közüm"),
        ("ko\u0308zu\u0308m", "közüm"),
        ("jënim", "jénim"),
        ("meydan’gha", "meydan'gha"),
        ("Уи\u0306ғур", "уйғур"),
        ("мəктəп", "мәктәп"),
    ],
)
def test_typed_words_are_cleaned(typed: str, clean: str) -> None:
    assert readings(typed)[0] == clean


@pytest.mark.parametrize("word", ["Microsoft", "very", "中国", "www.a.org", "GDPسى", "-", "", "a" * 101])
def test_foreign_words_have_no_reading(word: str) -> None:
    assert readings(word) == []


def test_a_run_of_ambiguous_letters_has_few_readings() -> None:
    assert len(readings("ب\u0647" * 50)) == MAX_READINGS


@seeded
@given(st.from_regex(clean_words(), fullmatch=True))
def test_the_shortcut_agrees_with_the_normalizer(word: str) -> None:
    assert load(f"normalizer-{script_of(word)}").outputs(word) == [word]


@seeded
@given(st.from_regex(words_with_no_loose_reading(), fullmatch=True))
def test_the_shortcut_agrees_with_the_loose_reader(word: str) -> None:
    assert load("loose-arabic").outputs(word) == [word]


@pytest.mark.parametrize(
    ("text", "to", "expected"),
    [
        ("يېڭى، ياخشى؟", "latin", "yéngi, yaxshi?"),
        ("yéngi, yaxshi?\r\n3.5 1,000", "arabic", "يېڭى، ياخشى؟\r\n3.5 1,000"),
        ("Yaxshi UYGHUR Ata-Ana", "cyrillic", "Яхши УЙҒУР Ата-Ана"),
        ("Шәһәр, ШӘҺӘР", "latin", "Sheher, SHEHER"),
        ("meydangha", "arabic", "مەيدانغا"),
        ("Aqsu'da", "arabic", "ئاقسۇدا"),
        ("объект", "latin", "obyékt"),
        ("GDPسى", "latin", "GDPsi"),
        ("\x1b[32mköz\x1b[0m", "cyrillic", "\x1b[32mкөз\x1b[0m"),
        ("م\u0647كت\u0647پ", "arabic", "مەكتەپ"),
    ],
)
def test_text_is_converted(text: str, to: Script, expected: str) -> None:
    assert convert_text(text, to) == expected


def test_foreign_text_is_left_alone() -> None:
    text = "iPhone Microsoft https://a.org/b?q=1,2 ali@mail.org uyghur.com 中国 🙂 " + "a" * 101
    assert convert_text(text, "arabic") == text


def test_the_lexicon_chooses_among_readings() -> None:
    assert convert_text("م\u0647ر\u0647\u0647م\u0647ت", "latin") == "merhemet"
    assert convert_text("künge", "arabic") == "كۈنگە"
    assert convert_text("بۇ بىر يېڭى Windows kitab", "cyrillic") == "бу бир йеңи Windows китаб"


def test_an_unknown_script_is_named() -> None:
    with pytest.raises(UyghurError, match="greek"):
        convert_text("kitab", "greek")  # type: ignore[arg-type]


@seeded
@given(messy_text, st.sampled_from(SCRIPTS))
def test_any_text_keeps_its_spaces_and_lines(text: str, to: Script) -> None:
    assert list(filter(str.isspace, convert_text(text, to))) == list(filter(str.isspace, text))
