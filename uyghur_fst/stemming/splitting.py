"""Write running text with its suffixes apart, in such a way that `attach --join` gives it back as typed."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from uyghur_fst.choosing.chooser import ScoredReading
from uyghur_fst.morphology.foreign_stems import Cut, foreign_word
from uyghur_fst.morphology.joiner import Joiner, has_suffix, script_of_line
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.morphology.segmenter import Segmenter
from uyghur_fst.stemming.stemmer import Stemmer, stemmed
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.edits import Edit, edited
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import SCRIPTS, Script
from uyghur_fst.text.spacing import JOINER, set_apart, with_spaces_kept
from uyghur_fst.text.token_pattern import TOKEN
from uyghur_fst.text.tokenizer import SUFFIX_HOSTS

# `attach` would read what follows such a word as more of its suffixes.
_BEFORE_A_PLUS = re.compile(r"\s*\+")
_BEFORE_A_PLUS_OR_THE_END = re.compile(r"\s*(?:\+|\Z)")
_LIKE_A_SUFFIX = re.compile(r"\+['’]?[^\W\d_]")

Cuts = Callable[[ScoredReading], Iterator[str]]


class _Line(NamedTuple):
    text: str
    is_unfinished: bool


def _spaced(stem: str, suffixes: Sequence[str]) -> str:
    return " +".join([stem, *suffixes])


def _lemma_and_suffixes(reading: ScoredReading) -> tuple[str, Sequence[str]]:
    """The suffixes are as they are written. Both have the capitals of the word."""
    found = stemmed(reading, None)
    text = _spaced(found.stem, found.suffixes)
    lemma, *suffixes = (text if reading.is_foreign else with_capitals_of(reading.word, text)).split(" +")
    return lemma, suffixes


def _typed_stem(word: str, suffixes: Sequence[str]) -> str:
    return word[: max(0, len(word) - sum(map(len, suffixes)))]


def written_cuts(reading: ScoredReading) -> Iterator[str]:
    """The ways to write a word with its suffixes as they are spelled, the best first."""
    lemma, suffixes = _lemma_and_suffixes(reading)
    if suffixes:
        yield _spaced(lemma, suffixes)
        yield _spaced(_typed_stem(reading.word, suffixes), suffixes)


def underlying_cuts(reading: ScoredReading) -> Iterator[str]:
    """The lemma with its underlying suffixes, and then ways that show more of how the word is spelled.

    Those are for a rarer variant (bol +p), and for a stem in an old or a wrong spelling (partiyi +SI).
    """
    (lemma, written), underlying = _lemma_and_suffixes(reading), reading.segmentation.suffixes
    if not written:
        return
    yield _spaced(lemma, underlying)
    for place, suffix in enumerate(written if len(written) == len(underlying) else ()):
        yield _spaced(lemma, [*underlying[:place], suffix, *underlying[place + 1 :]])
    yield _spaced(_typed_stem(reading.word, written), underlying)
    yield from written_cuts(reading)


class SuffixSplitter:
    """Each word is written in the first way that joins back to it, and otherwise stays whole."""

    def __init__(self, stemmer: Stemmer) -> None:
        self._stemmer, self._joiner = stemmer, Joiner(stemmer.analyzer)
        self._words = {
            (cuts, script): WordMemo(partial(self._word, cuts=cuts, around=script))
            for cuts in (written_cuts, underlying_cuts)
            for script in SCRIPTS
        }

    def written(self, text: str, unfinished: bool = False) -> str:
        """`unfinished` says that the last line goes on after this text."""
        pieces = []
        for line, end in zip(LINE_END.split(text), [*LINE_END.findall(text), ""], strict=True):
            split = edited(line, self._edits(_Line(line, unfinished and not end), written_cuts))
            pieces += with_spaces_kept(split) if split != line and not has_suffix(line) else split, end
        return "".join(pieces)

    def underlying(self, text: str) -> str:
        pieces = []
        for line, end in zip(LINE_END.split(text), [*LINE_END.findall(text), ""], strict=True):
            split = edited(line, self._edits(_Line(line, False), underlying_cuts))
            pieces += set_apart(split, will_close_up=bool(has_suffix(split))), end
        return "".join(pieces)

    def _word(self, reading: ScoredReading, cuts: Cuts, around: Script) -> str:
        comes_back = (cut for cut in cuts(reading) if self._joiner.words_joined(cut, around) == reading.word)
        return next(comes_back, reading.word)

    def _ending_cuts(self, reading: ScoredReading) -> Iterator[str]:
        """For the suffixes of a quotation or a sign. They are read on a noun that stands in for it."""
        analyzer = self._stemmer.analyzer
        if found := foreign_word([Cut("", "-", reading.word, True)], analyzer.listed):
            for tags, _ in found.results:
                analysis = Analysis(found.noun + tags, found.noun, "Noun")
                _, *suffixes = Segmenter(analyzer).segment(found.word, analysis)
                yield _spaced("", [suffix.underlying for suffix in suffixes])
        yield _spaced("", [reading.word])

    def _edits(self, line: _Line, cuts: Cuts) -> Iterator[Edit]:
        text, around = line.text, script_of_line(line.text)
        by_end = {start + len(reading.word): reading for start, reading in self._stemmer.choose_line(text)}
        is_risky = (_BEFORE_A_PLUS_OR_THE_END if line.is_unfinished else _BEFORE_A_PLUS).match
        last_word_start = 0
        for token in TOKEN.finditer(text):
            start, end = token.span()
            if cuts is underlying_cuts and token[0] == "+" and _LIKE_A_SUFFIX.match(text, start):
                yield end, end, f" {JOINER} "
            if not (last := by_end.get(end)) or is_risky(text, end):
                last_word_start = start if len(token[0]) > 1 or token[0].isalnum() else last_word_start
                continue
            follows_a_sign = start > 0 and text[start - 1] in SUFFIX_HOSTS
            if follows_a_sign and cuts is underlying_cuts and _is_ending(last):
                context, tried = text[last_word_start:start], self._ending_cuts(last)
            else:
                # Of a hyphenated token, only the last word is cut.
                context = text[start - 1] if follows_a_sign and token[0][0].isdigit() else ""
                context += token[0].removesuffix(last.word)
                tried = cuts(last) if context else iter(())
            if context:
                word = context + last.word
                cut = next(
                    (one for one in tried if self._joiner.words_joined(context + one, around) == word), None
                )
            else:
                cut = self._words[cuts, around][last]
            if cut and cut != last.word:
                yield end - len(last.word), end, cut
            last_word_start = start


def _is_ending(reading: ScoredReading) -> bool:
    return reading.segmentation.word_class == "Suffix"
