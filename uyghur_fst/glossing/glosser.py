"""Gloss running text by the Leipzig Glossing Rules, each word by the reading that the chooser gave for it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from uyghur_fst.choosing.scored_readings import ScoredReading
from uyghur_fst.glossing.results import CLITIC, SPACE, SUFFIX, FoundStem, GlossedWord
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.arabic_spelling import respell_pieces
from uyghur_fst.morphology.citation import VERB
from uyghur_fst.morphology.glosses import (
    GUESS_MARK,
    gloss_of_meaning,
    gloss_of_tag,
    glosses_of,
    slots,
    stem_gloss,
)
from uyghur_fst.morphology.meanings import SHIPPED_MEANINGS, phrasal_verb
from uyghur_fst.morphology.results import Analysis, Morpheme
from uyghur_fst.morphology.roots import steps_from_root
from uyghur_fst.stemming import TextSegmenter
from uyghur_fst.stemming.stemmer import written_pieces
from uyghur_fst.text.characters import LINE_END
from uyghur_fst.text.memo import WordMemo
from uyghur_fst.text.scripts import SCRIPTS, Script, check_script, script_of
from uyghur_fst.text.tokenizer import Line

_WORDS_BEFORE_A_VERB = 3  # the most that a phrasal verb is searched for


class _Part(NamedTuple):
    """A morpheme, and the boundary before it."""

    boundary: str
    written: str
    gloss: str


def _voices(written: str, analysis: Analysis) -> list[_Part]:
    """A listed verb as its root and voices: ewet-il, send-PASS. Empty if it has none to show."""
    steps = steps_from_root(analysis.lemma, analysis.pos)
    # Of homographs, only the first is known to have this root: tépil is from tap, but also from tep.
    first = SHIPPED_MEANINGS.of(analysis.lemma, analysis.pos) if steps else None
    if analysis.guessed or (analysis.meaning and not (first or "").startswith(analysis.meaning)):
        return []
    for place, step in enumerate(steps):
        if meaning := SHIPPED_MEANINGS.of(step.base, VERB):
            cuts = [0, *(len(later.base) for later in steps[place:]), None]
            glosses = [gloss_of_meaning(meaning), *(gloss_of_tag(later.voice) for later in steps[place:])]
            pieces = (written[start:end] for start, end in pairwise(cuts))
            return [_Part(SUFFIX, *both) for both in zip(pieces, glosses, strict=True)]
    return []


def _boundaries(morphemes: Sequence[Morpheme]) -> list[str]:
    """A clitic's tag marks a clitic only at the end of a word: the -em of kél-em-sen is a suffix."""
    boundaries = [SUFFIX] * len(morphemes)
    for index in range(len(morphemes) - 1, 0, -1):
        if not any(slots().get(tag) == "clitic" for tag in morphemes[index].tags[-1:]):
            break
        boundaries[index] = CLITIC
    return boundaries


def _one_to_one(parts: list[_Part]) -> list[_Part]:
    """A morpheme with no gloss joins the next one, and a gloss with no letters joins the last one."""
    merged = parts[:1]
    for part in parts[1:]:
        last = merged[-1]
        if last.written and last.gloss and part.written:
            merged.append(part)
        else:
            merged[-1] = _joined(last, part)
    if len(merged) > 1 and not merged[-1].gloss:
        merged[-2:] = [_joined(*merged[-2:])]
    return merged


def _joined(first: _Part, second: _Part) -> _Part:
    gloss = ".".join(filter(None, [first.gloss, second.gloss]))
    return _Part(first.boundary, first.written + second.written, gloss)


def _parts(morphemes: Sequence[Morpheme], analysis: Analysis) -> list[_Part]:
    voices = _voices(morphemes[0].written, analysis)
    stem = voices[-1].gloss if voices else stem_gloss(analysis)
    written = [morpheme.written for morpheme in morphemes]
    parts = list(map(_Part, _boundaries(morphemes), written, glosses_of(morphemes, stem)))
    if voices:
        parts[:1] = [*voices[:-1], voices[-1]._replace(gloss=parts[0].gloss)]
    return _one_to_one(parts)


class Glosser:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer, self._segmenter = analyzer, TextSegmenter(analyzer)
        self._glossed = {script: WordMemo(partial(self._word, script=script)) for script in (None, *SCRIPTS)}

    def gloss_text(self, text: str, script: Script | None = None) -> Iterator[GlossedWord]:
        """Every word of running text. A line break ends the context."""
        check_script(script)
        for number, line in enumerate(self._analyzer.tokenizer.lines(LINE_END.split(text)), 1):
            yield from self.gloss_line(line, script, number)

    def gloss_line(
        self, cut: Line, script: Script | None = None, line: int = 1, offset: int = 0
    ) -> Iterator[GlossedWord]:
        """The words of a line, or of the part of one that begins at `offset`."""
        readings = self._segmenter.stemmer.choose(cut.words)
        for index, (start, reading) in enumerate(zip(cut.starts(offset), readings, strict=True)):
            if reading.is_word:
                word = self._glossed[script][reading]
                before = readings[max(0, index - _WORDS_BEFORE_A_VERB) : index]
                phrase = self._phrase(before, word.analysis, script)
                yield replace(word, line=line, start=start, end=start + len(word.word), phrase=phrase)

    def _word(self, reading: ScoredReading, script: Script | None) -> GlossedWord:
        """It has no place yet."""
        morphemes, analysis = self._segmenter.morphemes(reading, script)
        if not analysis:
            parts = [_Part(SPACE, "".join(morpheme.written for morpheme in morphemes), GUESS_MARK)]
        elif analysis.standard and not reading.is_foreign:
            parts = self._as_meant(reading, morphemes, analysis, analysis.standard)
        else:
            parts = _parts(morphemes, analysis)
        boundaries, written, glosses = zip(*parts, strict=True)
        return GlossedWord(reading.word, 0, 0, 0, written, glosses, boundaries[1:], analysis)

    def _as_meant(
        self, reading: ScoredReading, morphemes: Sequence[Morpheme], analysis: Analysis, standard: str
    ) -> list[_Part]:
        """A misspelled word in its standard spelling. Of words run together, the last has `analysis`."""
        parts: list[_Part] = []
        for word in self.gloss_text(standard.rpartition(SPACE)[0]):
            parts += map(_Part, (SPACE, *word.boundaries), word.morphemes, word.glosses)
        pieces = respell_pieces(reading.segmentation.pieces, script_of(standard) or "arabic")
        meant = [replace(morpheme, written=piece) for morpheme, piece in zip(morphemes, pieces, strict=True)]
        stem, *suffixes = _parts(meant, analysis)
        return [*parts, stem._replace(boundary=SPACE), *suffixes]

    def _phrase(
        self, before: Sequence[ScoredReading], verb: Analysis | None, script: Script | None
    ) -> FoundStem | None:
        """The longest phrasal verb that ends with this verb, or with its root: élan qilindi."""
        if not verb or verb.pos != VERB or verb.guessed or not before or not before[-1].is_word:
            return None
        words = ["".join(written_pieces(reading, script)) for reading in before]
        for first in range(len(words)):
            for stem in dict.fromkeys([verb.lemma, verb.root]):
                if meaning := phrasal_verb([*words[first:], stem]):
                    return FoundStem(" ".join([*words[first:], stem]), VERB, meaning)
        return None
