import os

import click

from uyghur_fst.text.scripts import SCRIPTS, Script


@click.command()
@click.argument("directory", metavar="DIR")
@click.option("--script", type=click.Choice(SCRIPTS), help="Write this script's files only, directly in DIR.")
def command(directory: str, script: Script | None) -> None:
    """Write the transducers for HFST, foma, lttoolbox and OpenFst.

    The analyzer, generator, syllabifier and variants of each script go to DIR/arabic, DIR/latin and
    DIR/cyrillic, as .hfst, .hfstol, .att and .fst. The Arabic set also stands in DIR itself.
    """
    from uyghur_fst.compiling.exporting import export

    # Arguments are read as UTF-8 in any locale, and file names are not.
    export(os.fsdecode(directory.encode("utf-8", "surrogateescape")), script)
