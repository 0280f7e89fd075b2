import sys

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._memory import without_cleanup
from uyghur_fst.cli._models import crf_model_option, model_option
from uyghur_fst.cli._options import format_option, input_options, lexicon_option, script_option
from uyghur_fst.stemming import METHODS, Method, Stemmer
from uyghur_fst.stemming.formats import StemWriter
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
) -> None:
    """Find the stem of each word of running text.

    --format plain writes the stems alone, line for line, for a search index.
    """
    stemmer = Stemmer(Uyghur(lexicons, encoding).analyzer, method, model, crf_model)
    writer = StemWriter(stemmer, script)
    with without_cleanup(writer):
        for batch in read_batches(arguments, paths, encoding):
            sys.stdout.buffer.write(writer.render(batch, output_format))
            sys.stdout.flush()
