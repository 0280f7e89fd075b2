"""How to know a word that is not Uyghur, though Uyghur letters can spell it.

The transducer gives a lower-case word any of these labels:

- spelling: Uyghur words are not spelled so. It counts for a name, and for a word that the lexicon lacks.
- common: one of the commonest words of English, Russian, Arabic or Persian. It may be Uyghur too (men, at).
- abbreviation: in capitals it is an abbreviation or a Roman numeral, though Uyghur may have such a word.
- symbol: letters with no vowel, as in formulas and units.
- vowel: a single vowel, which is a symbol unless it stands alone as an exclamation.
"""

from pynini import accep, closure, cross, union

from grammars.alphabet import ARABIC, ARABIC_HAMZA, CYRILLIC, IOTATED, LATIN, RUSSIAN, SOFT_SIGN, VOWELS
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
    "symbol": latin_consonant.plus - one_of(DIGRAPHS),
    "vowel": latin_vowel - one_of(ONE_LETTER_WORDS),
}

FOR_LOOKUP = {"foreign": union(*(cross(words.optimize(), f"[{label}]") for label, words in LABELS.items()))}
