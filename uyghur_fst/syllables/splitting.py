"""Split words as they were typed, at the breaks that the transducers find in their clean spelling."""

import unicodedata
from functools import lru_cache
from itertools import accumulate, pairwise

from uyghur_fst.resources.transducers import load
from uyghur_fst.syllables.marks import BREAK
from uyghur_fst.text.characters import APOSTROPHES, COMBINING, INVISIBLE, SOFT_HYPHEN, TATWEEL
from uyghur_fst.text.edits import edited, token_edits
from uyghur_fst.text.scripts import readings, script_of
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH

_CACHED_WORDS = 1 << 17
_CLEAN_LENGTHS = dict.fromkeys(INVISIBLE + TATWEEL + COMBINING, 0) | dict.fromkeys(APOSTROPHES, 1)


def syllabify(word: str) -> tuple[str, ...]:
    """The syllables of a word, which join back to it exactly. A foreign or overlong word stays whole."""
    return _split(word, "syllabifier") if len(word) <= MAX_TOKEN_LENGTH else (word,)


def hyphenate(text: str) -> str:
    """The text with a soft hyphen wherever a line may break inside a word."""
    return "".join(
        [edited(line, token_edits(line, hyphenate_word)) for line in text.splitlines(keepends=True)]
    )


def hyphenate_word(word: str) -> str:
    # An author's own soft hyphens are the only breaks that they want.
    if len(word) > MAX_TOKEN_LENGTH or SOFT_HYPHEN in word:
        return word
    return SOFT_HYPHEN.join(_split(word, "hyphenator"))


@lru_cache(_CACHED_WORDS)
def _split(word: str, transducer: str) -> tuple[str, ...]:
    script, spellings = script_of(word), readings(word)
    marked = load(f"{transducer}-{script}").outputs(spellings[0]) if script and spellings else []
    if not marked:
        return (word,)
    parts = marked[0].split(BREAK)
    return tuple(parts) if spellings[0] == word else _cut_like(word, parts)


def _cut_like(word: str, clean_parts: list[str]) -> tuple[str, ...]:
    """Cut a typed word where its clean spelling is cut. Accents and joiners stay with the letter before."""
    breaks = list(accumulate(map(len, clean_parts[:-1])))
    cuts, clean_offset = [0], 0
    for offset, character in enumerate(word):
        length = _CLEAN_LENGTHS.get(character, len(unicodedata.normalize("NFKC", character)))
        # After a digit, a tatweel is a hyphen.
        clean_offset += 1 if character == TATWEEL and word[offset - 1 : offset].isdigit() else length
        if breaks and clean_offset > breaks[0]:
            cuts.append(offset)
            del breaks[0]
    return tuple(word[start:end] for start, end in pairwise([*cuts, len(word)]))
