import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._jobs import jobs_option, write_batches
from uyghur_fst.cli._models import crf_model_option, model_option
from uyghur_fst.cli._options import as_typed_option, format_option, lexicon_option, script_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.output.stems import SegmentWriter
from uyghur_fst.text.reading import with_whole_lines
from uyghur_fst.text.scripts import Script


@click.command()
@text_options()
@format_option("jsonl", "joined", "underlying")
@script_option
@as_typed_option
@lexicon_option
@model_option
@crf_model_option
@jobs_option
def command(
    source: Source,
    output_format: str,
    script: Script | None,
    as_typed: bool,
    lexicons: tuple[str, ...],
    model: str | None,
    crf_model: str | None,
    jobs: int,
) -> None:
    """Cut each word of running text into morphemes.

    --format joined writes the text with words as `stem +suffix +suffix`, which `attach --join` turns back.
    --format underlying does so with one symbol for each suffix, and punctuation apart: `kitab +lAr +DA .`
    """
    writer = SegmentWriter(
        Uyghur(lexicons, source.encoding, as_typed=as_typed), output_format, script, model, crf_model
    )
    batches = with_whole_lines(source.batches()) if output_format == "underlying" else source.batches()
    write_batches(batches, writer, jobs)
