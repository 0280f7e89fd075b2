"""From a written numeric expression or abbreviation, with any suffix, to the words that are said.

The rules write Latin script, with suffixes in archiphonemes. number_suffixes.py spells those, and the result
is put into each script. Where two rules read the same text, the lighter one wins.
"""

from collections.abc import Callable, Iterable
from pathlib import Path

from pynini import cross, union
from pynini.lib.pynutil import add_weight, delete, insert

from grammars.alphabet import DIGITS, VOWELS
from grammars.notation import Fst, cascade, kept, one_of, table
from grammars.number_suffixes import (
    ABLATIVE,
    DATIVE,
    LETTERS,
    ORDINAL,
    read_after_hyphen,
    read_apart,
    read_suffixes,
    spell_suffixes,
)
from grammars.number_words import (
    DECIMAL_PLACES,
    SCALES,
    between,
    cardinal,
    decimal_part,
    digit,
    digit_by_digit,
    in_thousands,
    space,
    two_digits,
    up_to,
    zero,
)
from grammars.scripts import DECODERS, WRITERS, decode_latin, write_latin
from grammars.syllables import LETTERS as SCRIPT_LETTERS
from uyghur_fst.resources.tables import Row, read_table
from uyghur_fst.text.characters import TATWEEL

UNITS = read_table(Path("grammars/tables/units.tsv"))
ABBREVIATIONS = read_table(Path("grammars/tables/abbreviations.tsv"))
# fmt: off
MONTHS = [
    "yanwar", "féwral", "mart", "aprél", "may", "iyun",
    "iyul", "awghust", "séntebir", "öktebir", "noyabir", "dékabir",
]
# fmt: on
# The beginnings of the words that a negative number counts.
BELOW_ZERO = ["giradus", "gradus", "sélsiye", "séltsiye", "métir", "pirsent"]

# Other ways to type the signs that the rules read. Each digit here adds much to the transducer's size.
DASHES = dict.fromkeys("\N{EN DASH}\N{EM DASH}", "-")
IN_ARABIC_SCRIPT = {**dict(zip("٠١٢٣٤٥٦٧٨٩", DIGITS, strict=True)), "٫": ".", "٬": ",", TATWEEL: "-"}
WORD = "[word]"  # what follows is a word of the text, which is copied as typed

gap = delete(" ").ques
dash = gap + delete("-") + gap
to = gap + cross(one_of("-~"), "-") + gap


def signs_of(unit: Row) -> list[str]:
    return unit["written"].split(",")


# Plain numbers. Digits are grouped by commas or spaces. Points group them in 1.500.000 and 10.000,
# but 1.500 is a decimal.

whole = (cardinal | in_thousands(delete(one_of(", ")))).optimize()
below_trillion = up_to(12) | in_thousands(delete(one_of(", ")), SCALES[:3])
grouped_by_points = add_weight(
    cascade(digit.plus + (("." + digit.plus) ** (2, ...) | ".000"), in_thousands(delete("."))), -0.25
)
ordinal = cardinal + insert(ORDINAL)

# A telephone number or a code is read digit by digit: one that starts with 0, or is long and not round.
long_code = digit ** (11, ...) - (digit.star + "000").optimize()
code = cascade("0" + digit.plus | long_code, digit_by_digit) + ("-" + digit_by_digit).star
# So is one with the code of a country: +86 138 1234 5678. Groups of three alone are thousands.
in_groups = digit.plus + (one_of(" -") + digit ** (2, ...)).star
nine_digits = (one_of(" -").ques + digit) ** (9, ...)
round_or_grouped = digit.star + "000" | digit ** (1, 3) + (" " + digit**3).plus
telephone = cascade(in_groups, nine_digits) - round_or_grouped.optimize()
international = cross("+", "pilus ") + cascade(
    telephone, digit_by_digit + (cross(one_of(" -"), "-") + digit_by_digit).star
)


def fractions_of(denominator: int) -> Fst:
    """The denominator is said first: 2/3 is üchtin ikki. Arabic script often types it first too, as 3/2."""
    numerator, said = between(1, denominator - 1), between(denominator, denominator).project("output")
    either_way = numerator + delete(f"/{denominator}") | delete(f"{denominator}/") + numerator
    return insert(said + f"{ABLATIVE} ") + either_way


def fractions_with(numerator: int) -> Fst:
    said = between(numerator, numerator).project("output")
    return delete(f"{numerator}/") + between(21, 99) + insert(f"{ABLATIVE} " + said)


# A transducer has no memory to turn two numbers round with, so one of them is always taken from a short list.
fraction = union(*map(fractions_of, [*range(2, 21), 100, 1000]), *map(fractions_with, range(1, 10)))

