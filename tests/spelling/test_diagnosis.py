"""The one line about a text that is mostly unknown."""

import pytest
from command_line import run

from uyghur_fst import Uyghur
from uyghur_fst.spelling.diagnosis import Sample
from uyghur_fst.spelling.speller import Speller

SPELLER = Speller(Uyghur().analyzer)
TEXT = "بالىلار بۈگۈن مەكتەپتىن كەلدى، ئۇلار يېڭى كىتابلارنى ئوقۇدى.\n" * 6
ENGLISH = "The children came home from school today and read their books.\n" * 6


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Oⱪuƣuqilar bügün məktəptin kəldi, yahxi xəⱨərni kɵrdi.\n" * 6, "Yéngi Yéziq"),
        (TEXT[::-1], "reversed"),
        (TEXT.translate(str.maketrans("ىۇەڭې", "عذةثص")), "legacy font"),
        ("\ue001\ue002\ue003 \ue004\ue001\ue005\ue002 " * 20, "legacy font"),
        (TEXT.encode().decode("latin-1"), "utf-8 that was read as cp1252; check --encoding"),
        (TEXT.encode().decode("cp1256"), "utf-8 that was read as cp1256"),
        (ENGLISH, "another language"),
        ("هذا نص باللغة العربية وقد كتب من أجل الاختبار في المدرسة\n" * 6, "another language"),
    ],
    ids=range(8),
)
def test_the_likely_cause_is_named(text, cause):
    assert cause in SPELLER.diagnose(text)


@pytest.mark.parametrize(
    "text", [TEXT, "", "short and foreign", "1 22 333 " * 30, ENGLISH * 20 + TEXT * 100], ids=range(5)
)
def test_nothing_is_said_of_a_short_or_mostly_known_text(text):
    assert SPELLER.diagnose(text) is None


def test_the_sample_is_small_and_even():
    sample = Sample()
    for number in range(0, 9000, 3):
        sample.add(f"{number} {number + 1} {number + 2}")
    assert list(map(int, sample.words)) == list(range(0, 9000, 32))


@pytest.mark.parametrize("option", ["--suggestions=0", "--fix"])
def test_the_command_says_it_once(option):
    done = run("spell", option, given=ENGLISH * 3)
    assert done.stderr.startswith("<stdin>: about ")
    assert done.stderr.count("\n") == 1
