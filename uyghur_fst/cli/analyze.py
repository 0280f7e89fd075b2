import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._jobs import jobs_option, write_batches
from uyghur_fst.cli._options import format_option, lexicon_option, script_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.output.analyses import FORMATS
from uyghur_fst.text.scripts import Script


@click.command()
@text_options()
@format_option("jsonl", "apertium", "cg")
@script_option
@lexicon_option
@jobs_option
def command(
    source: Source, output_format: str, script: Script | None, lexicons: tuple[str, ...], jobs: int
) -> None:
    """Analyze each word of running text, the likeliest reading first."""
    render = FORMATS[output_format](Uyghur(lexicons, source.encoding), script)
    write_batches(source.batches(), render, jobs)
