"""Syllable breaks, after Saimaiti and Feng's six rules, with more rules for loans.

The rules are written once, over sounds. Each script's decoder carries the breaks over to real text.
A rule sees only a cluster with no break in it, so earlier rules win.
"""

from pathlib import Path

from pynini import accep, cross, escape, project, union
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
from grammars.notation import END, START, Fst, Rules, cascade, one_of, passing, table
from grammars.scripts import DECODERS, decode_latin, write_latin
from uyghur_fst.errors import UyghurError
from uyghur_fst.syllables.marks import BREAK, PART
from uyghur_fst.text.reading import read_text

EXCEPTIONS = Path("lexicons/syllable-exceptions.tsv")

rules = Rules(SOUNDS, BREAK, PART)
V = one_of(VOWELS)
C = one_of(CONSONANTS)
word_start = union(START, "-")
word_end = union(END, "-")


def break_between(after: Fst, before: Fst) -> Fst:
    return rules.must(insert(BREAK), after, before)


def listed_breaks() -> Fst:
    """Puts its breaks into each word beginning of the exception lexicon."""
    rows = [
        (number, line.split("\t")[0].strip().lower())
        for number, line in enumerate(read_text(EXCEPTIONS).split("\n"), 1)
        if line.strip() and not line.startswith("#")
    ]
    with_vowel = rules.anything + V + rules.anything
    changes = []
    for number, beginning in rows[1:]:
        parts = [cascade(accep(escape(part)), decode_latin, with_vowel) for part in beginning.split("-")]
        if len(parts) < 2 or not all(part.num_states() for part in parts):
            raise UyghurError(
                f"{EXCEPTIONS}:{number}: {beginning!r} is not Latin-script syllables joined by hyphens"
            )
        change = project(parts[0], "output")
        for part in parts[1:]:
            change += insert(BREAK) + project(part, "output")
        changes.append(change)
    return rules.must(union(*changes), word_start) if changes else rules.anything


# A hamza starts a syllable (sa|'et, qur|'an), and a hyphen ends one, if there is a vowel on each side.
no_vowel = one_of(CONSONANTS, SIGNS, HAMZA)
at_hamza = break_between(V + C.star, HAMZA + V)
at_hyphen = break_between(V + no_vowel.star + "-", (no_vowel - "-").star + V)

# Two vowels of a Chinese loan share a syllable (yuen, guang, mao). Other pairs have lost a hamza in typing.
glide = one_of("uü")
between_vowels = cascade(
    break_between(one_of("eéioö"), V),
    break_between("a", V - "o"),
    break_between(glide, one_of("uüö")),
    break_between(V + V, V),
)

# Of three or more consonants, the last two start a syllable if they are a loan's onset. No onset here can
# be the end of a stem and the start of a suffix, which is why tekst|ning and dost|luq stay as they are.
stop = one_of("pbtdkgf")
never_in_a_suffix = one_of("éoö")
comparative = one_of(["aq", "ek", "iq", "a[gh]", "eg"])  # rast|raq
not_comparative = (V + END) | ((V + one_of(SOUNDS, BREAK)).optimize() - comparative)
loan_onsets = cascade(
    break_between(V + C.plus, stop + "r" + not_comparative),  # kon|trol, sans|krit
    break_between(V + C.plus, stop + "l" + never_in_a_suffix),  # kom|pléks
    break_between(V + C.plus, one_of("kg") + "w" + V),  # mos|kwa
    break_between(V + "n", "gl" + V),  # in|gliz
    # kon|spékt, fond|stérling; but ks is one letter in the source: éks|port
    break_between(V + C.star + (C - "k"), one_of(["s", "[sh]"]) + one_of("ptk") + never_in_a_suffix),
    # kom|pyutér, jin|shyang; but not before the clitic -yu
    break_between(V + C.plus, C + "y" + ((V - "u") | "u" + one_of(VOWELS, CONSONANTS, HAMZA, BREAK))),
    break_between(V, one_of(["j", "[ch]", "[sh]"]) + "ya[ng]"),  # jé|jyang
)

# Otherwise one consonant starts a syllable: ba|la, yar|dem, dost|luq, tekst|ning.
single_onset = break_between(V + C.star, C + V)

split_sounds = cascade(
    one_of(SOUNDS).star, listed_breaks(), at_hamza, at_hyphen, between_vowels, loan_onsets, single_onset
)

# A line is not broken beside a syllable of one sound at the edge of a word, nor again after a hyphen.
line_breaks = cascade(
    rules.must(delete(BREAK), "-"),
    rules.must(delete(BREAK), word_start + V),
    rules.must(delete(BREAK), before=accep(HAMZA).ques + V + word_end),
)

# From sounds to real text.

LETTERS = {
    "arabic": [*ARABIC.values(), ARABIC_HAMZA],
    "latin": [*"".join(LATIN.values()), "'"],
    "cyrillic": [*CYRILLIC.values(), *IOTATED, *RUSSIAN, HARD_SIGN, SOFT_SIGN],
}
text = Rules(*LETTERS.values(), SIGNS, BREAK)
# These letters cannot be cut in two, so each counts as one consonant.
one_sound_a_letter = text.must(table({"ц": CYRILLIC["s"], "щ": CYRILLIC["[sh]"]}))
inside_a_sound = union(
    one_of("cszg") + BREAK + "h",
    "n" + BREAK + "g" + (one_of(LETTERS["latin"], SIGNS) - "h"),
    ARABIC_HAMZA + BREAK,
)
# An apostrophe or a Cyrillic sign stays with the syllable before it.
sign = one_of("'", HARD_SIGN, SOFT_SIGN)
signs_stay_behind = text.must(
    delete(BREAK) + sign.plus + insert(BREAK), before=one_of(*LETTERS.values()) - sign
)


def over_text(script: str, splitter: Fst) -> Fst:
    """Adds breaks to clean text, where the splitter adds them to its sounds."""
    well_split_sounds = project(splitter, "output").optimize()
    decoder = cascade(one_sound_a_letter, passing(BREAK, DECODERS[script]))
    well_split_text = cascade(
        one_of(LETTERS[script], SIGNS, BREAK).star, text.never(inside_a_sound), decoder, well_split_sounds
    ).project("input")
    well_split_text = cascade(well_split_text, signs_stay_behind).project("output").optimize()
    return cascade((one_of(LETTERS[script], SIGNS) | insert(BREAK)).star, well_split_text)


# For statistics, from Latin script. A hamza is no consonant here, as in the paper.

syllable_parts = C.star + insert(PART) + V.plus + insert(PART) + C.star
in_parts = cascade(
    decode_latin, split_sounds, rules.must(delete(HAMZA)), syllable_parts + (BREAK + syllable_parts).star
)
spell_parts = write_latin + (one_of(BREAK, PART) + write_latin).star
as_structure = (cross(C, "C") | cross(V, "V") | BREAK | delete(PART)).star

FOR_LOOKUP = {
    **{f"syllabifier-{script}": over_text(script, split_sounds) for script in LETTERS},
    **{f"hyphenator-{script}": over_text(script, cascade(split_sounds, line_breaks)) for script in LETTERS},
    "syllable-parts": cascade(in_parts, spell_parts),
    "syllable-structures": cascade(in_parts, as_structure),
}
