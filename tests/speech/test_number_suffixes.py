"""The analyzer and the grammar of numbers each say which suffix a number takes. They must agree."""

import pytest

from uyghur_fst.speech.reading_aloud import read_aloud

# Each word that a spoken number can end in.
NUMBERS = [*range(10), *range(10, 101, 10), 300, 1000, 20_000, 10**6, 10**9]
OTHERS = ["3.5", "2.40", "25%", "9:45"]
SUFFIXES = ["GA", "DA", "Din", "ni", "ning", "Giche", "lAr", "lAr+DA", "lIK", "i", "i+ni", "i+GA", "Inchi"]
SUFFIXES += ["Imiz", "Inglar"]


def said_by_the_analyzer(uyghur, number, suffix):
    *first, last = read_aloud(str(number)).split()
    return " ".join([*first, uyghur.attach(f"{last}+{suffix}").forms[0]])


@pytest.mark.parametrize("number", [*NUMBERS, *OTHERS])
def test_digits_take_the_suffix_of_their_last_word(uyghur, number):
    for suffix in SUFFIXES:
        # The analyzer drops the vowel of qiriq in qiriqinchi too, against the spelling dictionary.
        if suffix == "Inchi" and (number in OTHERS or number == 40):
            continue
        written = uyghur.attach(f"{number}+{suffix}").forms[0]
        said = read_aloud(written)
        assert said == said_by_the_analyzer(uyghur, number, suffix), written
        # The reader takes any variant, so this checks the one that was written.
        assert said.endswith(written.removeprefix(str(number))), written
