"""Random words for the property tests."""

from hypothesis import settings
from hypothesis import strategies as st

seeded = settings(derandomize=True, max_examples=300, deadline=None, database=None)

ARABIC_VOWELS = "اەېىوۇۆۈ"
ARABIC_CONSONANTS = "بپتجچخدرزژسشغفقكگڭلمنھۋي"

# The letters of digraphs and loan clusters come up more often, since the hard cases are there.
_consonant = st.sampled_from(ARABIC_CONSONANTS + "نگغھسيرت" * 3)
_vowel = st.sampled_from(ARABIC_VOWELS)
_onset = st.one_of(st.just("ئ"), st.lists(_consonant, min_size=1, max_size=2).map("".join))
_nucleus = st.one_of(_vowel, _vowel, st.tuples(_vowel, _vowel).map("".join))
_coda = st.lists(_consonant, max_size=2).map("".join)
_part = st.lists(st.tuples(_onset, _nucleus, _coda).map("".join), min_size=1, max_size=4).map("".join)

arabic_words = st.lists(_part, min_size=1, max_size=2).map("-".join)
messy_text = st.text(
    st.one_of(
        st.characters(),
        st.sampled_from(ARABIC_VOWELS + ARABIC_CONSONANTS + "ئهیـﻼﯪ\u200c\u200f\u00ad"),
        st.sampled_from("aeiKÖnghs'’-5.% \u0308"),
        st.sampled_from("аәеуняюёцщъьЯ"),
    ),
    max_size=40,
)
