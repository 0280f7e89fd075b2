"""Running text as a paper's interlinear examples: a sentence each, with its punctuation put back."""

import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from uyghur_fst.api import Uyghur
from uyghur_fst.glossing.glosser import Glosser
from uyghur_fst.glossing.results import GlossedWord, without_boundaries
from uyghur_fst.morphology.meanings import senses_of
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script, script_of
from uyghur_fst.text.sentences import sentence_slices
from uyghur_fst.text.tokenizer import Line, Word

_OPENING = ("Ps", "Pi")  # Unicode's categories of brackets and quotation marks


class Column(NamedTuple):
    """`text` is the word cut into morphemes, with the punctuation around it."""

    text: str
    word: GlossedWord


class Example(NamedTuple):
    """`original` is the sentence above its Latin line, and is empty if the columns are in its own script."""

    original: str
    columns: Sequence[Column]
    notes: Sequence[str]


def _notes(word: GlossedWord) -> Iterator[str]:
    if word.analysis and word.analysis.standard:
        yield f"{word.analysis.standard} is corrected from {word.word}"
    if word.phrase:
        yield f"{word.phrase.lemma} ‘{senses_of(word.phrase.meaning)[0]}’"


class Examples:
    """`latin` says whether another script gets a Latin line. By default only Arabic script does."""

    def __init__(self, uyghur: Uyghur, script: Script | None, latin: bool | None) -> None:
        self._uyghur, self._glosser = uyghur, Glosser(uyghur.analyzer)
        self._script, self._latin = script, latin

    def of_batch(self, batch: list[Piece]) -> Iterator[Example]:
        for line in self._uyghur.analyzer.tokenizer.lines(piece.text for piece in batch):
            yield from self._of_line(line)

    def _has_latin_line(self, tokens: Sequence[str]) -> bool:
        scripts = {self._script} if self._script else set(map(script_of, tokens))
        if self._latin is None:
            return "arabic" in scripts
        return self._latin and not scripts <= {"latin", None}

    def _in_script(self, text: str, script: Script | None) -> str:
        return self._uyghur.convert(text, script) if script else text

    def _of_line(self, line: Line) -> Iterator[Example]:
        tokens, starts, gaps = line.tokens, line.starts(), line.cut[::2]
        has_latin_line = self._has_latin_line(tokens)
        script = "latin" if has_latin_line else self._script
        by_start = {word.start: word for word in self._glosser.gloss_line(line, script)}
        for sentence in sentence_slices(line):
            words = list(map(by_start.get, starts[sentence]))
            if not (columns := self._columns(line.words[sentence], gaps[sentence], words, script)):
                continue
            text = " ".join("".join(line.cut[2 * sentence.start : 2 * sentence.stop]).split())
            has_original = has_latin_line and self._has_latin_line(tokens[sentence])
            original = self._in_script(text, self._script) if has_original else ""
            yield Example(original, columns, [note for column in columns for note in _notes(column.word)])

    def _columns(
        self,
        tokens: Sequence[Word],
        gaps: Sequence[str],
        words: Sequence[GlossedWord | None],
        script: Script | None,
    ) -> list[Column]:
        """Punctuation has no gloss, so it joins the word that it opens or follows."""
        columns: list[Column] = []
        opening = ""
        for token, gap, word in zip(tokens, gaps, words, strict=True):
            if word:
                columns.append(Column(opening + word.segmented, word))
                opening = ""
            elif isinstance(token, str):  # The rest of a word in several tokens was glossed with its head.
                mark = without_boundaries(self._in_script(token, script))
                if (
                    opening
                    or not columns
                    or (gap and (token in "\"'" or unicodedata.category(token[0]) in _OPENING))
                ):
                    opening += mark
                else:
                    columns[-1] = columns[-1]._replace(text=columns[-1].text + mark)
        if opening and columns:
            columns[-1] = columns[-1]._replace(text=columns[-1].text + opening)
        return columns
