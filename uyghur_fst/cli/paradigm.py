import sys
from collections.abc import Callable, Iterable, Iterator
from functools import partial

import click

from uyghur_fst import NoFormError, Uyghur
from uyghur_fst.cli._answers import report
from uyghur_fst.cli._options import format_option, input_options, lexicon_option, script_option, width_option
from uyghur_fst.morphology.paradigms import Paradigm, picked
from uyghur_fst.output import paradigms
from uyghur_fst.text.reading import read_lines
from uyghur_fst.text.scripts import Script

_CLASSES = ["Noun", "Prop", "Adj", "Adv", "Verb", "Pron", "Num", "Meas"]


@click.command()
@input_options
@format_option("jsonl", "csv", "html", "latex")
@script_option
@lexicon_option
@click.option(
    "--pos", type=click.Choice(_CLASSES, case_sensitive=False), help="Inflect it in this class only."
)
@click.option(
    "--table", "titles", metavar="TITLE", multiple=True, help="Only this table: plural. Repeatable."
)
@click.option("--row", "rows", metavar="NAME", multiple=True, help="Only this row: past. Repeatable.")
@click.option("--column", "columns", metavar="NAME", multiple=True, help="Only this column: our. Repeatable.")
@width_option
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    pos: str | None,
    titles: tuple[str, ...],
    rows: tuple[str, ...],
    columns: tuple[str, ...],
    width: int,
) -> None:
    """Show the forms of a lemma in tables. Give a verb as its stem or its infinitive: kel, "yüz bermek"."""
    uyghur, failures = Uyghur(lexicons, encoding), []

    def tables() -> Iterator[Paradigm]:
        for line in read_lines(arguments, paths, encoding, argument_lines=True):
            try:
                if line.text.strip():
                    yield from picked(uyghur.paradigm(line.text, pos, script), titles, rows, columns)
            except NoFormError as error:
                report(line, error)
                failures.append(error)

    formats: dict[str, Callable[[Iterable[Paradigm]], Iterator[str]]] = {
        "text": partial(paradigms.as_text, width=width),
        "jsonl": paradigms.as_jsonl,
        "csv": paradigms.as_csv,
        "html": paradigms.as_html,
        "latex": paradigms.as_latex,
    }
    for part in formats[output_format](tables()):
        print(part, end="", flush=True)
    if failures:
        sys.exit(1)
