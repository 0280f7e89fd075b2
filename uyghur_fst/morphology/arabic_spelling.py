"""Models know words by their Arabic spelling, which has one letter for each sound."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.segmenter import shared_length
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.text.scripts import Script, script_of, transliterate
from uyghur_fst.text.tokenizer import Word


def arabic_spelling(word: Word, analyzer: Analyzer) -> str | None:
    """The clean Arabic spelling of a word as typed. Punctuation, foreign and overlong words have none."""
    clean = analyzer.clean(word)
    if clean is None or script_of(clean) in ("arabic", None):
        return clean
    spellings = [write(sounds, "arabic") for sounds in to_sounds(clean)] or [transliterate(clean, "arabic")]
    return spellings[0] if len(spellings) == 1 else next(filter(analyzer.listed, spellings), spellings[0])


def respell_pieces(pieces: Sequence[str], script: Script) -> list[str]:
    """The pieces of one word in another script. By itself, a suffix would be spelled as a word."""
    word = transliterate("".join(pieces), script)
    ends = (shared_length(word, transliterate(start, script)) for start in accumulate(pieces[:-1]))
    return [word[start:end] for start, end in pairwise([0, *accumulate(ends, max), len(word)])]
