import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._models import output_option, report_training
from uyghur_fst.cli._options import encoding_option, lexicon_option
from uyghur_fst.corpora.segmented import read_segmented
from uyghur_fst.corpora.word_lists import read_frequencies
from uyghur_fst.stemming.crf_training import train_crf


@click.command()
@click.argument("paths", metavar="SEGMENTED...", nargs=-1, required=True)
@click.option(
    "--frequencies", metavar="FILE", help="Lines of `word count`, for examples of rare sound changes."
)
@output_option
@lexicon_option
@encoding_option
def command(
    paths: tuple[str, ...],
    frequencies: str | None,
    output: str,
    lexicons: tuple[str, ...],
    encoding: str | None,
) -> None:
    """Train the CRF stemmer on segmented words.

    One word a line, as in THUUyMorph: mektip.(mektep) imiz ge
    """
    words = [word for path in paths for word in read_segmented(path, encoding)]
    counts = read_frequencies(frequencies, encoding) if frequencies else None
    train_crf(words, Uyghur(lexicons, encoding).analyzer, output, counts)
    report_training(output, segmented_words=len(words), word_counts=len(counts or ()))
