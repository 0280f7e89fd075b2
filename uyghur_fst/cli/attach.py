import sys

import click

from uyghur_fst import NoFormError, Uyghur
from uyghur_fst.cli._answers import answer_lines, report
from uyghur_fst.cli._options import format_option, input_options, lexicon_option, script_option
from uyghur_fst.text.reading import read_lines
from uyghur_fst.text.scripts import Script


@click.command()
@input_options
@format_option()
@script_option
@lexicon_option
@click.option("--join", is_flag=True, help="Read running text, and join each `stem +suffix +suffix` in it.")
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    join: bool,
) -> None:
    """Join a stem and suffixes, choosing the right variants.

    For example: uyghur-fst attach mektep+din kitab+lAr+HmHz+DA
    """
    if join and output_format != "text":
        raise click.UsageError("--join writes text, so it takes no --format")
    uyghur = Uyghur(lexicons, encoding)
    lines = read_lines(arguments, paths, encoding, argument_lines=not join)
    if not join:
        answer_lines(lines, lambda line: uyghur.attach(line, script), output_format)
        return
    failed = False
    for line in lines:
        errors: dict[str, NoFormError] = {}
        joined = uyghur.join(line.text, errors.__setitem__)
        print(uyghur.convert(joined, script) if script else joined, flush=True)
        for error in errors.values():
            failed = True
            report(line, error)
    if failed:
        sys.exit(1)
