import json
from dataclasses import asdict
from itertools import chain

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import format_option, input_options, lexicon_option, script_option
from uyghur_fst.text.reading import read_batches, read_lines
from uyghur_fst.text.scripts import Script


@click.command()
@input_options
@format_option()
@script_option
@lexicon_option
@click.option("--model", metavar="FILE", help="A model from `train tagger`, to find the nouns with.")
@click.option("--keep-tags", is_flag=True, help="Write each noun's tags too: mektep|N+A3sg+Pnon+Dat.")
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    model: str | None,
    keep_tags: bool,
) -> None:
    """Write the nouns of a text as stem|N, the form that `reinflect` reads."""
    from uyghur_fst.reinflection.uninflector import Uninflector

    uninflector = Uninflector(Uyghur(lexicons, encoding).analyzer, model)
    source = arguments, paths, encoding
    for piece in (
        read_lines(*source) if output_format == "jsonl" else chain.from_iterable(read_batches(*source))
    ):
        found = uninflector.uninflect(piece.text, keep_tags, script)
        if output_format == "jsonl":
            record = {"input": piece.text, "line": piece.line, **asdict(found)}
            print(json.dumps(record, ensure_ascii=False), flush=True)
        else:
            print(found, end="\n" * piece.ends_line, flush=True)
