import json
import sys
from dataclasses import asdict

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import format_option, input_options, lexicon_option, script_option
from uyghur_fst.spelling.speller import SUGGESTIONS, Speller
from uyghur_fst.text.reading import read_batches
from uyghur_fst.text.scripts import Script


@click.command()
@input_options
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
@click.option("--strict", is_flag=True, help="Also flag the spellings of before 2009.")
@click.option("--model", metavar="FILE", help="A model from `train speller`, not the shipped one.")
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    suggestions: int,
    strict: bool,
    model: str | None,
) -> None:
    """Flag misspelled words and suggest corrections. Exits 1 if a word is flagged."""
    speller = Speller(Uyghur(lexicons, encoding).analyzer, strict, model)
    flagged = False
    for batch in read_batches(arguments, paths, encoding):
        for piece in batch:
            for found in speller.check(piece.text, suggestions, script, piece.line, piece.offset):
                flagged = True
                if output_format == "jsonl":
                    print(json.dumps({**asdict(found), "file": piece.source}, ensure_ascii=False))
                else:
                    place = f"{piece.source}:{found.line}:{found.start + 1}"
                    print(f"{place}: {found.word}", *filter(None, [", ".join(found.suggestions)]), sep=" -> ")
        sys.stdout.flush()
    sys.exit(int(flagged))
