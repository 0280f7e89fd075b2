import click

from uyghur_fst.api import Uyghur
from uyghur_fst.cli._options import lexicon_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.converting.yengi_yeziq import YENGI_YEZIQ, YengiYeziq, converter_for
from uyghur_fst.text.scripts import SCRIPTS, Script


@click.command("convert")
@click.option("--to", type=click.Choice([*SCRIPTS, YENGI_YEZIQ]), required=True, help="The script to write.")
@click.option(
    "--from", "old_script", type=click.Choice([YENGI_YEZIQ]), help="Read Latin letters as those of 1965-1982."
)
@click.option("--diaeresis", is_flag=True, help="In Latin script, write ë for é.")
@text_options(rewrites=True)
@lexicon_option
def command(
    to: Script | YengiYeziq,
    old_script: YengiYeziq | None,
    diaeresis: bool,
    source: Source,
    lexicons: tuple[str, ...],
) -> None:
    """Write a text or a document in another script, and change nothing else."""
    if diaeresis and to != "latin":
        raise click.UsageError("--diaeresis goes with --to latin")
    converter = converter_for(to, Uyghur(lexicons, source.encoding).analyzer, diaeresis, old_script)
    source.rewrite(lambda piece: converter.edits(piece.text), to)