# Times and scores. 9:00 is toqquz, 9:05 is toqquz nöl besh, and the score 3:1 is üchke bir.

minutes = space + cascade(one_of("012345") + digit, two_digits | cross("0", "nöl ") + between(0, 9))
hour = between(0, 24) | zero + between(0, 9)
on_the_hour = delete(":00") + delete(":00").ques
time = hour + (on_the_hour | add_weight((delete(":") + minutes) ** (1, 2), 0.25))
score = add_weight(up_to(3) + cross(":", f"{DATIVE} ") + up_to(3), 0.5)

# Dates are read in the order in which they are written: 2015-10-21 or 21.10.2015.

year = cascade(one_of("12") + digit**3, ordinal)
day = (between(1, 31) | zero + between(1, 9)) + insert(ORDINAL)
month = (between(1, 12) | zero + between(1, 9)) + insert(ORDINAL)
month_name = zero.ques + table({str(number): name for number, name in enumerate(MONTHS, 1)})
then = cross(one_of("-./"), " ")


def date(script: str) -> Fst:
    """The last word may be written out too, as in 21.10.2015-yili."""

    def written(last_word: str) -> Fst:
        return (dash + delete(spelled([last_word], script))).ques + insert(f" {last_word}")

    return union(
        year + insert(" yili") + then + month + insert(" ayning") + then + day + written("küni"),
        day + then + month_name + then + year + written("yili"),
    )


# Amounts


def decimal(whole_part: Fst, script: str, most_places: int = len(DECIMAL_PLACES)) -> Fst:
    """Cyrillic script has the Russian decimal comma. Elsewhere 3,4 is a list."""
    point = delete(".") | add_weight(delete(","), 0.25) if script == "cyrillic" else delete(".")
    return (whole_part + (point + decimal_part(most_places)).ques).optimize()


def or_range(number: Fst) -> Fst:
    return number + (to + number).star


def scales(script: str) -> Fst:
    """The words in $5 milyon and 3 ming km, which come before the unit is said."""
    return (gap + space + cascade(spelled(SCALES, script), READ[script])).star


def with_sign_first(script: str) -> Fst:
    """%25 is yigirme besh pirsent.

    The transducer remembers each sign in a copy of the numbers, so it takes only the lengths that are met.
    """
    amounts = {
        "measure": or_range(decimal(up_to(4), script, 4)),
        "money": or_range(decimal(below_trillion, script, 3)) + scales(script),
    }
    return union(
        *(
            delete(one_of(signs_of(unit))) + gap + amounts[unit["first"]] + insert(f" {unit['spoken']}")
            for unit in UNITS
            if unit["first"]
        )
    )


def with_unit(script: str, is_wanted: Callable[[str], bool]) -> Fst:
    """25%, 5 km and 60 km/h, for the wanted signs."""
    plain, rates = {}, []
    for unit in UNITS:
        said = dict.fromkeys(filter(is_wanted, signs_of(unit)), f" {unit['spoken']}".rstrip())
        if not unit["rate"]:
            plain.update(said)
        elif said:
            rates.append(
                insert(f"{unit['rate']} ") + or_range(decimal(up_to(4), script, 3)) + gap + table(said)
            )
    return union(decimal(whole, script) + scales(script) + gap + table(plain), *rates)


# Words and suffixes in each script

WRITE = {script: cascade(decode_latin, writer) for script, writer in WRITERS.items()}
READ = {script: cascade(decoder, write_latin) for script, decoder in DECODERS.items()}


def spelled(words: Iterable[str], script: str) -> Fst:
    return cascade(one_of(words), WRITE[script]).project("output")


def letter_of(script: str) -> Fst:
    return one_of(SCRIPT_LETTERS[script], map(str.upper, SCRIPT_LETTERS[script]))


def word(script: str, beginnings: Iterable[str] = ()) -> Fst:
    """Any word of the text, or one with any of these beginnings."""
    start = spelled(beginnings, script) if beginnings else letter_of(script)
    return insert(WORD) + start + letter_of(script).star


def unspaced_word(script: str) -> Fst:
    """A word typed solid with its number: 58dukan. The letters of 3D, 1080p and 60fps are no word."""
    letter = one_of(SCRIPT_LETTERS[script])
    vowel = cascade(letter, READ[script], one_of(LETTERS).star + one_of(VOWELS)).project("input")
    return (
        delete("'").ques
        + insert(WORD)
        + cascade((letter - "'") + letter.plus, letter.star + vowel + letter.star)
    )


