import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._jobs import jobs_option, write_batches
from uyghur_fst.cli._models import crf_model_option, model_option
from uyghur_fst.cli._options import format_option, input_options, lexicon_option, script_option
from uyghur_fst.output.stems import StemWriter
from uyghur_fst.stemming import METHODS, Method
from uyghur_fst.text.reading import read_batches
from uyghur_fst.text.scripts import Script


@click.command()
@input_options
@format_option("jsonl", "plain")
@script_option
@lexicon_option
@click.option("--method", type=click.Choice(METHODS), default="context", show_default=True)
@model_option
@crf_model_option
@jobs_option
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    method: Method,
    model: str | None,
    crf_model: str | None,
    jobs: int,
) -> None:
    """Find the stem of each word of running text.

    --format plain writes the stems alone, line for line, for a search index.
    """
    writer = StemWriter(Uyghur(lexicons, encoding), output_format, script, method, model, crf_model)
    write_batches(read_batches(arguments, paths, encoding), writer, jobs)
