import json
import sys

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import format_option, input_options, lexicon_option, script_option
from uyghur_fst.morphology.analyzer import in_script
from uyghur_fst.text.reading import read_batches
from uyghur_fst.text.scripts import Script


@click.command()
@input_options
@format_option()
@script_option
@lexicon_option
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
) -> None:
    """Analyze each word of running text, the likeliest reading first."""
    analyzer = Uyghur(lexicons, encoding).analyzer
    for batch in read_batches(arguments, paths, encoding):
        for piece in batch:
            for token in analyzer.tokens(piece.text, piece.line, piece.offset):
                analyses = [in_script(analysis, script) for analysis in token.analyses]
                if output_format == "jsonl":
                    fields = ("analysis", "lemma", "pos", "guessed", "spelling")
                    record = {"word": token.word, "line": token.line, "start": token.start, "end": token.end}
                    found = [{name: getattr(analysis, name) for name in fields} for analysis in analyses]
                    print(json.dumps({**record, "analyses": found}, ensure_ascii=False))
                else:
                    print(
                        token.word, *(f"{a}{' (guessed)' if a.guessed else ''}" for a in analyses), sep="\t"
                    )
        sys.stdout.flush()
