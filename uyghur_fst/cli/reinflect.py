import json
import sys
from dataclasses import asdict
from itertools import chain

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._answers import report
from uyghur_fst.cli._options import format_option, input_options, lexicon_option, script_option
from uyghur_fst.cli._reinflection import model_option, use_one_thread
from uyghur_fst.reinflection.results import MAX_SENTENCES, METHODS, Method
from uyghur_fst.text.reading import read_batches, read_lines
from uyghur_fst.text.scripts import Script


@click.command()
@input_options
@format_option()
@script_option
@lexicon_option
@model_option
@click.option("--method", type=click.Choice(METHODS), default=METHODS[0], show_default=True)
@click.option(
    "-n",
    "--best",
    type=click.IntRange(1, MAX_SENTENCES),
    metavar="N",
    help="The N best sentences, with scores.",
)
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    model: str | None,
    method: Method,
    best: int | None,
) -> None:
    """Inflect the nouns marked stem|N to fit their sentence.

    For example: uyghur-fst reinflect 'biz mektep|N barduq'. Tags fix part of the answer: kitab|N+A3pl.
    """
    use_one_thread()
    from uyghur_fst.reinflection.reinflector import Reinflector

    reinflector = Reinflector(Uyghur(lexicons, encoding).analyzer, model)
    whole_lines = best or output_format == "jsonl"
    source = arguments, paths, encoding
    failed = False
    for piece in read_lines(*source) if whole_lines else chain.from_iterable(read_batches(*source)):
        found = reinflector.best(piece.text, best or 1, method, script)
        for error in (noun.error for noun in found[0].nouns if noun.error):
            report(piece, error)
            failed = True
        if output_format == "jsonl":
            record = {"input": piece.text, "line": piece.line, "sentences": [asdict(one) for one in found]}
            print(json.dumps(record, ensure_ascii=False), flush=True)
        elif best:
            print(*(f"{piece.line}\t{one.score:.2f}\t{one}" for one in found), sep="\n", flush=True)
        else:
            print(found[0], end="\n" * piece.ends_line, flush=True)
    if failed:
        sys.exit(1)
