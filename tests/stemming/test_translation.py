"""Text with its suffixes apart, and `attach --join`, which turns it back."""

import pytest
from command_line import records, run
from hypothesis import given
from hypothesis import strategies as st
from word_strategies import arabic_words, messy_text, seeded

from uyghur_fst.stemming import TextSegmenter
from uyghur_fst.text.scripts import SCRIPTS
from uyghur_fst.text.spacing import JOINER

TEXT = """\
Balilar 2020-yili «Tarim»ni, (mektep)te we "öy"ge 90%ini 5ke élip keldi.
Rehmet , dostum !

KITABLAR bop partiyisi kitapni mektepdin meydan’gha kitaplirimz ettürüp…öyge,mektepke
—Salam!
"""


@pytest.mark.parametrize(
    ("text", "underlying"),
    [
        ("kitablirimizda.", "kitab +lAr +Imiz +DA ."),
        ("mektepke, öyge, baghqa", "mektep +YA , öy +YA , bagh +YA"),
        ("كىتابلىرىمىزدا؟", "كىتاب +lAr +Imiz +DA ؟"),
        ("мәктәптин", "мәктәп +Din"),
        ("«bahar»ida", "« bahar » +SI +DA"),
        ("40qa 90%i", "40 +YA 90% +SI"),
        ("ئۇ DNAنىڭ", "ئۇ DNA +ning"),
        ("KITABLAR", "KITAB +lAr"),
        ("bop", "bol +p"),
        ("partiyisi", "partiyi +SI"),
        ("öyge , baghqa,öyge", f"öy +YA  , bagh +YA , {JOINER} öy +YA"),
        ("Rehmet!", f"Rehmet {JOINER} !"),
        ("öyge we +ni", f"öy +YA we + {JOINER} ni"),
    ],
)
def test_each_suffix_is_one_symbol(uyghur, text, underlying):
    assert uyghur.underlying(text) == underlying
    assert uyghur.join(underlying) == text


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize("output_format", ["underlying", "joined"])
def test_the_commands_give_the_text_back_as_typed(uyghur, script, output_format):
    text = uyghur.convert(TEXT, script)
    split = run("segment", "--format", output_format, given=text).stdout
    assert split.count(" +") >= 12
    joined = run("attach", "--join", given=split)
    assert (joined.stdout, joined.stderr) == (text, "")


def test_a_very_long_line_comes_back():
    text = 'u "öyge bardi. Andin keldi" , dédi. ' * 4000 + "\n"
    assert (
        run("attach", "--join", given=run("segment", "--format", "underlying", given=text).stdout).stdout
        == text
    )


PIECES = [
    "kitablar",
    "öyge",
    "باردى",
    "DNAنىڭ",
    "iPhoneni",
    "5ke",
    "ni",
    "ىدا",
    "ta",
    *"   +\"'’«»()-—.,،%$\n",
]


@seeded
@given(
    st.lists(
        st.one_of(st.sampled_from(PIECES), st.sampled_from(PIECES), messy_text, arabic_words), max_size=10
    )
)
def test_any_text_comes_back(uyghur, pieces):
    text = "".join(pieces).replace(JOINER, "")
    assert uyghur.join(uyghur.underlying(text)) == text


@pytest.mark.parametrize(
    "word", ["mektepdin", "kitaplirimizda", "ئوقۇغۇچىلارنڭ", "mekteblerde", "oqughuchlarni"]
)
def test_a_misspelled_word_is_not_corrected_on_the_way(uyghur, word):
    segmenter, text = TextSegmenter(uyghur.analyzer), f"biz {word} körduq"
    assert uyghur.join(segmenter.underlying(text)) == uyghur.join(segmenter.joined(text)) == text


