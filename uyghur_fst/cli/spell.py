import sys
from collections.abc import Iterator

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._jobs import jobs_option, write_batches, write_now
from uyghur_fst.cli._options import format_option, lexicon_option, script_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.cli._watching import Watch
from uyghur_fst.output.misspellings import Misspellings, finding
from uyghur_fst.spelling.speller import SUGGESTIONS, Speller
from uyghur_fst.text.edits import Edit
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script


def _fix(source: Source, speller: Speller, watch: Watch) -> None:
    before = ""

    def edits(piece: Piece) -> Iterator[Edit]:
        nonlocal before
        watch.see([piece])
        fixed, before = speller.fix(piece.text, before), piece.text.rstrip()
        for fix in fixed.fixes:
            line, start, _ = piece.place(fix.start, fix.end)
            click.echo(finding(piece.source, line, start, fix.word, fix.correction), err=True)
            yield fix.start, fix.end, fix.correction

    source.rewrite(edits)


def _flag(source: Source, output: Misspellings, watch: Watch, jobs: int) -> bool:
    flagged = False

    def write(data: bytes) -> None:
        nonlocal flagged
        flagged = flagged or bool(data)
        write_now(data)

    write_batches(map(watch.see, source.batches(menu_keys=True)), output, jobs, write)
    return flagged


@click.command()
@text_options(rewrites=True)
@format_option()
@script_option
@lexicon_option
@click.option(
    "--suggestions",
    type=click.IntRange(0),
    metavar="N",
    default=SUGGESTIONS,
    show_default=True,
    help="At most this many for each word.",
)
@click.option("--fix", is_flag=True, help="Write the text with the sure corrections made, and list them.")
@click.option("--strict", is_flag=True, help="Also flag the spellings of before 2009.")
@click.option("--model", metavar="FILE", help="A model from `train speller`, not the shipped one.")
@jobs_option
def command(
    source: Source,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    suggestions: int,
    fix: bool,
    strict: bool,
    model: str | None,
    jobs: int,
) -> None:
    """Flag misspelled words and suggest corrections. Exits 1 if a word is flagged, unless with --fix."""
    if fix and (script or output_format == "jsonl"):
        raise click.UsageError("--fix writes the text as it is given, so it takes no --script or --format")
    if source.in_place and not fix:
        raise click.UsageError("--in-place goes with --fix")
    uyghur, flagged = Uyghur(lexicons, source.encoding), False
    watch = Watch(uyghur.analyzer)
    if fix:
        _fix(source, Speller(uyghur.analyzer, strict, model), watch)
    else:
        output = Misspellings(uyghur, strict, model, suggestions, script, output_format == "jsonl")
        flagged = _flag(source, output, watch, jobs)
    watch.finish()
    sys.exit(int(flagged))
