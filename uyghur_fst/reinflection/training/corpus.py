"""Sentences with their nouns found, from raw text or CoNLL-U, for training and for measuring."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from uyghur_fst.corpora.treebanks import EMPTY, TreebankWord, is_treebank, parse_treebank
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.reinflection.inflections import all_inflections, inflection_of
from uyghur_fst.reinflection.markup import MAX_SENTENCE_LENGTH, sentences_of
from uyghur_fst.reinflection.uninflector import NOUN_UPOS, Noun, Uninflector
from uyghur_fst.text.reading import Piece, read_batches

_LINES_TO_TELL_FORMAT = 100


class CorpusSentence(NamedTuple):
    words: list[str]
    nouns: dict[int, Noun]
    from_treebank: bool


class CorpusReader:
    """The tagger finds the nouns of raw text. In CoNLL-U, the UPOS and lemma columns do."""

    def __init__(self, analyzer: Analyzer, encoding: str | None = None) -> None:
        self._analyzer, self._encoding = analyzer, encoding

    @cached_property
    def _uninflector(self) -> Uninflector:
        return Uninflector(self._analyzer)

    def read(self, paths: Iterable[str | Path]) -> Iterator[CorpusSentence]:
        """The sentences that have a noun. Every file is opened first, so that a bad name fails at once."""
        files = [self._open(path) for path in paths]
        return (sentence for sentences in files for sentence in sentences if sentence.nouns)

    def _open(self, path: str | Path) -> Iterator[CorpusSentence]:
        pieces = chain.from_iterable(read_batches((), [str(path)], self._encoding))
        head: list[Piece] = []
        for piece in pieces:
            head.append(piece)
            if piece.text.strip()[:1] not in ("", "#") or len(head) == _LINES_TO_TELL_FORMAT:
                break
        is_conllu = is_treebank(path) or (bool(head) and head[-1].text.count("\t") == 9)
        return (self._treebank if is_conllu else self._text)(chain(head, pieces))

    def _text(self, pieces: Iterable[Piece]) -> Iterator[CorpusSentence]:
        for piece in pieces:
            for spans in sentences_of(piece.text, self._analyzer):
                for start in range(0, len(spans), MAX_SENTENCE_LENGTH):
                    words = [span.text for span in spans[start : start + MAX_SENTENCE_LENGTH]]
                    yield CorpusSentence(words, self._uninflector.nouns(words), False)

    def _treebank(self, pieces: Iterable[Piece]) -> Iterator[CorpusSentence]:
        for sentence in parse_treebank(pieces):
            for start in range(0, len(sentence.words), MAX_SENTENCE_LENGTH):
                words = sentence.words[start : start + MAX_SENTENCE_LENGTH]
                nouns = {index: noun for index, word in enumerate(words) if (noun := self._noun(word))}
                yield CorpusSentence([word.form for word in words], nouns, True)

    def _noun(self, word: TreebankWord) -> Noun | None:
        """The analyzer supplies the inflection, since treebanks differ in the features that they record."""
        if word.upos not in NOUN_UPOS:
            return None
        lemma = self._analyzer.clean(word.lemma)
        if lemma and lemma == self._analyzer.clean(word.form):
            return Noun(lemma, all_inflections()[0])
        for analysis in self._analyzer.analyze(word.form):
            if (word.lemma == EMPTY or analysis.lemma == lemma) and (inflection := inflection_of(analysis)):
                return Noun(analysis.lemma, inflection)
        return None
