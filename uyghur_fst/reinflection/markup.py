"""Read text whose nouns are written `stem|N`, and cut it into sentences."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.text.scripts import Script, convert_text
from uyghur_fst.text.tokenizer import split_sentences

NOUN_MARK = "|N"
MAX_SENTENCE_LENGTH = 80  # tokens; a longer sentence is cut, which bounds the work on any one noun

_MARK = re.compile(rf"(?<=[^\s|]){re.escape(NOUN_MARK)}((?:(?:\+|\^(?=DB))[A-Za-z0-9]+)*)(?!\w)")


class Span(NamedTuple):
    """A token. For a marked noun, `text` is the stem, `tags` is not None, and `end` is after the mark."""

    text: str
    start: int
    end: int
    tags: str | None = None


def sentences_of(text: str) -> Iterator[list[Span]]:
    marks = {mark.start(): mark for mark in _MARK.finditer(text)}
    # Blanks in place of the marks keep every offset.
    for tokens in split_sentences(_MARK.sub(lambda mark: " " * len(mark[0]), text)):
        spans = [
            Span(token[0], token.start(), mark.end(), mark[1])
            if (mark := marks.get(token.end()))
            else Span(token[0], *token.span())
            for token in tokens
        ]
        for start in range(0, len(spans), MAX_SENTENCE_LENGTH):
            yield spans[start : start + MAX_SENTENCE_LENGTH]


def in_script(text: str, script: Script | None, analyzer: Analyzer) -> str:
    return convert_text(text, script, analyzer.is_word) if script else text


def replace_spans(
    text: str, replacements: list[tuple[int, int, str]], script: Script | None, analyzer: Analyzer
) -> str:
    """The text with each (start, end) replaced, in order. The rest changes only if a script is named."""
    parts, done = [], 0
    for start, end, replacement in replacements:
        parts += [in_script(text[done:start], script, analyzer), replacement]
        done = end
    return "".join([*parts, in_script(text[done:], script, analyzer)])