@pytest.mark.parametrize(
    ("text", "joined"),
    [
        ("«kitab» +ni 90% +i", "«kitab»ni 90%i"),
        ("« mektep » +gha", "«mektep»ke"),
        ('" öy " +DA ( bagh ) +YA', '"öy"de (bagh)qa'),
        ("«bala» +SI", "«bala»si"),
        ("«meydan» +YA", "«meydan»gha"),
        ("« öy +lAr » +DA", "«öyler»de"),
        ("«bilimimiz» +YA", "«bilimimiz»ge"),
        ("« kel ! » +ni", "«kel!»ni"),
        ("(1990) +DA", "(1990)da"),
        ("%40 +gha 5$ +YA", "%40ke 5$gha"),
        ("بىز 5 +YA NASA +Din", "بىز 5كە NASAدىن"),
        ("биз 1000 +YA", "биз 1000ға"),
    ],
)
def test_a_suffix_agrees_with_the_last_word_that_is_spoken(uyghur, text, joined):
    assert uyghur.join(text) == joined


def test_punctuation_moves_only_on_a_line_with_suffixes(uyghur):
    assert uyghur.join("salam , dost .\nöy +YA , bagh +YA .") == "salam , dost .\nöyge, baghqa."
    assert run("attach", "--join", "--keep-spaces", "« öy » +YA .").stdout == "« öy »ge .\n"


@pytest.mark.parametrize(
    ("text", "joined", "dropped"),
    [
        ("tur +ush +i +i", "turushi", ["+i"]),
        ("kitab +lAr +xyz +DA", "kitablarda", ["+xyz"]),
        ("kitab +ni +lAr +DA", "kitablarda", ["+ni"]),
        ("kitab +ni +DA", "kitabni", ["+DA"]),
        ("mektep +YAn bar +Di", "mektep bardi", ["+YAn"]),
        ("kel +dur +di +di", "keltürdi", ["+di"]),
        ("+lAr +ni kitab", "kitab", ["+lAr", "+ni"]),
        ("öy +YA , +ni", "öyge,", ["+ni"]),
        ("kitab+lAr ++ni +", "kitablarni", ["+"]),
        ("kitab + +ni", "kitabni", ["+"]),
        ("汉字 +ni öy +汉", "汉字 öy", ["+ni", "+汉"]),
        ("kitab" + " +ni" * 200, "kitabni", ["+ni"] * 199),
        ("2 + 2, C++ we +86", "2 + 2, C++ we +86", []),
    ],
)
def test_lenient_joining_keeps_the_longest_chain(uyghur, text, joined, dropped):
    found = []
    assert uyghur.join(text, lenient=True, on_drop=found.append) == joined
    assert found == dropped


@seeded
@given(
    st.lists(
        st.sampled_from(["kitab", "kel", "zorbat", "»", ".", "+", "+lAr", "+Di", "+YA", "+SI", "+x"]),
        max_size=9,
    )
)
def test_lenient_joining_leaves_no_plus(uyghur, symbols):
    assert "+" not in uyghur.join(" ".join(symbols), lenient=True)


def test_the_command_counts_what_it_dropped():
    done = run("attach", "--join", "--lenient", given="kitab +ni +ni +ni\nöy +YA\n+ni\n")
    assert (done.returncode, done.stdout) == (0, "kitabni\nöyge\n\n")
    assert done.stderr == "uyghur-fst: dropped 3 suffixes in 2 lines\n"
    assert run("attach", "--lenient", "kitab+ni").returncode == 2


def test_the_round_trip_and_the_vocabularies_are_measured():
    found = {
        row["figure"]: row for row in records("evaluate", "translation", given=f"öyge baghqa bop\n{JOINER}\n")
    }
    assert found["sentences back"]["percent"] == 50
    assert (found["known words back"]["percent"], found["known words back"]["total"]) == (100, 3)
    assert found["with no spelling hint"]["percent"] == 66.67
    assert [found[name]["vocabulary"] for name in ("words", "surface morphemes", "underlying morphemes")] == [
        4,
        7,
        6,
    ]
