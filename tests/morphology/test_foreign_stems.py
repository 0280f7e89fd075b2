"""Foreign stems, numbers and acronyms behave alike in every command. Suffixes follow the 2009 rules."""

import pytest


@pytest.mark.parametrize(
    ("stem", "suffix", "case", "word", "arabic"),
    [
        ("Clinton", "ning", "Gen", "Clintonning", "Clintonنىڭ"),
        ("Microsoft", "din", "Abl", "Microsofttin", "Microsoftتىن"),
        ("iPhone", "gha", "Dat", "iPhonege", "iPhoneگە"),
        ("NASA", "ge", "Dat", "NASAgha", "NASAغا"),
        ("DNA", "ni", "Acc", "DNAni", "DNAنى"),
        ("Google", "tin", "Abl", "Googledin", "Googleدىن"),
        ("YouTube", "tin", "Abl", "YouTubedin", "YouTubeدىن"),
        ("NATO", "te", "Loc", "NATOda", "NATOدا"),
        ("UNESCO", "ge", "Dat", "UNESCOgha", "UNESCOغا"),
        ("COVID-19", "tin", "Abl", "COVID-19din", "COVID-19دىن"),
        ("MP3", "gha", "Dat", "MP3ke", "MP3كە"),
    ],
)
def test_every_command_cuts_a_foreign_stem_at_the_same_place(uyghur, stem, suffix, case, word, arabic):
    assert str(uyghur.attach(f"{stem}+{suffix}")) == word
    assert str(uyghur.generate(f"{stem}+Noun+A3sg+Pnon+{case}")) == word
    assert str(uyghur.generate(f"{stem}+{case}")) == word
    assert str(uyghur.inflect(f"{stem}ning", case)) == str(uyghur.inflect(stem, case)) == word
    assert str(uyghur.reinflect(f"u {stem}|N+A3sg+Pnon+{case}")[0]) == f"u {word}"
    assert uyghur.convert(word, "arabic") == arabic
    for typed in (word, arabic):
        (stemmed,) = uyghur.stem(typed)
        assert (stemmed.stem.lower(), stemmed.analysis.tags[-1]) == (stem.lower(), case)
        assert not list(uyghur.spell(typed))


@pytest.mark.parametrize(
    ("number", "case", "word"),
    [("1000", "Dat", "1000gha"), ("40", "Dat", "40qa"), ("60", "Loc", "60ta"), ("9:45", "Loc", "9:45te")],
)
def test_every_command_gives_a_number_the_suffix_of_its_spoken_form(uyghur, number, case, word):
    assert str(uyghur.attach(f"{number}+{'ge' if case == 'Dat' else 'de'}")) == word
    assert str(uyghur.generate(f"{number}+Noun+{case}")) == str(uyghur.inflect(number, case)) == word
    assert str(uyghur.reinflect(f"u {number}|N+A3sg+Pnon+{case}")[0]) == f"u {word}"
    assert [(one.stem, one.analysis.tags[-1]) for one in uyghur.stem(word)] == [(number, case)]


@pytest.mark.parametrize(
    ("stem", "suffixes"),
    [
        ("BDT", ["gha", "ge"]),
        ("БДТ", ["ға", "гә"]),
        ("BBC", ["gha", "ge"]),
        ("USB", ["gha", "ge"]),
        ("PDF", ["qa", "ke"]),
        ("АҚШ", ["қа"]),
        ("MICROSOFT", ["qa"]),
    ],
)
def test_an_acronym_that_is_no_syllable_ends_as_the_name_of_its_last_letter(uyghur, stem, suffixes):
    """The news writes ب د ت غا, with the consonant that follows a vowel."""
    assert str(uyghur.attach(f"{stem}+{suffixes[0]}")).removeprefix(stem) in suffixes
    assert str(uyghur.generate(f"{stem}+Dat")).removeprefix(stem) in suffixes


@pytest.mark.parametrize("word", ["Canada", "Corolla", "Circus"])
def test_a_name_that_may_end_in_its_own_letters_is_not_converted(uyghur, word):
    assert uyghur.convert(word, "arabic") == word


@pytest.mark.parametrize(
    ("text", "to", "converted"),
    [
        ("АҚШта", "latin", "AQSHta"),
        ("www.bilim.orgغا", "latin", "www.bilim.orggha"),
        ("ali@mail.orgغا", "cyrillic", "ali@mail.orgға"),
        ("«diwan»i", "arabic", "«دىۋان»ى"),
        ("«باھار»ىدا", "latin", "«bahar»ida"),
        ('"bahar"ini "ini keldi"', "arabic", '"باھار"ىنى "ئىنى كەلدى"'),
        ("youtu.be/bala ni", "arabic", "youtu.be/bala نى"),
        ("ug.wikipedia.org/wiki/كىتاب", "latin", "ug.wikipedia.org/wiki/كىتاب"),
        ("bu y = ax + b bolidu", "arabic", "بۇ y = ax + b بولىدۇ"),
        ("x = by + at bolidu", "arabic", "x = by + at بولىدۇ"),
        ("bit.ly/at?un=1 bar, yoqmu?", "arabic", "bit.ly/at?un=1 بار، يوقمۇ؟"),
        ("(كىتاب)ىنى 5$ىنى", "latin", "(kitab)ini 5$ini"),
        ("БДТға", "latin", "BDTgha"),
        ("бaлa", "latin", "bala"),
        ("ﷲنىڭ", "latin", "allahning"),
        ("at + un = atun", "arabic", "ئات + ئۇن = ئاتۇن"),
    ],
)
def test_a_suffix_is_converted_and_an_address_or_a_formula_is_not(uyghur, text, to, converted):
    assert uyghur.convert(text, to) == converted


@pytest.mark.parametrize(
    "text", ["ئۇ iPhone ۋە Google ئىشلىتىدۇ", "5 км йол", "«باھار»ىدا", "%90 ىنى", "100ge 5m 10km 9:45te"]
)
def test_foreign_words_symbols_and_detached_suffixes_pass(uyghur, text):
    assert not list(uyghur.spell(text))
    assert uyghur.fix_spelling(text).text == text


@pytest.mark.parametrize(("typed", "right"), [("40ge", "40qa"), ("1000ge", "1000gha"), ("5دە", "5تە")])
def test_a_number_with_the_wrong_variant_is_flagged(uyghur, typed, right):
    assert [found.suggestions[0] for found in uyghur.spell(typed)] == [right]


@pytest.mark.parametrize(("word", "stem"), [("Shmit'ke", "shmit"), ("Зорбат'та", "зорбат")])
def test_an_apostrophe_shows_where_a_new_name_ends(uyghur, word, stem):
    assert [one.stem for one in uyghur.stem(word)] == [stem]


def test_an_apostrophe_that_the_spelling_needs_is_kept(uyghur):
    assert uyghur.convert("ügen'gen zorban'gha", "arabic") == "ئۈگەنگەن زوربانغا"
