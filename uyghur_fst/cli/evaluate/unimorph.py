import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import encoding_option, format_option, lexicon_option
from uyghur_fst.cli.evaluate._morphology import measure_unimorph
from uyghur_fst.cli.evaluate._shares import errors_option, print_shares


@click.command()
@click.argument("path", metavar="FILE")
@errors_option
@format_option()
@lexicon_option
@encoding_option
def command(
    path: str, errors: bool, output_format: str, lexicons: tuple[str, ...], encoding: str | None
) -> None:
    """Measure generation on a UniMorph file."""
    uyghur = Uyghur(lexicons, encoding)
    print_shares([measure_unimorph(uyghur, path, encoding)], errors, output_format)
