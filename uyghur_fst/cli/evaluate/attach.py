import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import encoding_option, format_option, lexicon_option
from uyghur_fst.cli.evaluate._morphology import measure_attachment
from uyghur_fst.cli.evaluate._shares import errors_option, print_shares
from uyghur_fst.corpora.segmented import read_segmented


@click.command()
@click.argument("path", metavar="FILE")
@errors_option
@format_option()
@lexicon_option
@encoding_option
def command(
    path: str, errors: bool, output_format: str, lexicons: tuple[str, ...], encoding: str | None
) -> None:
    """Measure suffix choice on a THUUyMorph file."""
    uyghur = Uyghur(lexicons, encoding)
    print_shares([measure_attachment(uyghur, read_segmented(path, encoding))], errors, output_format)
