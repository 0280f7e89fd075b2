import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._jobs import jobs_option, write_batches
from uyghur_fst.cli._models import crf_model_option, model_option
from uyghur_fst.cli._options import as_typed_option, format_option, lexicon_option, script_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.output.stems import StemWriter
from uyghur_fst.stemming import METHODS, Method
from uyghur_fst.text.scripts import Script


@click.command()
@text_options(rewrites=True)
@format_option("jsonl", "plain")
@script_option
@as_typed_option
@lexicon_option
@click.option("--method", type=click.Choice(METHODS), default="context", show_default=True)
@click.option("--root", is_flag=True, help="Take the voice off a verb's stem too: qil for qilindi.")
@model_option
@crf_model_option
@jobs_option
def command(
    source: Source,
    output_format: str,
    script: Script | None,
    as_typed: bool,
    lexicons: tuple[str, ...],
    method: Method,
    root: bool,
    model: str | None,
    crf_model: str | None,
    jobs: int,
) -> None:
    """Find the stem of each word of running text.

    --format plain writes the stems alone, line for line, for a search index. Of a document it writes the
    same document, with each word replaced by its stem.
    """
    uyghur = Uyghur(lexicons, source.encoding, as_typed=as_typed)
    writer = StemWriter(uyghur, output_format, script, root, method, model, crf_model)
    if output_format == "plain" and (source.in_place or not source.is_plain):
        source.rewrite(writer.edits)
    else:
        write_batches(source.batches(), writer, jobs)
