"""Numbers and abbreviations in words. The expected readings are model-labelled."""

import random
import re

import pytest
from command_line import run

from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import load
from uyghur_fst.speech.reading_aloud import NumberReader, read_aloud
from uyghur_fst.text.scripts import script_of, transliterate

READINGS = {
    # cardinals and grouped digits
    "0": "nöl",
    "100": "yüz",
    "150": "bir yüz ellik",
    "1001": "bir ming bir",
    "2000 adem": "ikki ming adem",
    "58dukan": "ellik sekkiz dukan",
    "3000000007": "üch milyard yette",
    "1,500,000": "bir milyon besh yüz ming",
    "1 500 000": "bir milyon besh yüz ming",
    "1.500.000": "bir milyon besh yüz ming",
    "10.000": "on ming",
    "½": "ikkidin bir",
    "2015 300 adem": "ikki ming on besh üch yüz adem",
    "007": "nöl nöl yette",
    "13912345678": "bir üch toqquz bir ikki üch töt besh alte yette sekkiz",
    "+86 138 1234": "pilus sekkiz alte-bir üch sekkiz-bir ikki üch töt",
    "+77012345678": "pilus yette yette nöl bir ikki üch töt besh alte yette sekkiz",
    "+100 000 000": "pilus bir yüz milyon",
    # ordinals
    "1964-yili": "bir ming toqquz yüz atmish tötinchi yili",
    "1975 – yili": "bir ming toqquz yüz yetmish beshinchi yili",
    "6- sinip": "altinchi sinip",
    "6nchi": "altinchi",
    "6-inchi": "altinchi",
    "4ünchi": "tötinchi",
    "10-unchi": "oninchi",
    "40-yil": "qiriqinchi yil",
    "90-yillar": "toqsininchi yillar",
    "4-din": "tötinchidin",
    "8-, 9-künliri": "sekkizinchi, toqquzinchi künliri",
    "2015 yili 5 mart": "ikki ming on beshinchi yili beshinchi mart",
    "5-ayning30-küni": "beshinchi ayning ottuzinchi küni",
    # decimals, fractions and per cent
    "3.5 métir": "üch pütün ondin besh métir",
    "0.05": "nöl pütün yüzdin besh",
    "12,345.6": "on ikki ming üch yüz qiriq besh pütün ondin alte",
    "2/3": "üchtin ikki",
    "3/2": "üchtin ikki",
    "7/30": "ottuzdin yette",
    "%25": "yigirme besh pirsent",
    "25 %": "yigirme besh pirsent",
    "%70-80": "yetmish-seksen pirsent",
    # dates, times, scores and ranges
    "2015-10-21": "ikki ming on beshinchi yili oninchi ayning yigirme birinchi küni",
    "01.05.2000-yili": "birinchi may ikki minginchi yili",
    "9:45te": "toqquz qiriq beshte",
    "09:05": "toqquz nöl besh",
    "7:00-8:00 de": "yette-sekkizde",
    "3:1": "üchke bir",
    "15 ~ 20 minut": "on besh-yigirme minut",
    "10-15 minut": "on-on besh minut",
    "7-8-künliri": "yette-sekkizinchi künliri",
    # suffixes
    "40qa": "qiriqqa",
    "40ge": "qiriqqa",
    "10gha": "on'gha",
    "6ge": "altige",
    "15 din": "on beshtin",
    "%90 i": "toqsan pirsenti",
    "%40qa": "qiriq pirsentke",
    "2eylen": "ikkiylen",
    "3imiz": "üchimiz",
    "2miz": "ikkimiz",
    "3inglar": "üchünglar",
    "5mu": "beshmu",
    "5 mu yer": "besh mu yer",
    "6 kala": "alte kala",
    # abbreviations
    "b d t ning": "birleshken döletler teshkilatining",
    "sh u a r da": "shinjang uyghur aptonom rayonida",
}
# These have Latin letters that stay Latin in any script.
UNITS = {
    "$5 milyon": "besh milyon dollar",
    "20€": "yigirme yawro",
    "5kmgha": "besh kilométirgha",
    "3-5 ming km": "üch-besh ming kilométir",
    "60 km/h": "sa'itige atmish kilométir",
    "20 m²": "yigirme kiwadrat métir",
    "-5°C": "minus besh sélsiye giradus",
    "1.5 mln adem": "bir pütün ondin besh milyon adem",
    "5 tal": "besh tal",
    "BDTgha": "birleshken döletler teshkilatigha",
    "5-May": "beshinchi May",
}
STAYS = [
    "5²",
    "3½",
    "MH370",
    "B-29",
    "3D",
    "mp3",
    "4.4.2",
    "192.168.0.1",
    "6506/7",
    "http://a.com/12",
    "%5d",
    "a2.txt",
]
ONES = ["nöl", "bir", "ikki", "üch", "töt", "besh", "alte", "yette", "sekkiz", "toqquz"]
TENS = ["on", "yigirme", "ottuz", "qiriq", "ellik", "atmish", "yetmish", "seksen", "toqsan"]
VALUES = {word: n for n, word in enumerate(ONES)} | {word: 10 * n for n, word in enumerate(TENS, 1)}
SCALES = {"ming": 10**3, "milyon": 10**6, "milyard": 10**9}


