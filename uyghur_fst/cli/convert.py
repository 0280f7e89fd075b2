import click

from uyghur_fst.api import Uyghur
from uyghur_fst.cli._options import lexicon_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.text.scripts import SCRIPTS, Script, conversion_edits


@click.command("convert")
@click.option("--to", type=click.Choice(SCRIPTS), required=True, help="The script to write.")
@text_options(rewrites=True)
@lexicon_option
def command(to: Script, source: Source, lexicons: tuple[str, ...]) -> None:
    """Write a text or a document in another script, and change nothing else."""
    is_word = Uyghur(lexicons, source.encoding).analyzer.is_word
    source.rewrite(lambda piece: conversion_edits(piece.text, to, is_word))
