import csv
import json
import sys
from importlib.util import find_spec
from pathlib import Path

import click
from tabulate import tabulate

from uyghur_fst.cli._files import check_output
from uyghur_fst.cli._options import format_option, script_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.errors import missing_extra
from uyghur_fst.syllables.statistics import SyllableStudy, Tables
from uyghur_fst.text.scripts import Script


def _write_text(tables: Tables) -> None:
    for name, rows in tables.items():
        headers = [heading.replace("_", " ") for heading in rows[0]]
        cells = [[cell if isinstance(cell, str) else f"{cell:,}" for cell in row.values()] for row in rows]
        alignment = ["left"] + ["right"] * (len(headers) - 1)
        # Else the syllable "nan" would be taken for a number.
        table = tabulate(cells, headers, disable_numparse=True, colalign=alignment)
        print(name.replace("_", " ").capitalize(), table, sep="\n\n", end="\n\n")


def _write_csv(tables: Tables) -> None:
    """One value a row, since the tables have different columns."""
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(["table", "item", "measure", "value"])
    for name, rows in tables.items():
        for row in rows:
            (_, item), *measures = row.items()
            writer.writerows([name, item, measure, value] for measure, value in measures)


def _write_json(tables: Tables) -> None:
    print(json.dumps(tables, ensure_ascii=False, indent=2))


def _write_jsonl(tables: Tables) -> None:
    for name, rows in tables.items():
        for row in rows:
            print(json.dumps({"table": name, **row}, ensure_ascii=False))


_WRITERS = {"text": _write_text, "json": _write_json, "jsonl": _write_jsonl, "csv": _write_csv}


@click.command("syllable-stats")
@click.option(
    "--plot",
    "picture",
    metavar="FILE",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Also draw the study, as .png, .svg or .pdf.",
)
@script_option
@format_option("json", "jsonl", "csv")
@text_options()
def command(picture: Path | None, script: Script | None, output_format: str, source: Source) -> None:
    """Count the syllables of a corpus."""
    if picture:
        if not find_spec("matplotlib"):
            raise missing_extra("--plot", "plot")
        from uyghur_fst.syllables import plotting

        plotting.check_picture_name(picture)
        check_output(picture, "picture")
    study = SyllableStudy("\n".join(piece.text for piece in batch) for batch in source.batches())
    if picture:
        plotting.plot(study, picture)
    _WRITERS[output_format](study.tables(script))
