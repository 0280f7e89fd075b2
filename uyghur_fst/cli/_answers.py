"""Answer each input line with its forms, as `generate` and `attach` do."""

import json
import sys
from collections.abc import Callable, Iterable

import click

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.results import Generation
from uyghur_fst.text.reading import Piece


def report(piece: Piece, message: object) -> None:
    click.echo(f"uyghur-fst: {piece.source}:{piece.line}: {message}", err=True)


def answer_lines(lines: Iterable[Piece], answer: Callable[[str], Generation], output_format: str) -> None:
    """A line with no form is reported and the rest are still answered; the exit status is then 1."""
    failed = False
    for line in lines:
        if not line.text.strip():
            continue
        record: dict[str, object]
        try:
            made = answer(line.text)
        except NoFormError as error:
            failed = True
            report(line, error)
            record, shown = {"input": line.text, "forms": [], "error": str(error)}, "?"
        else:
            record = {"input": line.text, "forms": made.forms, "guessed": made.guessed}
            shown = ", ".join(made.forms) + ("\t(stem not in the lexicon)" if made.guessed else "")
        as_json = output_format == "jsonl"
        print(json.dumps(record, ensure_ascii=False) if as_json else f"{line.text}\t{shown}", flush=True)
    if failed:
        sys.exit(1)
