"""Split running text into sentences and tag them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from uyghur_fst.results import Analysis
from uyghur_fst.tagging.tagger import TaggedWord, Tagger
from uyghur_fst.tagging.treebanks import TreebankSentence
from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script
from uyghur_fst.text.tokenizer import split_sentences

# Text with no full stop is cut into sentences of this length, so that memory stays flat.
MAX_SENTENCE_TOKENS = 500

_MAX_WAITING_LENGTH = 1 << 16


@dataclass(frozen=True, slots=True)
class TaggedToken:
    """A `TaggedWord` in its place. `line` counts from 1; `start` and `end` are offsets into that line."""

    word: str
    line: int
    start: int
    end: int
    lemma: str
    upos: str
    features: str
    analysis: Analysis | None


TaggedSentence = tuple[TaggedToken, ...]


def _placed(one: TaggedWord, line: int, start: int) -> TaggedToken:
    return TaggedToken(
        one.word, line, start, start + len(one.word), one.lemma, one.upos, one.features, one.analysis
    )


class SentenceStream:
    """Takes text piece by piece. A sentence that a piece of a long line leaves open waits for the next."""

    def __init__(self, tagger: Tagger, script: Script | None = None) -> None:
        self._tagger, self._script = tagger, script
        self._waiting = ""

    def feed(self, piece: Piece) -> Iterator[TaggedSentence]:
        text, offset = self._waiting + piece.text, piece.offset - len(self._waiting)
        sentences = [
            tokens[start : start + MAX_SENTENCE_TOKENS]
            for tokens in split_sentences(text)
            for start in range(0, len(tokens), MAX_SENTENCE_TOKENS)
        ]
        waits = (
            not piece.ends_line and sentences and len(text) - sentences[-1][0].start() < _MAX_WAITING_LENGTH
        )
        self._waiting = text[sentences.pop()[0].start() :] if waits else ""
        return (self._tagged(tokens, piece.line, offset) for tokens in sentences)

    def _tagged(self, tokens: Sequence[re.Match[str]], line: int, offset: int) -> TaggedSentence:
        tagged = self._tagger.tag([token[0] for token in tokens], self._script)
        return tuple(
            _placed(one, line, offset + token.start()) for token, one in zip(tokens, tagged, strict=True)
        )


def tag_text(text: str, tagger: Tagger, script: Script | None = None) -> Iterator[TaggedSentence]:
    """The sentences of running text, punctuation included."""
    stream = SentenceStream(tagger, script)
    for number, line in enumerate(LINE_END.split(text), 1):
        yield from stream.feed(Piece("", number, 0, line, True))


def place_in_treebank(sentence: TreebankSentence, tagged: Sequence[TaggedWord]) -> TaggedSentence:
    """Each word placed where its FORM stands in the CoNLL-U file."""
    starts = [sentence.lines[word.line - sentence.first_line].index("\t") + 1 for word in sentence.words]
    return tuple(
        _placed(one, word.line, start)
        for one, word, start in zip(tagged, sentence.words, starts, strict=True)
    )
