"""Between the sounds and the three scripts.

For each script there are three transducers:

- the writer gives the one standard spelling;
- the reader gives everything a spelling may stand for, and leaves the choice to the lexicon;
- the decoder gives the likeliest sounds with no lexicon, and undoes the writer.

With no lexicon to choose, the readings of a long word multiply. So lookup has a bounded reader: the
decoder's reading, and the others that have few doubtful places.

A converter is one script's decoder followed by another's writer.
"""

from itertools import permutations

from pynini import accep, cross, invert, union
from pynini.lib.pynutil import delete, insert

from grammars.alphabet import (
    ARABIC,
    ARABIC_HAMZA,
    CONSONANTS,
    CYRILLIC,
    HAMZA,
    HARD_SIGN,
    IOTATED,
    LATIN,
    RUSSIAN,
    SIGNS,
    SOFT_SIGN,
    SOUNDS,
    VOWELS,
)
from grammars.notation import END, START, Fst, Rules, cascade, kept, one_of, table

SEPARATOR = "[separator]"  # keeps two Latin letters from reading as one sound
GLIDE = "[glide]"  # between the two vowels of one Chinese syllable

rules = Rules(SOUNDS, [SEPARATOR, GLIDE, HARD_SIGN, SOFT_SIGN], IOTATED, RUSSIAN, "c")
sounds = one_of(SOUNDS).star
vowel = one_of(VOWELS)
consonant = one_of(CONSONANTS)
word_start = union(START, "-")

# Arabic script: a letter for each sound, and a hamza before a vowel that starts a word.

arabic_letters = table(ARABIC, {HAMZA: ARABIC_HAMZA}, kept(SIGNS)).star
no_first_hamza = rules.anything - ((rules.anything + "-").ques + HAMZA + vowel + rules.anything).optimize()
write_arabic = cascade(sounds, rules.must(insert(HAMZA), word_start, vowel), arabic_letters)
read_arabic = invert(cascade(no_first_hamza, write_arabic))
# Typists drop that hamza, or the vowel after it; such a word is still converted.
decode_arabic = cascade(invert(arabic_letters), rules.must(delete(HAMZA), word_start))

# Latin script: an apostrophe is a hamza, or parts two letters that would read as one (en'gliye, is'haq).

latin_letters = table(LATIN, {HAMZA: "'", SEPARATOR: "'"}, kept(SIGNS)).star
starts_with_g = one_of(["g", "[gh]"])
separate_h = rules.must(insert(SEPARATOR), one_of(["s", "z", "g", "[ng]"]), "h")
write_latin = cascade(sounds, rules.must(insert(SEPARATOR), "n", starts_with_g), separate_h, latin_letters)
# People often leave out the apostrophe of n'g and n'gh.
may_separate_g = rules.may(insert(SEPARATOR), "n", starts_with_g)
# An apostrophe before a consonant is never a hamza.
real_hamzas = sounds - (sounds + HAMZA + consonant + sounds).optimize()
read_latin = invert(cascade(real_hamzas, may_separate_g, separate_h, latin_letters))
latin_text = one_of(LATIN.values(), "'", SIGNS).star
decode_latin = cascade(
    latin_text,
    # gh goes before ng, because ngh is nearly always n + gh.
    rules.must(table({"ch": "[ch]", "sh": "[sh]", "zh": "[zh]", "gh": "[gh]"})),
    rules.must(cross("ng", "[ng]")),
    rules.must(delete(HAMZA), before=consonant),
    rules.must(delete(HAMZA), word_start),
    sounds,
)
# A second choice, for a lexicon to confirm: one nge is n + ge (künge for kün'ge).
restore_apostrophe = latin_text + (cross("nge", "n'ge") + accep("", weight=1) + latin_text).ques

# Cyrillic script leaves a hamza between vowels unwritten (саәт, дуа), and Chinese loans have two vowels
# with no hamza (туән, гуаң). The shape of the syllable tells them apart, and only exceptions are marked:
# ъ for a hamza in a Chinese shape (гуъам), ь for none elsewhere. After a consonant a hamza is ъ (қуръан).

CHINESE_SHAPES = [
    (one_of(["x", "g", "k", "y", "j", "[ch]", "[sh]", "[zh]"]) + "u", one_of("ae")),
    (one_of(["t", "d", "s", "z", "l", "n", "r"]) + "u", accep("en")),
    (accep("ü"), accep("e")),
]


def in_chinese_shapes(change: Fst) -> Fst:
    return cascade(*(rules.must(change, after, before) for after, before in CHINESE_SHAPES))


