"""Read text whose nouns are written `stem|N`, and cut it into sentences."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from uyghur_fst.converting.converter import Converter
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.text.edits import Edit
from uyghur_fst.text.scripts import SCRIPTS, Script, main_script
from uyghur_fst.text.sentences import sentence_slices
from uyghur_fst.text.token_pattern import TOKEN

NOUN_MARK = "|N"
MAX_SENTENCE_LENGTH = 80  # tokens; the networks read a longer sentence in parts

_MARK = re.compile(rf"(?<=[^\s|]){re.escape(NOUN_MARK)}((?:(?:\+|\^(?=DB))[A-Za-z0-9]+)*)(?!\w)")


class Span(NamedTuple):
    """A token. For a marked noun, `text` is the stem, `tags` is not None, and `end` is after the mark."""

    text: str
    start: int
    end: int
    tags: str | None = None


def without_marks(text: str) -> str:
    """Blanks in place of the marks keep every offset."""
    return _MARK.sub(lambda mark: " " * len(mark[0]), text)


def sentences_of(text: str, analyzer: Analyzer) -> Iterator[list[Span]]:
    """A marked noun is one token, even if the lexicon does not list it with its hyphen."""
    marks = {mark.start(): mark for mark in _MARK.finditer(text)}
    line = analyzer.tokenizer.line(without_marks(text))
    tokens, starts = line.tokens, line.starts()
    for sentence in sentence_slices(line):
        spans: list[Span] = []
        for token, start in zip(tokens[sentence], starts[sentence], strict=True):
            if mark := marks.get(start + len(token)):
                while (
                    len(spans) > 1
                    and TOKEN.fullmatch(text, spans[-2].start, mark.start())
                    and spans[-2].text[0].isalpha()
                ):
                    start = spans[-2].start
                    del spans[-2:]
                spans.append(Span(text[start : mark.start()], start, mark.end(), mark[1]))
            else:
                spans.append(Span(token, start, start + len(token)))
        yield spans


def in_script(text: str, script: Script | None, analyzer: Analyzer) -> str:
    return _converter(script, analyzer).convert(text) if script else text


def with_the_rest_in(script: Script | None, text: str, edits: list[Edit], analyzer: Analyzer) -> list[Edit]:
    """The edits, and if a script is named, those that convert the other tokens."""
    if not script:
        return edits
    taken = {place for start, end, _ in edits for place in range(start, end)}
    conversions = _converter(script, analyzer).edits(without_marks(text))
    others = (edit for edit in conversions if taken.isdisjoint(range(edit[0], edit[1])))
    return sorted([*edits, *others])


def script_of_sentence(spans: list[Span]) -> Script | None:
    return main_script(span.text for span in spans)


@lru_cache(len(SCRIPTS))
def _converter(script: Script, analyzer: Analyzer) -> Converter:
    return Converter(script, analyzer)
