import click

from uyghur_fst.cli._models import output_option, report_training
from uyghur_fst.cli._options import encoding_option
from uyghur_fst.corpora.misspellings import read_pairs
from uyghur_fst.corpora.word_lists import read_frequencies
from uyghur_fst.correcting.training import train_speller
from uyghur_fst.text.reading import read_text


@click.command()
@click.option("--misspellings", metavar="FILE", required=True, help="Lines of wrong=right.")
@click.option("--unchecked", metavar="FILE", help="More such lines, which count for less.")
@click.option("--frequencies", metavar="FILE", required=True, help="Lines of a word and its count.")
@click.option("--names", metavar="FILE", help="Names, each first on its line and before any tab.")
@output_option
@encoding_option
def command(
    misspellings: str,
    unchecked: str | None,
    frequencies: str,
    names: str | None,
    output: str,
    encoding: str | None,
) -> None:
    """Learn how `spell` ranks its suggestions, and how sure it may be of them."""
    pairs, more = read_pairs(misspellings, encoding), read_pairs(unchecked, encoding) if unchecked else []
    counts = read_frequencies(frequencies, encoding)
    lines = read_text(names, encoding).split("\n") if names else []
    named = {word for line in lines for word in line.partition("\t")[0].split()}
    train_speller(pairs, counts, more, named).save(output)
    report_training(output, misspellings=len(pairs) + len(more), word_counts=len(counts), names=len(named))
