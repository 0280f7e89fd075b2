"""Split running text into sentences and tag them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from uyghur_fst.choosing.scored_readings import ScoredReading
from uyghur_fst.corpora.treebanks import TreebankSentence
from uyghur_fst.morphology.results import Analysis
from uyghur_fst.tagging.tagger import TaggedWord, Tagger
from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.scripts import Script
from uyghur_fst.text.sentences import sentence_slices
from uyghur_fst.text.tokenizer import Line

# Text with no full stop is cut into sentences of this length.
MAX_SENTENCE_TOKENS = 500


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


class Sentence(NamedTuple):
    """For each token, where it starts in the line, the chooser's reading and the UPOS."""

    starts: Sequence[int]
    readings: Sequence[ScoredReading]
    upos: Sequence[str]


def sentences_of(line: Line, tagger: Tagger) -> Iterator[Sentence]:
    """The readings are chosen in the whole line, as they are for stems and morphemes."""
    starts, chosen = line.starts(), tagger.chooser.choose(line.words)
    for sentence in sentence_slices(line):
        for start in range(sentence.start, sentence.stop, MAX_SENTENCE_TOKENS):
            part = slice(start, min(start + MAX_SENTENCE_TOKENS, sentence.stop))
            yield Sentence(starts[part], chosen[part], tagger.upos(chosen[part]))


def _placed(one: TaggedWord, line: int, start: int) -> TaggedToken:
    return TaggedToken(
        one.word, line, start, start + len(one.word), one.lemma, one.upos, one.features, one.analysis
    )


def tag_text(text: str, tagger: Tagger, script: Script | None = None) -> Iterator[TaggedSentence]:
    """The sentences of running text, punctuation included."""
    for number, line in enumerate(tagger.analyzer.tokenizer.lines(LINE_END.split(text)), 1):
        for sentence in sentences_of(line, tagger):
            yield tuple(
                _placed(tagger.tagged(reading, upos, script), number, start)
                for start, reading, upos in zip(*sentence, strict=True)
            )


def place_in_treebank(sentence: TreebankSentence, tagged: Sequence[TaggedWord]) -> TaggedSentence:
    """Each word placed where its FORM stands in the CoNLL-U file."""
    starts = [sentence.lines[word.line - sentence.first_line].index("\t") + 1 for word in sentence.words]
    return tuple(
        _placed(one, word.line, start)
        for one, word, start in zip(tagged, sentence.words, starts, strict=True)
    )
