"""How to know a word that is not Uyghur, and where it ends when it has a Uyghur suffix.

`foreign` gives a lower-case word any of these labels:

- spelling: Uyghur words are not spelled so. It counts for a name, and for a word that the lexicon lacks.
- common: one of the commonest words of English, Russian, Arabic or Persian. It may be Uyghur too (men, at).
- abbreviation: in capitals it is an abbreviation or a Roman numeral, though Uyghur may have such a word.
- symbol: letters with no vowel, as in formulas and units.
- vowel: a single vowel, which is a symbol unless it stands alone as an exclamation.

`boundaries` reads the shape of a token, in which each character stands for its class, and marks each place
where a stem may end. DNA-ning has the shape AAA-aaaa, and comes out as AAA<->aaaa.
"""

from pynini import accep, closure, cross, union

from grammars.alphabet import (
    ARABIC,
    ARABIC_HAMZA,
    CONSONANTS,
    CYRILLIC,
    IOTATED,
    LATIN,
    RUSSIAN,
    SOFT_SIGN,
    VOWELS,
)
from grammars.notation import Fst, one_of

ENGLISH = """
    a about after all also an and any are as at be because been before but by can could did do does each for
    from had has have he hello her here him how i if in into is it its just like made mail may me men
    more most must my new no not now of on one only or other our out over please put said see she should so
    some such than thank thanks that the their them then there these they this those to two under up us use
    used very was we well were what when where which while who why will with world would yes you your
"""
RUSSIAN_WORDS = """
    а без более был была были было быть в во вот все всех вы где да для до его ее если есть еще же за и из или
    к как когда который меня мы на над не нет но о об он она они от очень по под после при с со так также
    то того только ты у уже что чтобы это этого этом этот я
"""
ARABIC_AND_PERSIAN = "في من إلى على عن أن ما لا هذا التي الذي كان و از به که این است را با در برای"
ABBREVIATIONS = "ai am api ar id ip it ok os pm ram sim un us usa"
ONE_LETTER_WORDS = ["u"]
DIGRAPHS = [letter for letter in LATIN.values() if len(letter) > 1]

latin_letter = one_of("abcdefghijklmnopqrstuvwxyzéëöü")
latin_vowel = one_of(VOWELS, "ë")
latin_consonant = latin_letter - latin_vowel
latin = latin_letter.star
latin_spelling = union(
    latin + one_of(["aa", "ee", "oo", "ea", "ou", "tion", "wh"]) + latin,
    one_of(["th", "ph", "tw", "sw", "wr"]) + latin,
    latin + union("ty", "ry", "th", "ght", "ws", "ss", "ll", "ff"),
)
cyrillic = one_of(CYRILLIC.values(), IOTATED, RUSSIAN, SOFT_SIGN).star
cyrillic_consonant = one_of(CYRILLIC[sound] for sound in CONSONANTS)
russian_spelling = cyrillic + one_of(
    ["ого", "ться", "тся", "ость", "ение", "ения", "ский", "ская", "ское", "ной"]
)
arabic = one_of(ARABIC.values(), ARABIC_HAMZA, "هیکة").star
arabic_spelling = "ال" + arabic


def numeral_place(one: str, five: str, ten: str) -> Fst:
    return union(one + five, one + ten, accep(five).ques + closure(one, 0, 3))


roman_numeral = closure("m", 0, 3) + numeral_place(*"cdm") + numeral_place(*"xlc") + numeral_place(*"ivx")
# No short Uyghur word starts with two consonants (DNA, SMS).
short_with_cluster = ((latin_consonant + latin_consonant) - one_of(DIGRAPHS)) + closure(latin_letter, 0, 1)

LABELS = {
    "spelling": latin_spelling | russian_spelling | arabic_spelling,
    "common": one_of(ENGLISH.split(), RUSSIAN_WORDS.split(), ARABIC_AND_PERSIAN.split()),
    "abbreviation": one_of(ABBREVIATIONS.split()) | roman_numeral | short_with_cluster,
    "symbol": (latin_consonant.plus - one_of(DIGRAPHS)) | closure(cyrillic_consonant, 2),
    "vowel": latin_vowel - one_of(ONE_LETTER_WORDS),
}

# The classes of a shape. UNSEEN is an accent or an invisible mark, and OTHER is any other character.
CAPITAL, SMALL, CYRILLIC_CAPITAL, CYRILLIC_SMALL, ARABIC_LETTER = "A", "a", "Б", "б", "ب"
DIGIT, APOSTROPHE, HYPHEN, UNSEEN, OTHER = "9", "'", "-", "_", "*"
# The link stands between STEM_END and one of the other two. A DOUBTFUL suffix may be the stem's own letters.
STEM_END, SURE, DOUBTFUL = "<", ">", "?"


def cut(stem: Fst, link: Fst, suffix: Fst, mark: str = SURE) -> Fst:
    """Each letter of the stem has a cost, so the longest suffix comes first."""
    letter = one_of(
        [CAPITAL, SMALL, CYRILLIC_CAPITAL, CYRILLIC_SMALL, DIGIT, APOSTROPHE, HYPHEN, UNSEEN, OTHER]
    )
    costly = (letter + accep("", weight=1)).star
    return (stem.optimize() @ costly) + cross("", STEM_END) + link + cross("", mark) + suffix


link = one_of([APOSTROPHE, HYPHEN, UNSEEN])
in_latin = one_of([CAPITAL, SMALL, DIGIT, APOSTROPHE, HYPHEN, UNSEEN, OTHER]).star
latin_stem = in_latin + one_of([CAPITAL, SMALL, DIGIT, OTHER])
cyrillic_stem = one_of([CYRILLIC_CAPITAL, CYRILLIC_SMALL]).plus
acronym = in_latin + closure(one_of([CAPITAL, DIGIT]), 2)
brand = in_latin + SMALL + CAPITAL + accep(SMALL).star
capitalized = CAPITAL + closure(SMALL, 2)
small, cyrillic_small = accep(SMALL).plus, accep(CYRILLIC_SMALL).plus
not_latin = one_of([ARABIC_LETTER, CYRILLIC_CAPITAL, CYRILLIC_SMALL])

boundaries = union(
    cut(latin_stem, link.star, not_latin + (not_latin | UNSEEN | HYPHEN).star),  # DNAنىڭ
    cut(latin_stem, link, small),  # DNA-ning, Shmit'ke
    cut(cyrillic_stem, link, cyrillic_small),  # Шмит'кә
    cut(acronym, "", small),  # DNAning
    cut(closure(CYRILLIC_CAPITAL, 2), "", cyrillic_small),  # АҚШта
    # With nothing to show the boundary, a single letter is the stem's own, and two may be.
    cut(brand, "", closure(SMALL, 2)),  # iPhoneni
    cut(capitalized, "", closure(SMALL, 3)),  # Clintonning
    cut(capitalized, "", closure(SMALL, 2, 2), DOUBTFUL),  # Clintonni, but Corolla
)

FOR_LOOKUP = {
    "foreign": union(*(cross(words.optimize(), f"[{label}]") for label, words in LABELS.items())),
    "boundaries": boundaries,
}
