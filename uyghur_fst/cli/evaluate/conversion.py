import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import encoding_option, format_option, lexicon_option
from uyghur_fst.cli.evaluate._morphology import count_words, measure_conversion
from uyghur_fst.cli.evaluate._shares import errors_option, print_shares
from uyghur_fst.text.reading import read_text


@click.command()
@click.argument("path", metavar="FILE")
@errors_option
@format_option()
@lexicon_option
@encoding_option
def command(
    path: str, errors: bool, output_format: str, lexicons: tuple[str, ...], encoding: str | None
) -> None:
    """Measure how many of a text's words survive a trip through each other script."""
    uyghur = Uyghur(lexicons, encoding)
    print_shares(
        measure_conversion(uyghur, count_words([read_text(path, encoding)], uyghur)), errors, output_format
    )
