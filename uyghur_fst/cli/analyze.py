import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._jobs import jobs_option, write_batches
from uyghur_fst.cli._options import as_typed_option, format_option, lexicon_option, script_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.output.analyses import Format, JsonLines, Text
from uyghur_fst.output.streams import Apertium, ConstraintGrammar
from uyghur_fst.text.apertium import read_stream
from uyghur_fst.text.scripts import Script

FORMATS: dict[str, type[Format]] = {
    "text": Text,
    "jsonl": JsonLines,
    "apertium": Apertium,
    "cg": ConstraintGrammar,
}


@click.command()
@text_options()
@format_option("jsonl", "apertium", "cg")
@click.option("-z", "--null-flush", is_flag=True, help="The input is an Apertium stream: answer at each NUL.")
@click.option(
    "--context", is_flag=True, help="Give each word the one analysis that fits, and its probability."
)
@script_option
@as_typed_option
@lexicon_option
@jobs_option
def command(
    source: Source,
    output_format: str,
    null_flush: bool,
    context: bool,
    script: Script | None,
    as_typed: bool,
    lexicons: tuple[str, ...],
    jobs: int,
) -> None:
    """Analyze each word of running text, the likeliest reading first.

    With --format apertium, the superblanks and escapes of Apertium's deformatters pass through.
    """
    reads_stream = (
        output_format == "apertium" and not (source.arguments or source.input_format) and source.is_plain
    )
    if null_flush and not reads_stream:
        raise click.UsageError(
            "-z needs --format apertium, and a stream on standard input or in a plain file"
        )
    batches = read_stream(source.paths, source.encoding, null_flush) if reads_stream else source.batches()
    render = FORMATS[output_format](Uyghur(lexicons, source.encoding, as_typed=as_typed), script, context)
    write_batches(batches, render, jobs)
