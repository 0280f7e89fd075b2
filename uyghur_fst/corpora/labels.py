"""Labelled words: what the chooser learns from and is measured on."""

import hashlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.analyzer import Analyzer, token_starts
from uyghur_fst.morphology.readings import reading_of
from uyghur_fst.morphology.results import Analysis, split_analysis
from uyghur_fst.text.reading import read_text
from uyghur_fst.text.scripts import transliterate

_LAYOUT = "expected a file, a line, an offset, a word and readings, or a hash, an offset and readings"


class Example(NamedTuple):
    """A token in its sentence. `is_right` is asked about analyses in Arabic script.

    The source names the conventions of its labels; the chooser follows those of the unnamed one.
    """

    words: Sequence[str]
    place: int
    is_right: Callable[[Analysis], bool]
    source: str = ""


def sentence_hash(sentence: str) -> str:
    """Names a sentence without giving it away."""
    return hashlib.sha256(sentence.strip().encode()).hexdigest()[:12]


def _has_reading(readings: set[str], analysis: Analysis) -> bool:
    return reading_of(analysis.analysis) in readings


def _in_arabic(reading: str) -> str:
    lemma = split_analysis(reading)[0]
    return reading_of(transliterate(lemma, "arabic") + reading[len(lemma) :])


def _sentences_of(path: Path, encoding: str | None) -> list[str]:
    lines = read_text(path, encoding).split("\n")
    if path.suffix == ".conllu":
        return [line.removeprefix("# text = ") for line in lines if line.startswith("# text = ")]
    return lines


def read_labels(
    path: str | Path, analyzer: Analyzer, sentences: Iterable[str] = (), encoding: str | None = None
) -> Iterator[Example]:
    """Rows that name a file beside this one and a line of it, or else one of `sentences` by its hash.

    A row is passed over if no such sentence is given, or if no token starts at its offset.
    """
    text_of = cache(lambda name: _sentences_of(Path(path).parent / name, encoding))
    by_hash = cache(lambda: {sentence_hash(sentence): sentence for sentence in sentences})
    for number, row in enumerate(read_text(path, encoding).split("\n"), 1):
        if not row.strip() or row.startswith("#"):
            continue
        try:
            match row.split("\t"):
                case [name, line, offset, _, readings] if int(line) > 0:
                    sentence = text_of(name)[int(line) - 1]
                case [key, offset, readings]:
                    sentence = by_hash().get(key, "")
                case _:
                    raise ValueError
            start = int(offset)
        except (ValueError, IndexError):
            raise UyghurError(f"{path}:{number}: {_LAYOUT}") from None
        cut = analyzer.split(sentence)
        if start in (starts := token_starts(cut)):
            is_right = partial(_has_reading, set(map(_in_arabic, readings.split())))
            yield Example(cut[1::2], starts.index(start), is_right)
