import json
import sys
from dataclasses import asdict

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import format_option, input_options, lexicon_option, script_option
from uyghur_fst.spelling.speller import Speller
from uyghur_fst.text.reading import read_batches
from uyghur_fst.text.scripts import Script


@click.command()
@input_options
@format_option()
@script_option
@lexicon_option
@click.option("--suggestions", type=click.IntRange(0), default=5, help="At most this many for each word.")
@click.option("--strict", is_flag=True, help="Also flag the spellings of before 2009.")
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    suggestions: int,
    strict: bool,
) -> None:
    """Flag misspelled words. Exits 1 if there are any."""
    speller = Speller(Uyghur(lexicons, encoding).analyzer, strict)
    flagged = False
    for batch in read_batches(arguments, paths, encoding):
        for piece in batch:
            for found in speller.check(piece.text, piece.line, piece.offset):
                flagged = True
                if output_format == "jsonl":
                    print(json.dumps({**asdict(found), "file": piece.source}, ensure_ascii=False))
                else:
                    print(f"{piece.source}:{found.line}:{found.start + 1}", found.word, sep="\t")
        sys.stdout.flush()
    sys.exit(int(flagged))
