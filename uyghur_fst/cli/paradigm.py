import json
import sys
from dataclasses import asdict

import click
from tabulate import tabulate

from uyghur_fst import NoFormError, Uyghur
from uyghur_fst.cli._answers import report
from uyghur_fst.cli._options import format_option, input_options, lexicon_option, script_option
from uyghur_fst.morphology.paradigms import Paradigm
from uyghur_fst.text.reading import read_lines
from uyghur_fst.text.scripts import Script

_CLASSES = ["Noun", "Prop", "Adj", "Adv", "Verb", "Pron", "Num", "Meas"]


def _as_text(paradigm: Paradigm) -> str:
    note = " (not in the lexicon: inflected by rule)" if paradigm.guessed else ""
    rows = [
        [name, *(cell.forms[0] if cell.forms else "–" for cell in cells)]
        for name, cells in zip(paradigm.rows, paradigm.cells, strict=True)
    ]
    table = tabulate(rows, ["", *paradigm.columns], disable_numparse=True)
    return f"{paradigm.lemma}  {paradigm.pos}, {paradigm.title}{note}\n{table}\n"


@click.command()
@input_options
@format_option()
@script_option
@lexicon_option
@click.option(
    "--pos", type=click.Choice(_CLASSES, case_sensitive=False), help="Inflect it in this class only."
)
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    pos: str | None,
) -> None:
    """Show the forms of a lemma in tables. Give a verb as its stem or its infinitive: kel, "yüz bermek"."""
    uyghur = Uyghur(lexicons, encoding)
    failed = False
    for line in read_lines(arguments, paths, encoding, argument_lines=True):
        try:
            tables = uyghur.paradigm(line.text, pos, script) if line.text.strip() else ()
        except NoFormError as error:
            report(line, error)
            failed, tables = True, ()
        for table in tables:
            as_json = output_format == "jsonl"
            print(json.dumps(asdict(table), ensure_ascii=False) if as_json else _as_text(table), flush=True)
    if failed:
        sys.exit(1)
