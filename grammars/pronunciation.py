"""From a clean word to broad IPA, with a point between syllables.

The spelling is close to phonemic, so each sound of the alphabet has one phoneme. Stress, vowel length,
devoicing and the allophones of i are not written, and are left out here too.
"""

from pynini.lib.pynutil import delete

from grammars.alphabet import CONSONANTS, HAMZA, VOWELS
from grammars.notation import END, cascade, one_of, table
from grammars.scripts import DECODERS
from grammars.syllables import rules, split_sounds
from uyghur_fst.syllables.marks import BREAK

# fmt: off
PHONEMES = {
    "a": "ɑ", "e": "ɛ", "é": "e", "i": "i", "o": "o", "u": "u", "ö": "ø", "ü": "y",
    "p": "p", "b": "b", "t": "t", "d": "d", "k": "k", "g": "ɡ", "q": "q", HAMZA: "ʔ",
    "[ch]": "t͡ʃ", "j": "d͡ʒ",
    "f": "f", "s": "s", "z": "z", "[sh]": "ʃ", "[zh]": "ʒ", "x": "χ", "[gh]": "ʁ", "h": "h",
    "m": "m", "n": "n", "[ng]": "ŋ", "l": "l", "r": "r", "w": "w", "y": "j",
}
# fmt: on

# Digits are read out by numbers.py first.
word = one_of(VOWELS, CONSONANTS, HAMZA, "-").plus
# An apostrophe at the end of a word is more often a closing quote than a hamza.
no_final_hamza = rules.must(delete(HAMZA), before=one_of(["-", END]))
no_hyphens = rules.must(delete("-"))
in_ipa = cascade(word, no_final_hamza, split_sounds, no_hyphens, table(PHONEMES, {BREAK: "."}).plus)

FOR_LOOKUP = {f"pronouncer-{script}": cascade(decoder, in_ipa) for script, decoder in DECODERS.items()}
