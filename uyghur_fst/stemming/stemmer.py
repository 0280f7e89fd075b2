"""Stem words and running text by any of the four methods."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Literal

from uyghur_fst.choosing.chooser import Chooser, shared_chooser
from uyghur_fst.choosing.scored_readings import ScoredReading
from uyghur_fst.choosing.segmentations import UNKNOWN_CLASS, Segmentation, SegmentationFinder
from uyghur_fst.choosing.views import Shown, View
from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.analyzer import Analyzer, words_in
from uyghur_fst.morphology.arabic_spelling import arabic_spelling, respell_pieces
from uyghur_fst.morphology.roots import root_of, steps_from_root
from uyghur_fst.stemming.crf import CrfStemmer
from uyghur_fst.stemming.results import StemmedToken, StemmedWord
from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import SCRIPTS, Script, check_script, readings, script_of, transliterate
from uyghur_fst.text.tokenizer import Line, Word

Method = Literal["context", "pos", "ngram", "crf"]
METHODS: tuple[Method, ...] = ("context", "pos", "ngram", "crf")


def _cut_as_typed(typed: str, standard: str, pieces: Sequence[str]) -> list[str]:
    """A misspelled word, cut where its standard form is. The pieces are those of the last word meant."""
    from rapidfuzz.distance import Levenshtein

    edits, start = Levenshtein.opcodes(standard, typed), len(standard) - len("".join(pieces))
    cuts = []
    for end in list(accumulate(map(len, pieces), initial=start))[1:-1]:
        edit = next((edit for edit in edits if end < edit.src_end), None)
        cuts.append(min(edit.dest_start + end - edit.src_start, edit.dest_end) if edit else len(typed))
    return [typed[first:last] for first, last in pairwise([0, *cuts, len(typed)])]


def written_pieces(reading: ScoredReading, script: Script | None) -> Sequence[str]:
    """The stem and each suffix as they are written, in the script of the word unless another is named."""
    pieces, to = reading.segmentation.pieces, script or script_of(reading.word) or "arabic"
    if standard := reading.standard:
        own, word = script_of(reading.word) or "arabic", "".join([*readings(reading.word), reading.word][:1])
        typed = _cut_as_typed(word, words_in(own, standard), respell_pieces(pieces, own))
        return typed if to == own else respell_pieces(typed, to)
    if reading.is_foreign:
        return [pieces[0], *(transliterate(piece, to) for piece in pieces[1:])]
    return pieces if to == "arabic" else respell_pieces(pieces, to)


def stemmed(reading: ScoredReading, script: Script | None) -> StemmedWord:
    stem, word_class, _, _, analysis = reading.segmentation
    if not analysis and word_class != UNKNOWN_CLASS:
        return StemmedWord(reading.word, reading.word, (), None, reading.word)
    analysis = reading.analysis(script)
    stem = analysis.lemma if analysis else transliterate(stem, script or script_of(reading.word) or "arabic")
    suffixes = tuple(filter(None, written_pieces(reading, script)[1:]))
    # The CRF gives no class, and only a verb has a root.
    return StemmedWord(
        reading.word, stem, suffixes, analysis, analysis.root if analysis else root_of(stem, "Verb")
    )


def voice_suffixes(reading: ScoredReading, script: Script | None) -> list[str]:
    """The voices that a listed verb holds, as they are written between its root and its other suffixes."""
    stem = stemmed(reading, script).stem
    written = respell_pieces(reading.segmentation.pieces, script_of(stem) or "arabic")[0]
    cuts = [len(step.base) for step in steps_from_root(stem, "Verb")]
    return [written[start:end] for start, end in pairwise([*cuts, None]) if written[start:end]]


class Stemmer:
    """`model` is a stemmer model, or a CRF model for the method `crf`.

    With a `crf_model`, the method `context` leaves the unknown words to it.
    """

    def __init__(
        self,
        analyzer: Analyzer,
        method: Method = "context",
        model: str | Path | None = None,
        crf_model: str | Path | None = None,
    ) -> None:
        if method not in METHODS:
            raise UyghurError(f"unknown method {method!r}: use {', '.join(METHODS)}")
        self.analyzer, self.method = analyzer, method
        self._model, self._crf_model = (None, model or crf_model) if method == "crf" else (model, crf_model)
        self._finder = SegmentationFinder(analyzer)
        self.readings = WordMemo(self._readings)
        self._views = {script: View(self, partial(stemmed, script=script)) for script in (None, *SCRIPTS)}
        # A bad file is reported at once, not at the first word that needs it.
        if self._model:
            _ = self._chooser
        if self._crf_model:
            _ = self.crf

    @cached_property
    def _chooser(self) -> Chooser:
        return shared_chooser(self.analyzer, self._model)

    @cached_property
    def crf(self) -> CrfStemmer:
        return CrfStemmer(self.analyzer, self._crf_model)

    def _readings(self, word: Word) -> list[ScoredReading]:
        """Only the method `context` leaves a choice to the neighbours."""
        lookup = self.analyzer.look_up(word)
        if self.method == "context" and (lookup.is_word or not self._crf_model):
            return self._chooser.readings[word]
        spelling = arabic_spelling(word, self.analyzer)
        # The CRF has never seen a digit.
        if self.method in ("crf", "context") and spelling and not any(map(str.isdigit, spelling)):
            return [ScoredReading(word, lookup, self._crf_segmentation(spelling))]
        segmentations = self._finder.of(word)
        if self.method in ("ngram", "pos") and (morphemes := self._chooser.model.morphemes):
            with_fit = self.method == "pos"
            segmentations.sort(key=lambda one: -morphemes.ngram(one) - with_fit * morphemes.fit(one))
        return [ScoredReading(word, lookup, segmentations[0])]

    def best(self, words: Sequence[Word], index: int) -> ScoredReading:
        """The reading of one token of a line by this method."""
        first, *others = self.readings[words[index]]
        return self._chooser.best(words, index) if others else first

    def _crf_segmentation(self, spelling: str) -> Segmentation:
        written, stem = self.crf.stem(spelling)
        suffixes = self.crf.split(spelling[len(written) :])
        return Segmentation(stem, UNKNOWN_CLASS, (written, *suffixes), suffixes, None)

    def stem(self, words: Sequence[str], script: Script | None = None) -> list[StemmedWord]:
        """One result for each token of a sentence. Punctuation counts as context, and is its own stem."""
        return self._view(script).of_line(self.analyzer.tokenizer.given(words).words)

    def _view(self, script: Script | None) -> View[StemmedWord]:
        check_script(script)
        return self._views[script]

    def stem_text(self, text: str, script: Script | None = None) -> Iterator[StemmedToken]:
        """Every word of running text. A line break ends the context."""
        for number, line in enumerate(self.analyzer.tokenizer.lines(LINE_END.split(text)), 1):
            for start, one in self._stemmed_words(line, script):
                end = start + len(one.word)
                yield StemmedToken(
                    one.word, number, start, end, one.stem, one.suffixes, one.analysis, one.root
                )

    def choose(self, words: Sequence[Word]) -> list[ScoredReading]:
        """The reading of each token of a line by this method."""
        return [self.best(words, index) for index in range(len(words))]

    def seen_as(self, words: Sequence[Word], view: Callable[[ScoredReading], Shown]) -> list[Shown]:
        """What `view` makes of each reading that `choose` gives."""
        return list(map(view, self.choose(words)))

    def choose_line(self, line: str | Line, offset: int = 0) -> list[tuple[int, ScoredReading]]:
        """Each word of a line, or of the part of one that begins at `offset`, after where it starts."""
        cut = self.analyzer.tokenizer.line(line) if isinstance(line, str) else line
        chosen = zip(cut.starts(offset), self.choose(cut.words), strict=True)
        return [(start, reading) for start, reading in chosen if reading.is_word]

    def stem_line(
        self, line: str, script: Script | None = None, offset: int = 0
    ) -> list[tuple[int, StemmedWord]]:
        """Like `choose_line`, with each word stemmed."""
        return self._stemmed_words(self.analyzer.tokenizer.line(line), script, offset)

    def _stemmed_words(
        self, line: Line, script: Script | None, offset: int = 0
    ) -> list[tuple[int, StemmedWord]]:
        found = zip(line.starts(offset), line.words, self._view(script).of_line(line.words), strict=True)
        return [(start, one) for start, word, one in found if self.readings[word][0].is_word]

    def prepare(self, text: str, script: Script | None = None) -> None:
        """Analyze a text's words ahead of their use."""
        self.stem_line(text, script)
