"""From a word as people type it to clean lower-case spellings in the same script, lightest first."""

import unicodedata
from collections.abc import Iterable

from pynini import accep, cdrewrite, closure, cross, union

from grammars.alphabet import (
    ARABIC,
    ARABIC_HAMZA,
    CONSONANTS,
    CYRILLIC,
    DIGITS,
    HARD_SIGN,
    IOTATED,
    LATIN,
    RUSSIAN,
    SIGNS,
    SOFT_SIGN,
    VOWELS,
)
from grammars.notation import END, START, Fst, Rules, cascade, kept, one_of, table
from uyghur_fst.text.characters import APOSTROPHES, HYPHENS, INVISIBLE, TATWEEL

ARABIC_FULL_STOP = "\N{ARABIC FULL STOP}"  # it looks like a short dash
ZEROS = "0٠۰０"  # ASCII, Arabic-Indic, Persian, full-width

IN_EVERY_SCRIPT = {
    **kept(SIGNS),
    **{chr(ord(zero) + int(digit)): digit for zero in ZEROS for digit in DIGITS},
    **{"٫": ".", "٬": ",", "٪": "%", "％": "%", "：": ":"},
    **dict.fromkeys(HYPHENS, "-"),
    **dict.fromkeys(INVISIBLE + TATWEEL, ""),
}


def with_capitals_and_decomposed(letters: dict[str, str]) -> dict[str, str]:
    return {
        unicodedata.normalize(form, cased): clean
        for typed, clean in letters.items()
        for cased in (typed, typed.upper())
        for form in ("NFC", "NFD")
    }


def compatibility_forms(letters: dict[str, str], *blocks: range) -> dict[str, str]:
    """The shaped forms and ligatures in these Unicode blocks that stand for the letters."""
    plain = {chr(code): unicodedata.normalize("NFKC", chr(code)) for block in blocks for code in block}
    return {
        form: "".join(letters[part] for part in parts)
        for form, parts in plain.items()
        if all(part in letters for part in parts)
    }


def cleaned(characters: Fst) -> Fst:
    """Each character by the table, and the two that are hyphens only in some places.

    A digit cannot be stretched, so a tatweel after it is a hyphen. So is an Arabic full stop inside a word.
    """
    typed = characters.copy().project("input").rmepsilon().optimize()
    anything = (typed | ARABIC_FULL_STOP).star
    digit = one_of(chr(ord(zero) + int(value)) for zero in ZEROS for value in DIGITS)
    return cascade(
        cdrewrite(cross(TATWEEL, "-"), digit, "", anything),
        cdrewrite(cross(ARABIC_FULL_STOP, "-"), typed, typed - digit, anything),
        characters.star,
    )


def words_of(letters: Iterable[str]) -> Fst:
    """Points, commas, colons and percent signs belong to numbers only, so a web address is no word."""
    digit = one_of(DIGITS)
    number = digit + (one_of(".,:").ques + digit).star + accep("%").ques
    return (one_of(letters, "-") | number).plus.optimize()


# Latin and Cyrillic

LATIN_TYPED = with_capitals_and_decomposed({**kept("".join(LATIN.values())), "ë": "é"})
FULL_WIDTH, LATIN_LIGATURES = range(0xFF21, 0xFF5B), range(0xFB00, 0xFB07)
LATIN_CHARACTERS = table(
    IN_EVERY_SCRIPT,
    LATIN_TYPED,
    compatibility_forms(LATIN_TYPED, FULL_WIDTH, LATIN_LIGATURES),
    dict.fromkeys(APOSTROPHES, "'"),
    {"İ": "i"},
)
normalize_latin = cascade(cleaned(LATIN_CHARACTERS), words_of([*LATIN.values(), "'"]))

CYRILLIC_LETTERS = [*CYRILLIC.values(), *IOTATED, *RUSSIAN, HARD_SIGN, SOFT_SIGN]
# Typed on keyboards that lack the Uyghur letters.
CYRILLIC_LOOKALIKES = {"ə": "ә", "ɵ": "ө", "h": "һ", "ӊ": "ң", "ӈ": "ң", "ӄ": "қ"}
STRESS_MARK = "\u0301"
CYRILLIC_CHARACTERS = table(
    IN_EVERY_SCRIPT,
    with_capitals_and_decomposed({**kept(CYRILLIC_LETTERS), **CYRILLIC_LOOKALIKES}),
    dict.fromkeys(APOSTROPHES, HARD_SIGN),
    {STRESS_MARK: ""},
)
normalize_cyrillic = cascade(cleaned(CYRILLIC_CHARACTERS), words_of(CYRILLIC_LETTERS))

# Arabic script. Arabic heh is typed for both e and h, and Persian yeh for both i and y. Each is first
# guessed: the consonant at the start of a word or next to a vowel, else the vowel. Then up to two guesses
# are overturned, where the result can be pronounced. The limit keeps the number of readings small.

