"""Write running text with its suffixes apart, in such a way that `attach --join` gives it back as typed."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

from uyghur_fst.choosing.scored_readings import ScoredReading
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.foreign_stems import Cut, foreign_word
from uyghur_fst.morphology.joiner import Joiner, begins_a_suffix, has_suffix, script_of_line, sign_before
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.morphology.segmenter import Segmenter
from uyghur_fst.stemming.stemmer import Stemmer, stemmed
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.characters import APOSTROPHES, COMBINING, INVISIBLE
from uyghur_fst.text.edits import Edit, edited
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import SCRIPTS, Script
from uyghur_fst.text.spacing import JOINER, lines_with_ends, set_apart, with_spaces_kept
from uyghur_fst.text.token_pattern import TOKEN
from uyghur_fst.text.tokenizer import SUFFIX_HOSTS

# `attach` would read what follows such a word as more of its suffixes.
_is_before_more = re.compile(rf"\s*\+|[{APOSTROPHES}][\w{COMBINING}{INVISIBLE}]").match

Cuts = Callable[[ScoredReading], Iterator[str]]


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


def _ending_cuts(reading: ScoredReading, analyzer: Analyzer) -> Iterator[str]:
    """For the suffixes of a quotation or a sign. They are read on a noun that stands in for it."""
    if found := foreign_word([Cut("", "-", reading.word, True)], analyzer.listed):
        for tags, _ in found.results:
            analysis = Analysis(found.noun + tags, found.noun, "Noun")
            _, *suffixes = Segmenter(analyzer).segment(found.word, analysis)
            yield _spaced("", [suffix.underlying for suffix in suffixes])
    yield _spaced("", [reading.word])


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
        pieces: list[str] = []
        for line, end in lines_with_ends(text):
            # What follows the last word of an unfinished line is not known, and may be a plus.
            limit = len(line.rstrip()) if unfinished and not end else len(line) + 1
            split = edited(line, (edit for edit in self._edits(line, underlying=False) if edit[1] < limit))
            pieces += with_spaces_kept(split) if split != line and not has_suffix(line) else split, end
        return "".join(pieces)

    def underlying(self, text: str) -> str:
        pieces: list[str] = []
        for line, end in lines_with_ends(text):
            split = edited(line, self._edits(line, underlying=True))
            pieces += set_apart(split, will_close_up=bool(has_suffix(split))), end
        return "".join(pieces)

    def _first_that_joins(self, tried: Iterable[str], word: str, around: Script, before: str = "") -> str:
        """`before` is the text that the word's suffixes also depend on."""
        joins = (cut for cut in tried if self._joiner.words_joined(before + cut, around) == before + word)
        return next(joins, word)

    def _word(self, reading: ScoredReading, cuts: Cuts, around: Script) -> str:
        return self._first_that_joins(cuts(reading), reading.word, around)

    def _edits(self, line: str, underlying: bool) -> Iterator[Edit]:
        cuts, around = underlying_cuts if underlying else written_cuts, script_of_line(line)
        by_end = {start + len(reading.word): reading for start, reading in self._stemmer.choose_line(line)}
        last_word_start = 0
        for token in TOKEN.finditer(line):
            start, end = token.span()
            previous, last = line[start - 1 : start], by_end.get(end)
            if underlying and token[0] == "+" and begins_a_suffix(line, start):
                yield start + 1, start + 1, f" {JOINER} "
            elif last and not _is_before_more(line, end) and (underlying or previous != "+"):
                if (
                    underlying
                    and previous
                    and previous in SUFFIX_HOSTS
                    and last.segmentation.word_class == "Suffix"
                ):
                    tried = _ending_cuts(last, self._stemmer.analyzer)
                    cut = self._first_that_joins(tried, last.word, around, line[last_word_start:start])
                elif before := sign_before(token) + token[0].removesuffix(last.word):
                    # Of a hyphenated token, only the last word is cut.
                    cut = self._first_that_joins(cuts(last), last.word, around, before)
                else:
                    cut = self._words[cuts, around][last]
                yield end - len(last.word), end, cut
            if len(token[0]) > 1 or token[0].isalnum():
                last_word_start = start
