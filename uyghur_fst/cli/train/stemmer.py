from collections import Counter

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._models import output_option
from uyghur_fst.cli._options import encoding_option, lexicon_option
from uyghur_fst.growing.sources import read_frequencies
from uyghur_fst.stemming.thuuymorph import read_segmented
from uyghur_fst.stemming.training import train_stemmer
from uyghur_fst.text.reading import read_batches


@click.command()
@click.option(
    "--segmented", metavar="FILE", multiple=True, help="Words segmented as in THUUyMorph. Repeatable."
)
@click.option("--sentences", metavar="FILE", multiple=True, help="Raw text. Repeatable.")
@click.option("--frequencies", metavar="FILE", multiple=True, help="Lines of `word count`. Repeatable.")
@output_option
@lexicon_option
@encoding_option
def command(
    segmented: tuple[str, ...],
    sentences: tuple[str, ...],
    frequencies: tuple[str, ...],
    output: str,
    lexicons: tuple[str, ...],
    encoding: str | None,
) -> None:
    """Train the stemmer's methods ngram, pos and context."""
    if not (segmented or sentences or frequencies):
        raise click.UsageError("give --segmented, --sentences or --frequencies")
    words = [word for path in segmented for word in read_segmented(path, encoding)]
    counts = sum((read_frequencies(path, encoding) for path in frequencies), Counter[str]())
    lines = (
        piece.text for path in sentences for batch in read_batches((), [path], encoding) for piece in batch
    )
    train_stemmer(words, lines, counts, Uyghur(lexicons, encoding).analyzer, output)
