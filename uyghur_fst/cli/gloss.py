import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._jobs import jobs_option, write_batches, write_now
from uyghur_fst.cli._options import (
    as_typed_option,
    format_option,
    lexicon_option,
    script_option,
    width_option,
)
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.output.examples import Examples
from uyghur_fst.output.glosses import GlossWriter
from uyghur_fst.output.interlinear import LAYOUTS
from uyghur_fst.text.scripts import Script


@click.command()
@text_options()
@format_option("tsv", "jsonl", "html", "latex")
@click.option(
    "--latin/--no-latin",
    default=None,
    help="Gloss a Latin line under the original. By default, for Arabic script in text, html and latex.",
)
@click.option(
    "--abbreviations/--no-abbreviations",
    default=True,
    help="End text, html and latex with the abbreviations used. It is the default.",
)
@width_option
@script_option
@as_typed_option
@lexicon_option
@jobs_option
def command(
    source: Source,
    output_format: str,
    latin: bool | None,
    abbreviations: bool,
    width: int,
    script: Script | None,
    as_typed: bool,
    lexicons: tuple[str, ...],
    jobs: int,
) -> None:
    """Write interlinear text: each word cut into morphemes, with an English gloss under each.

    For example: uyghur-fst gloss mektepke keldim
    """
    uyghur = Uyghur(lexicons, source.encoding, as_typed=as_typed)
    if output_format in LAYOUTS:
        of_batch = Examples(uyghur, script, latin).of_batch
        examples = (example for batch in source.batches() for example in of_batch(batch))
        for part in LAYOUTS[output_format](width, abbreviations).written(examples):
            write_now(part.encode())
    else:
        writer = GlossWriter(uyghur, output_format, script, bool(latin))
        write_now(writer.header())
        write_batches(source.batches(), writer, jobs)
