import click

from uyghur_fst.cli._models import output_option
from uyghur_fst.cli._options import encoding_option
from uyghur_fst.growing.sources import read_frequencies
from uyghur_fst.model_files import check_writable
from uyghur_fst.spelling.pairs import read_pairs
from uyghur_fst.spelling.training import train_speller


@click.command()
@click.option("--misspellings", metavar="FILE", required=True, help="Lines of wrong=right.")
@click.option("--frequencies", metavar="FILE", required=True, help="Lines of a word and its count.")
@output_option
@encoding_option
def command(misspellings: str, frequencies: str, output: str, encoding: str | None) -> None:
    """Learn how `spell` ranks its suggestions."""
    check_writable(output)
    train_speller(read_pairs(misspellings, encoding), read_frequencies(frequencies, encoding)).save(output)