write_cyrillic = cascade(
    sounds,
    in_chinese_shapes(insert(GLIDE)),
    in_chinese_shapes(cross(HAMZA, HARD_SIGN)),
    rules.must(insert(SOFT_SIGN), vowel, vowel),
    rules.must(delete(HAMZA), vowel, vowel),
    rules.must(cross(HAMZA, HARD_SIGN)),
    # ъе would read as yé.
    rules.must(cross("é", "э"), consonant + HARD_SIGN),
    rules.must(invert(table(IOTATED))),
    table(CYRILLIC, {GLIDE: ""}, kept([*SIGNS, *IOTATED, HARD_SIGN, SOFT_SIGN, "э"])).star,
)
# э stays a letter until the signs before е have been read.
cyrillic_letters = cascade(
    (invert(table(CYRILLIC)) | table(IOTATED, kept([*SIGNS, *RUSSIAN, HARD_SIGN, SOFT_SIGN]))).star,
    # объект, пьеса, батальон
    rules.must(cross(one_of([HARD_SIGN, SOFT_SIGN]), "y"), consonant, "é"),
    rules.must(cross(SOFT_SIGN, "y"), consonant, "o"),
    rules.must(table(RUSSIAN)),
)
cyrillic_signs = cascade(
    rules.must(cross(HARD_SIGN, HAMZA), before=vowel | END),
    rules.must(delete(one_of([HARD_SIGN, SOFT_SIGN, GLIDE]))),
)
# The reader takes signs only where they are met, and looks no letter ahead: either would multiply the
# size of the analyzer that it is composed with.
letter = invert(table(CYRILLIC)) | table(IOTATED, RUSSIAN, kept(SIGNS))
sign_after_consonant = table(
    {HARD_SIGN: HAMZA, HARD_SIGN + "е": "yé", SOFT_SIGN + "е": "yé", SOFT_SIGN + "о": "yo"},
    {HARD_SIGN + iotated: sounds for iotated, sounds in IOTATED.items()},
    {SOFT_SIGN + iotated: sounds for iotated, sounds in IOTATED.items()},
)
softened = (letter @ one_of("lrnt")) + delete(SOFT_SIGN)
hiatus = union(insert(HAMZA), cross(HARD_SIGN, HAMZA), delete(SOFT_SIGN)) + (letter @ vowel)
read_cyrillic = union(
    letter,
    softened,
    (letter @ consonant) + sign_after_consonant,
    (letter @ (sounds + vowel)) + hiatus.plus,
    (letter @ vowel) + cross(HARD_SIGN, HAMZA),
).star.optimize()
decode_cyrillic = cascade(
    cyrillic_letters,
    in_chinese_shapes(insert(GLIDE)),
    rules.must(insert(HAMZA), vowel, vowel),
    cyrillic_signs,
    rules.must(delete(HAMZA), word_start),
)


def with_at_most(times: int, pattern: Fst) -> Fst:
    """The strings of sounds that have the pattern no more often than that."""
    too_often = (sounds + pattern).closure(times + 1, times + 1) + sounds
    return (sounds - too_often.optimize()).optimize()


WRITERS = {"arabic": write_arabic, "latin": write_latin, "cyrillic": write_cyrillic}
READERS = {"arabic": read_arabic, "latin": read_latin, "cyrillic": read_cyrillic}
DECODERS = {"arabic": decode_arabic, "latin": decode_latin, "cyrillic": decode_cyrillic}
BOUNDED_READERS = {
    "arabic": read_arabic,
    "latin": cascade(read_latin, with_at_most(2, "n" + starts_with_g))
    | invert(cascade(real_hamzas, write_latin)),
    "cyrillic": cascade(read_cyrillic, with_at_most(1, vowel + vowel)) | decode_cyrillic,
}
WITH_SECOND_CHOICES = {**DECODERS, "latin": cascade(restore_apostrophe, decode_latin)}

arabic_punctuation = table({",": "،", ";": "؛", "?": "؟"})
european_punctuation = invert(arabic_punctuation) | cross("۔", ".") | cross("٪", "%")

FOR_COMPILING = {
    **{f"write-{script}": writer for script, writer in WRITERS.items()},
    **{f"read-{script}": reader for script, reader in READERS.items()},
    **{f"bounded-read-{script}": reader for script, reader in BOUNDED_READERS.items()},
}
FOR_LOOKUP = {
    **{
        f"{source}-to-{to}": cascade(WITH_SECOND_CHOICES[source], WRITERS[to])
        for source, to in permutations(WRITERS, 2)
    },
    "punctuation-arabic": arabic_punctuation,
    "punctuation-latin": european_punctuation,
    "punctuation-cyrillic": european_punctuation,
}
