import sys

import click

from uyghur_fst.api import Uyghur
from uyghur_fst.cli._options import input_options
from uyghur_fst.text.reading import read_batches
from uyghur_fst.text.scripts import SCRIPTS, Script


@click.command("convert")
@click.option("--to", type=click.Choice(SCRIPTS), required=True, help="The script to write.")
@input_options
def command(to: Script, arguments: tuple[str, ...], paths: tuple[str, ...], encoding: str | None) -> None:
    """Write text in another script, line for line."""
    uyghur = Uyghur()
    for batch in read_batches(arguments, paths, encoding):
        sys.stdout.write("".join(uyghur.convert(piece.text, to) + "\n" * piece.ends_line for piece in batch))
        sys.stdout.flush()
