import os

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import lexicon_option
from uyghur_fst.text.scripts import SCRIPTS, Script


def _report(step: str) -> None:
    click.echo(f"uyghur-fst: {step}", err=True)


@click.command()
@click.argument("directory", metavar="DIR")
@click.option(
    "--format",
    "output_format",
    type=click.Choice(["transducers", "hunspell"]),
    default="transducers",
    show_default=True,
)
@click.option("--script", type=click.Choice(SCRIPTS), help="Write this script's files only, directly in DIR.")
@lexicon_option
def command(directory: str, output_format: str, script: Script | None, lexicons: tuple[str, ...]) -> None:
    """Write the transducers or a Hunspell dictionary, for other tools.

    The files go to DIR/arabic, DIR/latin and DIR/cyrillic. The Arabic set also stands in DIR itself.

    transducers: analyzer, guesser, generator, variants, normalizer, syllabifier, hyphenator, pronouncer,
    numbers and to-SCRIPT, for HFST, foma, lttoolbox and OpenFst, as .hfst, .hfstol, .att and .fst.

    hunspell: ug.aff and ug.dic for spell checkers and search engines, and ug.oxt for LibreOffice. Only this
    format takes --lexicon.
    """
    if output_format == "hunspell":
        from uyghur_fst.plugins.hunspell.exporting import export as export_dictionary

        export_dictionary(directory, script, Uyghur(lexicons), _report)
        return
    if lexicons:
        raise click.UsageError("--lexicon needs --format hunspell")
    from uyghur_fst.compiling.exporting import export

    # Arguments are read as UTF-8 in any locale, and file names are not.
    export(os.fsdecode(directory.encode("utf-8", "surrogateescape")), script, _report)
