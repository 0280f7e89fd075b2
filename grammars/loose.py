"""Loose readings: what a careless or regional spelling may stand for, in clean letters, lightest first.

They are tried only for a word that the lexicon does not know, and one counts only if the lexicon knows it.
So they stay out of the analyzers, which they would multiply in size.
"""

from pynini import accep, closure, cross, union

from grammars.alphabet import (
    ARABIC,
    CONSONANTS,
    CYRILLIC,
    HAMZA,
    HARD_SIGN,
    IOTATED,
    LATIN,
    SIGNS,
    SOFT_SIGN,
    VOWELS,
)
from grammars.normalizer import (
    ARABIC_CHARACTERS,
    CYRILLIC_CHARACTERS,
    CYRILLIC_LETTERS,
    HEH,
    LATIN_CHARACTERS,
    read_heh_and_yeh,
    with_capitals_and_decomposed,
)
from grammars.notation import END, START, Fst, Rules, cascade, one_of, table
from uyghur_fst.text.characters import TATWEEL

# Latin letters, and the Cyrillic ones that look the same.
LOOKALIKES = dict(zip("aceopxyABCEHKMOPTXY", "асеорхуАВСЕНКМОРТХУ", strict=True))


def costing(cost: float, change: Fst) -> Fst:
    return change + accep("", weight=cost)


def at_most(times: int, rules: Rules, *changes: Fst) -> Fst:
    """Makes up to that many changes. The limit keeps the number of readings small."""
    return (rules.anything + closure(union(*changes) + rules.anything, 0, times)).optimize()


# Latin script is often typed with no apostrophes, with v for w, and with the accented letters of other
# Turkic alphabets. As these are loose readings, Erdoğan and façade stay foreign.

ACCENTED = {"ş": "sh", "ș": "sh", "ç": "ch", "ğ": "gh", "ǧ": "gh", "ñ": "ng", "ŋ": "ng"}
latin = Rules("".join(LATIN.values()), HAMZA, SIGNS)
latin_vowel = one_of(VOWELS)
latin_consonant = one_of(LATIN[sound][-1] for sound in CONSONANTS)
apostrophe = cross("", HAMZA)
loose_latin = cascade(
    (
        LATIN_CHARACTERS
        | table(with_capitals_and_decomposed({"v": "w", **ACCENTED}))
        | table({cyrillic: letter.lower() for letter, cyrillic in LOOKALIKES.items()})
    ).star,
    at_most(
        2,
        latin,
        costing(1, latin_vowel + closure(apostrophe + latin_vowel, 1, 2)),  # a'ile, radi'o'aktip
        costing(1, "n" + apostrophe + "g"),  # in'gliz
        costing(1.5, one_of("szg") + apostrophe + "h"),  # is'haq
    ),
    at_most(
        1,
        latin,
        costing(2, latin_consonant + apostrophe + latin_vowel),  # mes'ul
        costing(1, cross(HAMZA, "") + latin_consonant),  # Aqsu'da: a name's suffix, as Turkish writes it
    ),
)

# Cyrillic, as it is spelled in Kazakhstan, and as Russian and Kazakh keyboards give it.

cyrillic = Rules(CYRILLIC_LETTERS, SIGNS)
cyrillic_vowel = one_of(CYRILLIC[sound] for sound in VOWELS)
cyrillic_consonant = one_of(CYRILLIC[sound] for sound in CONSONANTS)
word_start = union(START, "-")
loose_cyrillic = cascade(
    (
        CYRILLIC_CHARACTERS
        | table(with_capitals_and_decomposed({"ы": "и", "і": "и", "i": "и", "ұ": "у"}))
        | table({letter: lookalike.lower() for letter, lookalike in LOOKALIKES.items()})
    ).star,
    cyrillic.may(costing(0.5, cross("ж", "й")), word_start, one_of("иүе")),  # жил
    cyrillic.may(costing(0.25, table({"жут": "юрт", "жуқур": "юқир"})), word_start),
    cyrillic.may(costing(0.5, cross("жу", "ю")), word_start),  # жуқум
    at_most(
        2,
        cyrillic,
        costing(1, cross(SOFT_SIGN, "")),  # альбом
        costing(1, cyrillic_consonant + cross("и", "") + one_of(IOTATED, "й")),  # дуния
        costing(1, cross("ия", "ийә")),  # партия
        costing(1.5, table({"лиқ": "лқ", "риқ": "рқ", "рип": "рб", "хит": "хт"})),  # хәлиқ, бәхит
        costing(1.5, cross("вий", "ви")),  # заманивий
        costing(1.5, cross("тр", "тир")),  # министр
        costing(1.5, cross("ц", "с")),  # концерт
        costing(2, cross("ж", "җ")),
        costing(2, cyrillic_vowel + cross("п", "б")),  # китап
        # A stem's last stop is softened before a possessive: китави, мәктиви, қулиғи, жүриги.
        costing(
            2, cyrillic_vowel + (table({"в": "б", "ғ": "қ", "г": "к"}) | cross("в", "п")) + one_of("иуү")
        ),
        costing(2, cyrillic_vowel + cross("х", "қ") + one_of("тс")),  # мәхсәт
    ),
    at_most(
        1, cyrillic, costing(2, one_of(CYRILLIC.values()) + cross("", HARD_SIGN) + cyrillic_vowel)
    ),  # өзара
    cyrillic.may(costing(2, cross("т", "д")), cyrillic_vowel, END),  # ихтисат
)

# Arabic script. PDFs give e in the shape of h, and a tatweel is typed for a hyphen.

SHAPES_OF_H = [
    ARABIC["h"],
    "\N{ARABIC LETTER HEH INITIAL FORM}",
    "\N{ARABIC LETTER HEH MEDIAL FORM}",
    *map(chr, range(0xFBAA, 0xFBAE)),
]
TYPED_HYPHEN = "[typed-hyphen]"
arabic_character = ARABIC_CHARACTERS.copy().project("input").rmepsilon().optimize()
arabic = (arabic_character | TYPED_HYPHEN).star.optimize()
loose_arabic = cascade(
    arabic + (costing(1, cross(TATWEEL, TYPED_HYPHEN)) + arabic).ques,
    union(
        cascade(arabic_character - one_of(SHAPES_OF_H), ARABIC_CHARACTERS),
        cross(one_of(SHAPES_OF_H), HEH),
        cross(TYPED_HYPHEN, "-"),
    ).star,
    read_heh_and_yeh,
)

FOR_LOOKUP = {"loose-arabic": loose_arabic, "loose-latin": loose_latin, "loose-cyrillic": loose_cyrillic}
