"""Read CoNLL-U, keeping every line as it was written."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from uyghur_fst.errors import UyghurError
from uyghur_fst.text.reading import Piece, read_lines

EMPTY = "_"

_BYTE_ORDER_MARK = "\ufeff"
_COLUMNS = 10
_TEXT_COMMENT = "# text = "
_MAX_SENTENCE_LINES = 10_000
_WORD_ID = re.compile(r"[0-9]+")
_OTHER_ID = re.compile(r"[0-9]+[-.][0-9]+")  # a multiword token, or an empty node


@dataclass(frozen=True, slots=True)
class TreebankWord:
    """Columns as written, so `_` where empty. `line` is the line number in the file."""

    form: str
    lemma: str
    upos: str
    features: str
    line: int


@dataclass(frozen=True, slots=True)
class TreebankSentence:
    """`lines` has the comments, multiword tokens and empty nodes too; `words` does not."""

    first_line: int
    lines: tuple[str, ...]
    words: tuple[TreebankWord, ...]

    @property
    def forms(self) -> list[str]:
        return [word.form for word in self.words]

    @property
    def text(self) -> str:
        """That of its `# text` comment, or else its forms with spaces between them."""
        comments = (line.removeprefix(_TEXT_COMMENT) for line in self.lines if line.startswith(_TEXT_COMMENT))
        return next(comments, " ".join(self.forms))


def is_treebank(path: str | Path) -> bool:
    """By its extension, in any case."""
    return Path(path).suffix.lower() == ".conllu"


def _word(line: Piece) -> TreebankWord | None:
    if line.text.startswith("#"):
        return None
    cells = line.text.split("\t")
    if len(cells) != _COLUMNS:
        fault = f"CoNLL-U has {_COLUMNS} columns with tabs between them, and this line has {len(cells)}"
    elif _WORD_ID.fullmatch(cells[0]):
        return TreebankWord(cells[1], cells[2], cells[3], cells[5], line.line)
    elif _OTHER_ID.fullmatch(cells[0]):
        return None
    else:
        fault = "the first column is not a CoNLL-U word number"
    raise UyghurError(f"{line.source}:{line.line}: {fault}")


def parse_treebank(lines: Iterable[Piece]) -> Iterator[TreebankSentence]:
    """Each sentence as soon as its blank line has been read."""
    texts: list[str] = []
    words: list[TreebankWord] = []
    first_line = 0
    for line in lines:
        # Where files were joined with `cat`, each may begin with a byte-order mark.
        starts_file = line.line == 1 or line.text.startswith(_BYTE_ORDER_MARK)
        if starts_file:
            line = line._replace(text=line.text.lstrip(_BYTE_ORDER_MARK))
        blank = not line.text.strip()
        if texts and (blank or starts_file):
            yield TreebankSentence(first_line, tuple(texts), tuple(words))
            texts, words = [], []
        if blank:
            continue
        if not texts:
            first_line = line.line
        elif len(texts) == _MAX_SENTENCE_LINES:
            raise UyghurError(f"{line.source}:{line.line}: a sentence of over {_MAX_SENTENCE_LINES} lines")
        texts.append(line.text)
        if word := _word(line):
            words.append(word)
    if texts:
        yield TreebankSentence(first_line, tuple(texts), tuple(words))


def read_treebank(path: str | Path, encoding: str | None = None) -> list[TreebankSentence]:
    """The sentences of a CoNLL-U file, of which there must be one."""
    sentences = [found for found in parse_treebank(read_lines((), [str(path)], encoding)) if found.words]
    if not sentences:
        raise UyghurError(f"{path}: no CoNLL-U sentences")
    return sentences
