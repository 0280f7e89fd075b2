import click

from uyghur_fst.api import Uyghur
from uyghur_fst.cli._options import lexicon_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.cli._watching import Watch
from uyghur_fst.converting.yengi_yeziq import YENGI_YEZIQ, YengiYeziq
from uyghur_fst.text.edits import Edit
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import SCRIPTS, Script


@click.command("convert")
@click.option("--to", type=click.Choice([*SCRIPTS, YENGI_YEZIQ]), required=True, help="The script to write.")
@click.option(
    "--from", "old_script", type=click.Choice([YENGI_YEZIQ]), help="Read Latin letters as those of 1965-1982."
)
@click.option("--diaeresis", is_flag=True, help="In Latin script, write ë for é.")
@click.option("--capitals", is_flag=True, help="Start each sentence and each name with a capital.")
@text_options(rewrites=True)
@lexicon_option
def command(
    to: Script | YengiYeziq,
    old_script: YengiYeziq | None,
    diaeresis: bool,
    capitals: bool,
    source: Source,
    lexicons: tuple[str, ...],
) -> None:
    """Write a text or a document in another script, and change nothing else."""
    if diaeresis and to != "latin":
        raise click.UsageError("--diaeresis goes with --to latin")
    uyghur = Uyghur(lexicons, source.encoding)
    converter = uyghur.converter(to, diaeresis, source=old_script, capitals=capitals)
    watch, to_readable = Watch(uyghur.analyzer), old_script and uyghur.converter("latin", source=old_script)

    def edits(piece: Piece) -> list[Edit]:
        watch.see([piece._replace(text=to_readable.convert(piece.text)) if to_readable else piece])
        return converter.piece_edits(piece)

    source.rewrite(edits, to)
    watch.finish()
