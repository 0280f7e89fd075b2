"""Stem words and running text by any of the four methods."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import Literal

from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.analyzer import Analyzer, in_script
from uyghur_fst.stemming.candidates import Candidate, CandidateFinder, whole
from uyghur_fst.stemming.context import Link, link_of
from uyghur_fst.stemming.crf import CrfStemmer
from uyghur_fst.stemming.decoding import Option, decode
from uyghur_fst.stemming.results import StemmedToken, StemmedWord
from uyghur_fst.stemming.scoring import StemmerModel
from uyghur_fst.stemming.spelling import arabic_spelling, respell_pieces
from uyghur_fst.stemming.tokens import PUNCTUATION, stand_in
from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.scripts import Script, script_of, transliterate
from uyghur_fst.text.tokenizer import MAX_TOKEN_LENGTH, TOKEN

Method = Literal["context", "pos", "ngram", "crf"]
METHODS: tuple[Method, ...] = ("context", "pos", "ngram", "crf")

UNKNOWN_CLASS = "Unknown"

_CACHED_WORDS = 1 << 17
_BEAM = 5.0  # neighbours seldom make up for a score this far behind the best
_NAME = "Prop"
_CAPITAL = 2.5  # a name always has one, and about one in twelve of the other words does
_has_digit = re.compile(r"\d").search

_Options = tuple[Option, ...]


class Stemmer:
    """`model` is a stemmer model, or a CRF model for the method `crf`.

    The method `context` leaves unknown words to a CRF model: `crf_model`, or else the shipped one.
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
        self._finder = CandidateFinder(analyzer)
        self._model = None if method == "crf" else StemmerModel(model)
        if method == "crf" or crf_model:
            self.crf = CrfStemmer(analyzer, model if method == "crf" and model else crf_model)
        self._cache: dict[Script | None, dict[str, _Options]] = defaultdict(dict)

    @cached_property
    def crf(self) -> CrfStemmer:
        return CrfStemmer(self.analyzer)

    def stem(self, words: Sequence[str], script: Script | None = None) -> list[StemmedWord]:
        """One result for each token of a sentence. Punctuation counts as context, and is its own stem."""
        cached = self._cache[script].get
        tokens = [cached(word) or self._learn(word, script) for word in words]
        return [option.result for option in self._decode(tokens)]

    def stem_text(self, text: str, script: Script | None = None) -> Iterator[StemmedToken]:
        """Every word of running text. A line break ends the context."""
        for number, line in enumerate(LINE_END.split(text), 1):
            for start, found in self.stem_line(line, script):
                end = start + len(found.word)
                yield StemmedToken(found.word, number, start, end, found.stem, found.suffixes, found.analysis)

    def stem_line(
        self, line: str, script: Script | None = None, offset: int = 0
    ) -> list[tuple[int, StemmedWord]]:
        """Each word of a line, or of the part of one that begins at `offset`, after where it starts."""
        starts: list[int] = []
        tokens: list[_Options] = []
        cached = self._cache[script].get
        for match in TOKEN.finditer(line):
            token, start = match[0], offset + match.start()
            if token.isalpha():  # nearly always, and then it has no parts
                starts.append(start)
                tokens.append(cached(token) or self._learn(token, script))
                continue
            for word in self.analyzer.parts(token) if len(token) > 1 else token:
                starts.append(start)
                tokens.append(cached(word) or self._learn(word, script))
                start += len(word)
        placed = zip(starts, self._decode(tokens), strict=True)
        return [(start, found) for start, (_, _, found, is_word) in placed if is_word]

    def prepare(self, text: str, script: Script | None = None) -> None:
        """Only for speed: the new words of a long text go quicker one step at a time than one by one."""
        cache = self._cache[script]
        new = [word for word in set(text.split()) if word not in cache and len(word) <= MAX_TOKEN_LENGTH]
        words = {word for word in TOKEN.findall(" ".join(new)) if word.isalpha() and word not in cache}
        is_guessed = {word: all(one.guessed for one in self.analyzer.analyze(word)) for word in words}
        for word in sorted(words, key=is_guessed.__getitem__):
            self._learn(word, script)

    def _decode(self, tokens: Sequence[_Options]) -> list[Option]:
        if self._model is None or self.method != "context":
            return [options[0] for options in tokens]
        return decode(tokens, self._model.context.affinity)

    def _learn(self, word: str, script: Script | None) -> _Options:
        options, cache = self._options(word, script), self._cache[script]
        if len(cache) >= _CACHED_WORDS:
            cache.clear()
        if len(word) <= MAX_TOKEN_LENGTH:
            cache[word] = options
        return options

    def _options(self, word: str, script: Script | None) -> _Options:
        """The readings that context might choose, best first."""
        spelling = arabic_spelling(word, self.analyzer)
        if spelling is None:
            link = link_of(stand_in(word))
            return (Option(0.0, link, StemmedWord(word, word, (), None), link.word_class != PUNCTUATION),)
        script = script or script_of(word) or "arabic"
        scored = self._scored(spelling, word.istitle())
        if len(scored) == 1:
            return (Option(0.0, link_of(scored[0][1]), _written(word, scored[0][1], script)),)
        options: dict[Link, Option] = {}
        for score, candidate in scored:
            if (link := link_of(candidate)) not in options:
                options[link] = Option(score, link, _written(word, candidate, script))
        return tuple(options.values())

    def _scored(self, spelling: str, capitalized: bool) -> list[tuple[float, Candidate]]:
        analyses = self._finder.analyses(spelling)
        known = bool(analyses) and not analyses[0].guessed
        # The CRF has never seen a digit.
        if (self.method == "crf" or (self.method == "context" and not known)) and not _has_digit(spelling):
            return [(0.0, self._crf_candidate(spelling))]
        if len(analyses) > 1 and (self._model is None or len({one.lemma for one in analyses}) == 1):
            analyses = analyses[:1]
        candidates = self._finder.cut(spelling, analyses) or [whole(spelling, UNKNOWN_CLASS)]
        if self._model is None or len(candidates) == 1:
            return [(0.0, candidates[0])]
        scores = self._model.scores(candidates, self.method)
        if capitalized and self.method == "context":
            scores = [
                score + _CAPITAL * (one.word_class == _NAME)
                for score, one in zip(scores, candidates, strict=True)
            ]
        ranked = sorted(zip(scores, candidates, strict=True), key=lambda scored: -scored[0])
        close = [scored for scored in ranked if scored[0] >= ranked[0][0] - _BEAM]
        return close if self.method == "context" and len({one.stem for _, one in close}) > 1 else close[:1]

    def _crf_candidate(self, spelling: str) -> Candidate:
        """For `context`, a guess with the CRF's stem is better than the stem alone: it has tags."""
        written, stem = self.crf.stem(spelling)
        guesses = self._finder.analyses(spelling) if self.method == "context" else ()
        if agreeing := self._finder.cut(spelling, [guess for guess in guesses if guess.lemma == stem][:1]):
            return agreeing[0]
        suffixes = self.crf.split(spelling[len(written) :])
        return Candidate(stem, UNKNOWN_CLASS, (written, *suffixes), suffixes, None)


def _written(word: str, candidate: Candidate, script: Script) -> StemmedWord:
    stem, _, pieces, _, analysis = candidate
    if script == "arabic":
        return StemmedWord(word, stem, tuple(filter(None, pieces[1:])), analysis)
    suffixes = tuple(filter(None, respell_pieces(pieces, script)[1:]))
    return StemmedWord(word, transliterate(stem, script), suffixes, analysis and in_script(analysis, script))