def abbreviation(script: str) -> Fst:
    readings = []
    for row in ABBREVIATIONS:
        small = [spelled([initial], script).string() for initial in row["initials"].split()]
        capitals = [initial.upper() for initial in small]
        cases = [small, capitals, [initial.capitalize() for initial in small]]
        # Two capitals are more often the initials of a name.
        cases = cases if len(small) > 2 else [small]
        typed = [separator.join(initials) for initials in cases for separator in (" ", ".", ". ")]
        if capitals != small:
            typed += ["".join(initials) for initials in cases[1:]]
        readings.append(table(dict.fromkeys(typed, row["spoken"])))
    return union(*readings)


def ordinal_phrase(ordinal: Fst, script: str) -> Fst:
    """A hyphen makes an ordinal: 6-sinip, 1975 – yili, 4-din, and the first number of 8-, 9-künliri."""
    suffix = cascade(READ[script], read_after_hyphen)
    return ordinal + (delete("-") | dash + (suffix | add_weight(word(script), 0.75)))


def ordinal_without_hyphen(script: str) -> Fst:
    """A year or a day is an ordinal even where the hyphen was left out: 2015 yili, 5 mart."""
    months = spelled(MONTHS, script) + cascade(READ[script], read_suffixes).project("input").ques
    return union(
        year + gap + word(script, ["yili"]),
        day + gap + insert(WORD) + months,
    )


def signed(script: str, rest: Fst) -> Fst:
    """A hyphen before a number is a minus sign.

    But in Arabic script, before a whole number and a word, it is an ordinal's hyphen typed on the wrong side.
    """
    minus = cross("-", "minus ")
    readings = [
        (minus | cross("+", "pilus ")).ques + rest,
        # No ordinal is negative: this dash opens a line of dialogue or of a list.
        add_weight(delete("-"), -0.25) + ordinal_phrase(up_to(4) + insert(ORDINAL), script),
    ]
    if script == "arabic":
        readings += [
            delete("-") + up_to(4) + insert(ORDINAL) + gap + add_weight(word(script), 1.5),
            minus + up_to(4) + gap + word(script, BELOW_ZERO),
        ]
    return union(*readings)


def expression(script: str) -> Fst:
    """A suffix is lighter than a word that is spelled the same: 15 din is on beshtin."""
    suffix = cascade(READ[script], read_suffixes)
    apart = union(
        "",
        add_weight(delete(one_of("-'")) + suffix | delete(" ") + cascade(READ[script], read_apart), 1),
        add_weight(delete(" ") + word(script), 2),
    )
    ends_in_a_sign = union(
        decimal(whole, script),
        with_sign_first(script),
        with_unit(script, lambda sign: not sign[-1].isalpha()),
        fraction,
        time,
        score,
    ).optimize()
    ends_in_letters = with_unit(script, lambda sign: sign[-1].isalpha() and len(sign) > 1).optimize()
    # With a suffix written solid, one letter would make many a word: 5 tini.
    ends_in_one_letter = with_unit(script, lambda sign: sign.isalpha() and len(sign) == 1).optimize()
    any_ending = union(apart, suffix, add_weight(unspaced_word(script), 2)).optimize()

    in_a_series = (ends_in_a_sign + add_weight(to | cross(",", ", "), 1)).star
    last = union(
        ends_in_a_sign + any_ending,
        ends_in_letters + (apart | suffix),
        ends_in_one_letter + apart,
        ordinal_phrase(ordinal, script),
    )
    return union(
        signed(script, in_a_series + last),
        union(date(script), grouped_by_points, add_weight(code | international, -0.25)) + any_ending,
        ordinal_without_hyphen(script),
        # 2012/2013-yilliq
        between(1900, 2099) + cross("/", "-") + ordinal_phrase(between(1900, 2099) + insert(ORDINAL), script),
        abbreviation(script) + (apart | suffix),
    ).optimize()


def numbers(script: str) -> Fst:
    signs = {character for unit in UNITS for character in unit["written"]} | {*DIGITS, *" -~:/.,+'"}
    other_signs = {**DASHES, **IN_ARABIC_SCRIPT} if script == "arabic" else DASHES
    as_typed = (table(kept(signs), other_signs) | letter_of(script)).star
    comma = cross(",", "،" if script == "arabic" else ",")
    write = WRITE[script] @ one_of(SCRIPT_LETTERS[script]).star
    in_script = cascade(spell_suffixes, write + ((one_of(" -") | comma + " ") + write).star)
    copied = cross(WORD, " ") + letter_of(script).star
    return cascade(as_typed, expression(script), in_script + copied.ques)


FOR_LOOKUP = {f"numbers-{script}": numbers(script) for script in WRITERS}
