"""The sounds of Uyghur, one symbol each, and the letter that each script has for them.

A hamza inside a word is the sound '. The hamza before a first vowel is implied.
"""

# fmt: off
_LETTERS = [
    # sound, Arabic, Cyrillic
    ("a", "ا", "а"), ("e", "ە", "ә"), ("é", "ې", "е"), ("i", "ى", "и"),
    ("o", "و", "о"), ("u", "ۇ", "у"), ("ö", "ۆ", "ө"), ("ü", "ۈ", "ү"),
    ("b", "ب", "б"), ("p", "پ", "п"), ("t", "ت", "т"), ("j", "ج", "җ"),
    ("[ch]", "چ", "ч"), ("x", "خ", "х"), ("d", "د", "д"), ("r", "ر", "р"),
    ("z", "ز", "з"), ("[zh]", "ژ", "ж"), ("s", "س", "с"), ("[sh]", "ش", "ш"),
    ("[gh]", "غ", "ғ"), ("f", "ف", "ф"), ("q", "ق", "қ"), ("k", "ك", "к"),
    ("g", "گ", "г"), ("[ng]", "ڭ", "ң"), ("l", "ل", "л"), ("m", "م", "м"),
    ("n", "ن", "н"), ("h", "ھ", "һ"), ("w", "ۋ", "в"), ("y", "ي", "й"),
]
# fmt: on

ARABIC = {sound: letter for sound, letter, _ in _LETTERS}
CYRILLIC = {sound: letter for sound, _, letter in _LETTERS}
LATIN = {sound: sound.strip("[]") for sound in ARABIC}

VOWELS = list("aeéiouöü")
CONSONANTS = [sound for sound in ARABIC if sound not in VOWELS]
HAMZA = "'"
ARABIC_HAMZA = "ئ"
DIGITS = list("0123456789")
# The same in every script.
SIGNS = [*DIGITS, *"-.,:%"]
SOUNDS = [*VOWELS, *CONSONANTS, HAMZA, *SIGNS]

HARD_SIGN, SOFT_SIGN = "ъ", "ь"
# Cyrillic letters for two sounds. Writing uses only these two.
IOTATED = {"я": "ya", "ю": "yu"}
RUSSIAN = {"ё": "yo", "э": "é", "ц": "ts", "щ": "[sh][ch]"}
