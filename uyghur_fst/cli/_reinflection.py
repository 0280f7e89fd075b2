"""What the re-inflection commands share."""

import os
from collections.abc import Iterator
from itertools import chain

import click

from uyghur_fst.cli._text import Source
from uyghur_fst.documents import Editor
from uyghur_fst.text.edits import edited
from uyghur_fst.text.reading import Piece, read_lines

model_option = click.option("--model", metavar="FILE", help="A model from `train reinflector`.")
frequencies_option = click.option(
    "--frequencies", metavar="FILE", help="Lines of `word count`, to learn the habits of rare stems from."
)
epochs_option = click.option(
    "--epochs", type=click.IntRange(1), help="Passes over the corpus. By default, fewer for a larger one."
)


def whole_lines(source: Source) -> Iterator[Piece]:
    """Each line of plain text however long, or each passage of a document."""
    if source.is_plain and not source.in_place:
        return read_lines(source.arguments, source.paths, source.encoding)
    return chain.from_iterable(source.batches())


def write_edited(source: Source, editor: Editor) -> None:
    """A document or an output file keeps its form. Plain text is printed, with an end to every line."""
    if source.in_place or source.output or not source.is_plain:
        source.rewrite(editor)
        return
    for piece in chain.from_iterable(source.batches()):
        print(edited(piece.text, editor(piece)), end="\n" * piece.ends_line, flush=True)


def use_one_thread() -> None:
    """Call before importing numpy. The matrices are small, so more threads only wait for each other."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
