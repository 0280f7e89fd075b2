"""Read labelled words: what the chooser and the counts learn from, and what the chooser is measured on."""

import hashlib
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple, cast, get_args

from uyghur_fst.corpora.treebanks import is_treebank, read_treebank
from uyghur_fst.errors import UyghurError
from uyghur_fst.text.reading import read_text

Kind = Literal["word", "name", "typo", "joined", "other"]

_LAYOUT = "expected a place (a file, a line, an offset and a word, or a hash and an offset) and its label"


class Label(NamedTuple):
    """A word at an offset of its sentence. The sentence is empty if it was not found, or not named.

    `answers` are the right analyses or readings. In a row with a `kind` they may instead be the word that
    was meant, or a lemma, which may come with its `word_class`.
    """

    sentence: str
    offset: int
    word: str
    answers: tuple[str, ...]
    kind: Kind | None = None
    word_class: str = ""


def sentence_hash(sentence: str) -> str:
    """Names a sentence without giving it away."""
    return hashlib.sha256(sentence.strip().encode()).hexdigest()[:12]


def _sentences_of(path: Path, encoding: str | None) -> list[str]:
    if is_treebank(path):
        return [sentence.text for sentence in read_treebank(path, encoding)]
    return read_text(path, encoding).split("\n")


def read_labels(
    path: str | Path, sentences: Iterable[str] = (), encoding: str | None = None, in_context: bool = True
) -> Iterator[Label]:
    """Rows that name a file beside this one and a line of it, or one of `sentences` by its hash, or a word.

    Unless `in_context`, the files that the rows name are not opened.
    """
    text_of = cache(lambda name: _sentences_of(Path(path).parent / name, encoding))
    by_hash = cache(lambda: {sentence_hash(sentence): sentence for sentence in sentences})
    for number, row in enumerate(read_text(path, encoding).split("\n"), 1):
        if not row.strip() or row.startswith("#"):
            continue
        try:
            match row.split("\t"):
                case [name, line, offset, word, *cells] if cells and int(line) > 0:
                    sentence = text_of(name)[int(line) - 1] if in_context else ""
                case [key, offset, *cells] if cells:
                    sentence, word = by_hash().get(key, ""), ""
                case [word, readings]:
                    sentence, offset, cells = word, "0", [readings]
                case _:
                    raise ValueError
            kind = cast(Kind, cells.pop(0)) if cells[0] in get_args(Kind) else None
            answers, word_class = tuple("".join(cells[:1]).split()), "".join(cells[1:2])
            label = Label(sentence, int(offset), word, answers, kind, word_class)
        except (ValueError, IndexError):
            raise UyghurError(f"{path}:{number}: {_LAYOUT}") from None
        yield label
