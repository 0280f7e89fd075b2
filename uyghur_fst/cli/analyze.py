import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._jobs import jobs_option, write_batches
from uyghur_fst.cli._options import format_option, input_options, lexicon_option, script_option
from uyghur_fst.output.analyses import FORMATS
from uyghur_fst.text.reading import read_batches
from uyghur_fst.text.scripts import Script


@click.command()
@input_options
@format_option("jsonl", "apertium", "cg")
@script_option
@lexicon_option
@jobs_option
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    jobs: int,
) -> None:
    """Analyze each word of running text, the likeliest reading first."""
    render = FORMATS[output_format](Uyghur(lexicons, encoding), script)
    write_batches(read_batches(arguments, paths, encoding), render, jobs)
