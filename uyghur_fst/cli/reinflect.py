import json
import sys
from dataclasses import asdict

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._answers import report
from uyghur_fst.cli._options import format_option, lexicon_option, script_option
from uyghur_fst.cli._reinflection import model_option, use_one_thread, whole_lines, write_edited
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.errors import UyghurError
from uyghur_fst.reinflection.limits import MAX_CHARACTERS, MAX_NOUNS_IN_ALL, MAX_SENTENCES
from uyghur_fst.reinflection.results import (
    METHODS,
    Method,
    Reinflection,
)
from uyghur_fst.text.edits import Edit
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script

_CARRIED_CHARACTERS = 200


@click.command()
@text_options(rewrites=True)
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
    help=f"The N best sentences, with scores. A line may have {MAX_CHARACTERS:,} characters, "
    f"and N times its nouns may be {MAX_NOUNS_IN_ALL:,}.",
)
def command(
    source: Source,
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
    from uyghur_fst.reinflection.markup import without_marks
    from uyghur_fst.reinflection.reinflector import Reinflector

    reinflector = Reinflector(Uyghur(lexicons, source.encoding).analyzer, model)
    failed, carried = False, ""

    def answers(piece: Piece, text: str) -> tuple[tuple[Reinflection, ...], str | None]:
        """A line over the limits of -n has no answers, and the rest still get theirs."""
        nonlocal failed
        try:
            found, refusal = reinflector.best(text, best or 1, method, script), None
        except UyghurError as error:
            if not best:
                raise
            found, refusal = (), str(error)
        for fault in filter(None, [refusal, *(noun.error for one in found[:1] for noun in one.nouns)]):
            report(piece, fault)
            failed = True
        return found, refusal

    def edits(piece: Piece) -> list[Edit]:
        """A very long line comes in pieces, and each is read after the last words of the one before."""
        nonlocal carried
        text, shift = carried + piece.text, len(carried)
        (found,), _ = answers(piece, text)
        carried = "" if piece.ends_line else without_marks(found.text)[-_CARRIED_CHARACTERS:]
        made = reinflector.edits(text, found.nouns, script)
        return [(start - shift, end - shift, new) for start, end, new in made if start >= shift]

    if output_format == "text" and not best:
        write_edited(source, edits)
    else:
        for piece in whole_lines(source):
            found, refusal = answers(piece, piece.text)
            if output_format == "jsonl":
                record = {"input": piece.text, "line": piece.line, "sentences": list(map(asdict, found))}
                print(json.dumps(record | ({"error": refusal} if refusal else {}), ensure_ascii=False))
            else:
                sys.stdout.writelines(f"{piece.line}\t{one.score:.2f}\t{one}\n" for one in found)
            sys.stdout.flush()
    if failed:
        sys.exit(1)