HEH, YEH = "[heh]", "[yeh]"
ARABIC_LETTERS = [*ARABIC.values(), ARABIC_HAMZA]
ARABIC_TYPED = {
    **kept(ARABIC_LETTERS),
    unicodedata.normalize("NFD", ARABIC_HAMZA): ARABIC_HAMZA,
    "\N{ARABIC LETTER KEHEH}": ARABIC["k"],
    "\N{ARABIC LETTER TEH MARBUTA}": ARABIC["e"],
    "\N{ARABIC LETTER HEH}": HEH,
    "\N{ARABIC LETTER HEH GOAL}": HEH,
    "\N{ARABIC LETTER FARSI YEH}": YEH,
}
PRESENTATION_FORMS = {
    **compatibility_forms(ARABIC_TYPED, range(0xFB50, 0xFDF0), range(0xFE70, 0xFEFD)),
    # The letter e never joins to the left.
    "\N{ARABIC LETTER HEH INITIAL FORM}": ARABIC["h"],
    "\N{ARABIC LETTER HEH MEDIAL FORM}": ARABIC["h"],
}

# Ligatures for whole Arabic words, in the spelling that Uyghur gives those words.
WORD_LIGATURES = {
    "\N{ARABIC LIGATURE AKBAR ISOLATED FORM}": "ئەكبەر",
    "\N{ARABIC LIGATURE MOHAMMAD ISOLATED FORM}": "مۇھەممەد",
    "\N{ARABIC LIGATURE RASOUL ISOLATED FORM}": "رەسۇل",
    "\N{ARABIC LIGATURE ALAYHE ISOLATED FORM}": "ئەلەيھى",
    "\N{ARABIC LIGATURE WASALLAM ISOLATED FORM}": "ۋەسەللەم",
    "\N{ARABIC LIGATURE SALLA ISOLATED FORM}": "سەللە",
}
ALLAH = "\N{ARABIC LIGATURE ALLAH ISOLATED FORM}"

GUESSED = {sound: f"[guessed-{sound}]" for sound in "ehiy"}
OVERTURNED = {sound: f"[overturned-{sound}]" for sound in "ehiy"}
OPPOSITE = {"e": "h", "h": "e", "i": "y", "y": "i"}

rules = Rules(ARABIC_LETTERS, SIGNS, [HEH, YEH], GUESSED.values(), OVERTURNED.values())
overturned_vowel = one_of(OVERTURNED[sound] for sound in "ei")
overturned_consonant = one_of(OVERTURNED[sound] for sound in "hy")
guessed_vowel = one_of(GUESSED[sound] for sound in "ei")
written_vowel = one_of(ARABIC[sound] for sound in VOWELS)
vowel = written_vowel | guessed_vowel | overturned_vowel
consonant = one_of((ARABIC[sound] for sound in CONSONANTS), (GUESSED[sound] for sound in "hy"))
as_consonant = table({HEH: GUESSED["h"], YEH: GUESSED["y"]})
as_vowel = table({HEH: GUESSED["e"], YEH: GUESSED["i"]})
chinese_glide = one_of([ARABIC["u"], ARABIC["ü"]])

guess = cascade(
    rules.must(as_vowel, ARABIC_HAMZA),
    rules.must(table({HEH: GUESSED["e"]}), chinese_glide, ARABIC["n"]),  # tuen, yüen
    rules.must(as_consonant, union(START, "-", vowel)),
    rules.must(as_consonant, before=vowel),
    # In what is left of a run, vowels and consonants take turns.
    rules.must(as_vowel, consonant | one_of(SIGNS) | (guessed_vowel + one_of([HEH, YEH]))),
    rules.must(as_consonant),
)

overturn_one = table({GUESSED[sound]: OVERTURNED[OPPOSITE[sound]] for sound in GUESSED}) + accep("", weight=1)
starts_with_overturned_vowel = (rules.anything + "-").ques + overturned_vowel + rules.anything
overturn = cascade(
    rules.anything + closure(overturn_one + rules.anything, 0, 2),
    rules.anything - starts_with_overturned_vowel.optimize(),
    rules.never(overturned_vowel + vowel),
    rules.never((vowel - chinese_glide) + overturned_vowel),
    rules.never(chinese_glide + OVERTURNED["i"]),
    rules.never(ARABIC_HAMZA + overturned_consonant),
    # A consonant with no vowel beside it is rare (sherh).
    rules.must(overturned_consonant + accep("", weight=2), consonant, union(consonant, "-", END)),
)

ARABIC_CHARACTERS = table(IN_EVERY_SCRIPT, ARABIC_TYPED, PRESENTATION_FORMS, WORD_LIGATURES, kept(ALLAH))
# Only some fonts draw the first alef of Allah in the ligature, so it is typed with or without one.
# After another vowel the ligature ends a name: abdullah.
with_allah = Rules(ARABIC_LETTERS, SIGNS, [HEH, YEH, ALLAH])
spell_out_allah = cascade(
    with_allah.must(cross(ALLAH, "ا" + ALLAH), union(START, "-", ARABIC_HAMZA)),
    with_allah.must(cross("ا" + ALLAH, "ئا" + ALLAH), union(START, "-")),
    with_allah.must(cross(ALLAH, "للاھ")),
)
read_heh_and_yeh = cascade(
    spell_out_allah,
    words_of([*ARABIC_LETTERS, HEH, YEH]),
    guess,
    overturn,
    rules.must(
        table(*({mark: ARABIC[sound] for sound, mark in marks.items()} for marks in (GUESSED, OVERTURNED)))
    ),
)
normalize_arabic = cascade(cleaned(ARABIC_CHARACTERS), read_heh_and_yeh)

FOR_LOOKUP = {
    "normalizer-arabic": normalize_arabic,
    "normalizer-latin": normalize_latin,
    "normalizer-cyrillic": normalize_cyrillic,
}
