"""The suffixes of a number that is read aloud, in Latin script.

A writer may type any variant (40ga, 40ke), and a unit changes the word that bears it (%40ke is qiriq
pirsentke). So a typed suffix is first taken back to archiphonemes, and then spelled to suit the spoken word.

    A  a, e          G  gh, q, g, k       H  i, but nothing after a vowel
    I  i, u, ü       K  q, k              S  s, but nothing after a consonant
    D  d, t

The analyzer has its own rules for these, in phonology/. A test holds the two to the same forms.
"""

from pynini import accep, cross, union
from pynini.lib.pynutil import delete

from grammars.alphabet import LATIN, VOWELS
from grammars.notation import END, START, Rules, cascade, kept, one_of, table

BOUNDARY = "+"
LETTERS = sorted({*"".join(LATIN.values()), "'"})
VARIANTS = {
    "A": ["a", "e"],
    "I": ["i", "u", "ü"],
    "D": ["d", "t"],
    "G": ["gh", "q", "g", "k"],
    "K": ["q", "k"],
    "H": ["i", "u", "ü", ""],
    "S": ["s", ""],
}
ORDINAL = "+Hnchi"
ABLATIVE = "+Din"
DATIVE = "+GA"

# Which suffixes follow which.

as_typed = union(
    table(kept(LETTERS), {BOUNDARY: ""}),
    *(cross(symbol, one_of(variants)) for symbol, variants in VARIANTS.items()),
).star
case = one_of(["+ning", "+ni", ABLATIVE, "+Diki", "+Dikidin", "+Giche", "+Dek", "+che"])
clitic = one_of(["+mu", "+la", "+Dur"])
# The dative and the locative have i for A before a clitic: 10ghimu.
last_suffixes = union(case.ques + clitic.ques, DATIVE, "+DA", one_of(["+Gi", "+Di"]) + clitic)
possessive = one_of(["+Si", "+Hmiz", "+Hnglar"])
inflection = union("", "+lAr", "+liri", possessive) + last_suffixes
after_ordinal = (accep("+lIK").ques + inflection).optimize()
suffixes = union(
    accep(ORDINAL).ques + after_ordinal,
    "+chilik" + last_suffixes,
    "+eylen" + last_suffixes,
    one_of(["+lAp", "+liGAn"]),
).optimize()
read_suffixes = cascade(suffixes - "", as_typed).invert().optimize()
# Written apart, mu is the measure of land: 5 mu yer.
read_apart = cascade(one_of(LETTERS).plus - "mu", read_suffixes)
# A hyphen after a number is the ordinal suffix, which some writers spell out as well: 6-inchi, 6-chi.
spelled_ordinal = one_of(["inchi", "unchi", "ünchi", "nchi", "chi"])
read_after_hyphen = union(
    delete(spelled_ordinal) + cascade(after_ordinal, as_typed).invert(),
    cascade(after_ordinal - "", as_typed).invert() + accep("", weight=0.5),
).optimize()

# How they are spelled.

rules = Rules(LETTERS, VARIANTS, BOUNDARY, " -,")
word_start = one_of([START, " ", "-"])
vowel = one_of(VOWELS)
consonant = one_of(LETTERS) - vowel
neutral = (one_of(LETTERS, VARIANTS, BOUNDARY) - one_of("aeouöü")).star

# The last vowel other than i and é decides. A word that has no other takes back suffixes, except these.
FRONT_WORDS = ["bir", "ikki"]
front = (one_of("eöü") | word_start + one_of(FRONT_WORDS)) + neutral
# A final d is voiceless too: milyardqa.
voiceless = one_of("ptkqsfxd", ["ch", "sh"]) + BOUNDARY

choose_variants = cascade(
    rules.must(delete("H"), vowel + BOUNDARY),
    rules.must(cross("H", "I"), before="nglar"),  # üchünglar, but üchimiz
    rules.must(cross("H", "i")),
    rules.must(cross("S", "s"), vowel + BOUNDARY),
    rules.must(delete("S")),
    rules.must(cross("I", "u"), one_of("ou") + consonant.star + "+" + accep("l").ques),
    rules.must(cross("I", "ü"), one_of("öü") + consonant.star + "+" + accep("l").ques),
    rules.must(cross("I", "i")),
    rules.must(table({"A": "e", "K": "k"}), front),
    rules.must(table({"A": "a", "K": "q"})),
    rules.must(cross("D", "t"), voiceless),
    rules.must(cross("D", "d")),
    rules.must(cross("G", "g"), front),
    rules.must(cross("G", "gh")),
    rules.must(table({"g": "k"}), voiceless, vowel),
    rules.must(table({"gh": "q"}), voiceless),
)

weaken = cross(one_of("ae"), "i")
change_stem = cascade(
    # alte+eylen is alteylen, and ikki+eylen is ikkiylen.
    rules.must(delete("e"), vowel + BOUNDARY, "ylen"),
    # The last vowel weakens when its syllable is open: altige, seksini, dolliri. In altenglar it is closed.
    rules.must(delete(BOUNDARY), vowel, "nglar"),
    rules.must(weaken, one_of(["alt", "yett", "yigirm", "tonn", "tengg"]), BOUNDARY + (consonant - "y")),
    rules.must(weaken, one_of(["seks", "toqs", "doll"]), consonant + "+i"),
    # qirqi, but qiriqinchi
    rules.must(delete("i"), word_start + "qir", "q+i" + union(END, " ", BOUNDARY, "miz", "nglar")),
    # on+gha is on'gha.
    rules.must(cross(BOUNDARY, "'"), "n", "g"),
    rules.must(delete(BOUNDARY)),
)
spell_suffixes = cascade(choose_variants, change_stem)
