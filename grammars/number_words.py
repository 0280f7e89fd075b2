"""The words for numbers in digits, in Latin script. numbers.py builds its expressions from these."""

from pynini import accep, cross, union
from pynini.lib.pynutil import delete, insert

from grammars.alphabet import DIGITS
from grammars.notation import Fst, cascade, one_of, table

ONES = ["nöl", "bir", "ikki", "üch", "töt", "besh", "alte", "yette", "sekkiz", "toqquz"]
TENS = ["on", "yigirme", "ottuz", "qiriq", "ellik", "atmish", "yetmish", "seksen", "toqsan"]
SCALES = ["ming", "milyon", "milyard", "tirilyon"]
# Said without bir when nothing else follows. Compare 150, bir yüz ellik.
WITHOUT_BIR = {"100": "yüz", "1000": "ming", "100000": "yüz ming"}
# What one, two and more decimal places are parts of.
DECIMAL_PLACES = ["ondin", "yüzdin", "mingdin", "on mingdin", "yüz mingdin", "milyondin"]

digit = one_of(DIGITS)
space = insert(" ")
zero = delete("0")
any_one = table(dict(zip(DIGITS, ONES, strict=True)))
one = table(dict(zip(DIGITS[1:], ONES[1:], strict=True)))
ten = table(dict(zip(DIGITS[1:], TENS, strict=True)))

# Each of these starts with a digit other than 0. The padded ones may start with zeros, but are not all zeros.
two_digits = (ten + (zero | space + one)).optimize()
two_padded = (two_digits | zero + one).optimize()
three_digits = (one + insert(" yüz") + (zero + zero | space + two_padded)).optimize()
three_padded = (three_digits | zero + two_padded).optimize()
below_thousand = union(one, two_digits, three_digits).optimize()


def in_thousands(separator: Fst, scales: list[str] = SCALES) -> Fst:
    """Numbers from 1000 up, with this between the groups of three digits. A group of zeros is silent."""
    numbers, lower_groups, name = [], accep(""), accep("")
    for scale in scales:
        lower_groups = (separator + (delete("000") | space + three_padded + name) + lower_groups).optimize()
        name = insert(f" {scale}")
        numbers.append(name + lower_groups)
    return (below_thousand + union(*numbers)).optimize()


def between(first: int, last: int) -> Fst:
    """The cardinals of this range."""
    return cascade(one_of(map(str, range(first, last + 1))), cardinal)


def up_to(places: int) -> Fst:
    """The cardinals of at most so many digits."""
    return cascade(digit ** (1, places), cardinal)


ungrouped = union(cross("0", ONES[0]), below_thousand, in_thousands(accep("")))
cardinal = (cascade(digit.plus - one_of(WITHOUT_BIR), ungrouped) | table(WITHOUT_BIR)).optimize()
digit_by_digit = (any_one + (space + any_one).star).optimize()


def decimal_part(most_places: int) -> Fst:
    """3.5 is üch pütün ondin besh: three whole, and five out of ten."""
    parts = [
        insert(f" pütün {name} ") + cascade(digit**places, zero.star + cardinal)
        for places, name in enumerate(DECIMAL_PLACES[:most_places], 1)
    ]
    return union(*parts).optimize()
