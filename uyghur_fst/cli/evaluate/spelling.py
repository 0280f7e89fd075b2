import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import encoding_option, format_option, lexicon_option
from uyghur_fst.cli.evaluate._shares import errors_option, print_shares
from uyghur_fst.corpora.misspellings import read_pairs
from uyghur_fst.spelling.evaluation import measure_corrections, measure_harm, measure_words
from uyghur_fst.spelling.speller import Speller
from uyghur_fst.text.reading import read_text


@click.command()
@click.option("--misspellings", metavar="FILE", help="Lines of wrong=right.")
@click.option("--right", metavar="FILE", help="Words that should pass.")
@click.option("--wrong", metavar="FILE", help="Words that should be flagged.")
@click.option("--strict", is_flag=True, help="Also flag the spellings of before 2009.")
@click.option("--model", metavar="FILE", help="A model from `train speller`, not the shipped one.")
@errors_option
@format_option()
@lexicon_option
@encoding_option
def command(
    misspellings: str | None,
    right: str | None,
    wrong: str | None,
    strict: bool,
    model: str | None,
    errors: bool,
    output_format: str,
    lexicons: tuple[str, ...],
    encoding: str | None,
) -> None:
    """Measure what `spell` flags, suggests and fixes."""
    if not (misspellings or right or wrong):
        raise click.UsageError("Give --misspellings, --right or --wrong.")
    speller = Speller(Uyghur(lexicons, encoding).analyzer, strict, model)
    shares = measure_corrections(speller, read_pairs(misspellings, encoding)) if misspellings else []
    if right:
        words = read_text(right, encoding).split()
        shares += measure_words(speller, words, well_spelled=True), measure_harm(speller, words)
    if wrong:
        shares.append(measure_words(speller, read_text(wrong, encoding).split(), well_spelled=False))
    print_shares(shares, errors, output_format)
