"""Running text as a paper's interlinear examples: a sentence each, with its punctuation put back."""

import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from uyghur_fst.api import Uyghur
from uyghur_fst.glossing.glosser import Glosser
from uyghur_fst.glossing.results import GlossedWord, without_boundaries
from uyghur_fst.morphology.meanings import senses_of
from uyghur_fst.text.characters import TATWEEL
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script, script_of
from uyghur_fst.text.sentences import sentence_slices
from uyghur_fst.text.tokenizer import Fragment, Line, Word, token_of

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


def _opens(mark: str) -> bool:
    return mark in "\"'" or unicodedata.category(mark[0]) in _OPENING


def _inside_words(tokens: Sequence[Word]) -> Iterator[int]:
    """The dash and the other half of an ordinal, a pair or a broken word, which is glossed at its head."""
    for index, token in enumerate(tokens):
        if not isinstance(token, Fragment):
            continue
        if token.role == "rest":
            yield index
        elif token.role == "head":
            ends_a_pair = token.whole.endswith(f"-{token.word}")
            yield from (index - 2, index - 1) if ends_a_pair else (index + 1,)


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

    def _notes(self, columns: Sequence[Column], script: Script | None) -> Iterator[str]:
        for _, word in columns:
            if word.analysis and word.analysis.standard:
                yield f"{word.analysis.standard} is corrected from {self._in_script(word.word, script)}"
            if word.phrase:
                yield f"{word.phrase.lemma} ‘{senses_of(word.phrase.meaning)[0]}’"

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
            yield Example(original, columns, list(self._notes(columns, script)))

    def _columns(
        self,
        tokens: Sequence[Word],
        gaps: Sequence[str],
        words: Sequence[GlossedWord | None],
        script: Script | None,
    ) -> list[Column]:
        """Punctuation has no gloss, so it joins the word that it opens or follows."""
        columns: list[Column] = []
        opening, inside_words = "", set(_inside_words(tokens))
        for index, (token, gap, word) in enumerate(zip(map(token_of, tokens), gaps, words, strict=True)):
            if index in inside_words:
                continue
            if word:
                for one in word.apart():
                    columns.append(Column(opening + one.segmented, one))
                    opening = ""
                continue
            mark = without_boundaries(self._in_script(token.replace(TATWEEL, "-"), script))
            if opening or not columns or (gap and _opens(token)):
                opening += mark
            else:
                columns[-1] = columns[-1]._replace(text=columns[-1].text + mark)
        if opening and columns:
            columns[-1] = columns[-1]._replace(text=columns[-1].text + opening)
        return columns
