import json
from collections.abc import Sequence
from dataclasses import asdict

import click
from tabulate import tabulate

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import format_option, input_options, lexicon_option
from uyghur_fst.glossing.results import FoundStem
from uyghur_fst.morphology.paradigms import has_tables
from uyghur_fst.text.reading import read_lines
from uyghur_fst.text.scripts import SCRIPTS, Script

_SHOWN = 10  # stems for each English word, as text


def _as_text(english: str, stems: Sequence[FoundStem], more: int) -> str:
    if not stems:
        return f"{english}: no stem has this meaning"
    rows = [(stem.lemma, stem.pos, stem.meaning) for stem in stems]
    lines = tabulate(rows, tablefmt="plain", disable_numparse=True).splitlines()
    lemma = f'"{stems[0].lemma}"' if not stems[0].lemma.isalpha() else stems[0].lemma
    lines += [f"and {more} more; --limit 0 shows all"] if more else []
    lines += [f"forms: uyghur-fst paradigm --pos {stems[0].pos} {lemma}"] if has_tables(stems[0].pos) else []
    return "\n  ".join([english, *lines])


@click.command()
@input_options
@format_option()
@click.option("--script", type=click.Choice(SCRIPTS), default="latin", show_default=True)
@click.option(
    "--limit",
    type=click.IntRange(0),
    metavar="N",
    help="At most this many stems for each, or all with 0. By default, 10 as text and all as jsonl.",
)
@lexicon_option
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    output_format: str,
    script: Script,
    limit: int | None,
    lexicons: tuple[str, ...],
) -> None:
    """Find the stems that have an English meaning, commonest first. Give one a line or an argument.

    For example: uyghur-fst lookup book "go out"
    """
    uyghur = Uyghur(lexicons, encoding)
    if limit is None and output_format == "text":
        limit = _SHOWN
    for line in read_lines(arguments, paths, encoding, argument_lines=True):
        if not line.text.strip():
            continue
        found = uyghur.lookup(line.text, script)
        stems = found[: limit or None]
        if output_format == "text":
            print(_as_text(line.text.strip(), stems, len(found) - len(stems)), flush=True)
        else:
            for stem in stems:
                print(json.dumps({"input": line.text} | asdict(stem), ensure_ascii=False), flush=True)
