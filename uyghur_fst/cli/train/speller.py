import click

from uyghur_fst.cli._models import output_option, report_training
from uyghur_fst.cli._options import encoding_option
from uyghur_fst.growing.sources import read_frequencies
from uyghur_fst.spelling.pairs import read_pairs
from uyghur_fst.spelling.training import train_speller


@click.command()
@click.option("--misspellings", metavar="FILE", required=True, help="Lines of wrong=right.")
@click.option("--frequencies", metavar="FILE", required=True, help="Lines of a word and its count.")
@output_option
@encoding_option
def command(misspellings: str, frequencies: str, output: str, encoding: str | None) -> None:
    """Learn how `spell` ranks its suggestions."""
    pairs, counts = read_pairs(misspellings, encoding), read_frequencies(frequencies, encoding)
    train_speller(pairs, counts).save(output)
    report_training(output, misspellings=len(pairs), word_counts=len(counts))
