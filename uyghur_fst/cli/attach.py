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
@click.option(
    "--lenient", is_flag=True, help="With --join, drop the suffixes that do not fit, and count them."
)
@click.option("--keep-spaces", is_flag=True, help="With --join, leave punctuation apart where it is.")
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    join: bool,
    lenient: bool,
    keep_spaces: bool,
) -> None:
    """Join a stem and suffixes, choosing the right variants.

    For example: uyghur-fst attach mektep+din kitab+lAr+HmHz+DA
    """
    if join and output_format != "text":
        raise click.UsageError("--join writes text, so it takes no --format")
    if (lenient or keep_spaces) and not join:
        raise click.UsageError(f"{'--lenient' if lenient else '--keep-spaces'} needs --join")
    uyghur = Uyghur(lexicons, encoding)
    lines = read_lines(arguments, paths, encoding, argument_lines=not join)
    if not join:
        answer_lines(lines, lambda line: uyghur.attach(line, script), output_format)
        return
    failed, dropped, lines_with_drops = False, 0, 0
    for line in lines:
        errors: dict[str, NoFormError] = {}
        drops: list[str] = []
        joined = uyghur.join(
            line.text, errors.__setitem__, lenient=lenient, on_drop=drops.append, keep_spaces=keep_spaces
        )
        print(uyghur.convert(joined, script) if script else joined, flush=True)
        dropped, lines_with_drops = dropped + len(drops), lines_with_drops + bool(drops)
        for error in errors.values():
            failed = True
            report(line, error)
    if dropped:
        suffixes, places = "suffix" + "es" * (dropped > 1), "line" + "s" * (lines_with_drops > 1)
        click.echo(f"uyghur-fst: dropped {dropped} {suffixes} in {lines_with_drops} {places}", err=True)
    if failed:
        sys.exit(1)