@pytest.mark.parametrize(("written", "said"), [*READINGS.items(), *UNITS.items()])
def test_readings(written, said):
    assert read_aloud(f"bu {written}.") == f"bu {said}."


@pytest.mark.parametrize("script", ["arabic", "cyrillic"])
def test_every_script_reads_alike(script):
    def in_script(words):
        return re.sub("[a-zéöü']+", lambda word: transliterate(word[0], script), f"bu {words}")

    for written, said in READINGS.items():
        assert read_aloud(in_script(written)) == in_script(said)


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("٦-سىنىپ", "ئالتىنچى سىنىپ"),
        ("۲۵٪", "يىگىرمە بەش پىرسەنت"),
        ("3ـــ 4 ئاي", "ئۈچ-تۆت ئاي"),
        ("5 ـ ئاي", "بەشىنچى ئاي"),
        ("بۇ -12 نۆۋەتلىك", "بۇ ئون ئىككىنچى نۆۋەتلىك"),
        ("بۇ -5 گىرادۇس", "بۇ مىنۇس بەش گىرادۇس"),
        ("2GB غا", "ئىككى گىگابايتقا"),
        ("بۇ iPhone 6 ئىدى", "بۇ iPhone ئالتە ئىدى"),
        ("سائەت8دە", "سائەت سەككىزدە"),
        ("ئاي\n12", "ئاي\nئون ئىككى"),
        ("3,5 км", "үч пүтүн ондин бәш километир"),
        ("3,4 ayda", "üch, töt ayda"),
        ("1\t500", "bir\tbesh yüz"),
        ("M. B. Ehmet", "M. B. Ehmet"),
        ("x b d t", "x b d t"),
    ],
)
def test_ways_of_typing(written, said):
    assert read_aloud(written) == said


def value_of(words):
    total = group = 0
    for word in words.split():
        if word in SCALES:
            total, group = total + (group or 1) * SCALES[word], 0
        else:
            group = (group or 1) * 100 if word == "yüz" else group + VALUES[word]
    return total + group


def test_the_words_of_a_cardinal_add_up_to_it():
    chance = random.Random(1)
    sparse = ["".join(chance.choices("00001159", k=chance.randint(1, 10))) for _ in range(1000)]
    for number in [*range(1200), *map(int, sparse)]:
        assert value_of(read_aloud(str(number))) == value_of(read_aloud(f"{number:,}")) == number


def test_the_lightest_reading_has_no_rival():
    for written in [*READINGS, *UNITS]:
        weights = [weight for _, weight in load("numbers-latin").lookup(written)]
        assert len(weights) < 2 or weights[0] < weights[1], written


def test_every_unit_is_read():
    for unit in table("units"):
        for sign in unit["written"].split(","):
            script = script_of(sign) or "latin"
            said = [
                transliterate(word, script) for word in f"bu {unit['rate']} ikki {unit['spoken']}".split()
            ]
            assert read_aloud(f"{said[0]} 2 {sign}").split() == said


@pytest.mark.parametrize("written", STAYS)
def test_what_cannot_be_read_is_left_and_counted(written):
    reader = NumberReader()
    assert reader.edits(f"bu {written} idi") == []
    assert reader.unread == 1


def test_long_runs_are_left():
    for line in ["1" * 50_000, "1." * 50_000, "b " * 50_000]:
        assert read_aloud(line) == line


def test_the_command_keeps_lines_and_reports_what_it_left():
    done = run("pronounce", "--format", "words", given="MH370 we 2 adem\r\n\n3D")
    assert (done.returncode, done.stdout) == (0, "MH370 we ikki adem\r\n\n3D")
    assert done.stderr == "uyghur-fst: 2 numbers were left unread, such as MH370\n"


def test_a_document_keeps_its_markup():
    done = run("pronounce", "--format", "words", "--input-format", "html", '<h1 id="5">5 adem</h1>')
    assert (done.stdout, done.stderr) == ('<h1 id="5">besh adem</h1>\n', "")


def test_another_script():
    done = run("pronounce", "--format", "words", "--script", "arabic", "bu 6-sinip")
    assert done.stdout == "بۇ ئالتىنچى سىنىپ\n"
