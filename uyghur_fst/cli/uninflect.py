import json
from dataclasses import asdict

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import format_option, lexicon_option, script_option
from uyghur_fst.cli._reinflection import whole_lines, write_edited
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.text.scripts import Script


@click.command()
@text_options(rewrites=True)
@format_option()
@script_option
@lexicon_option
@click.option("--model", metavar="FILE", help="A model from `train tagger`, to find the nouns with.")
@click.option("--keep-tags", is_flag=True, help="Write each noun's tags too: mektep|N+A3sg+Pnon+Dat.")
def command(
    source: Source,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    model: str | None,
    keep_tags: bool,
) -> None:
    """Write the nouns of a text or a document as stem|N, the form that `reinflect` reads."""
    from uyghur_fst.reinflection.uninflector import Uninflector

    uninflector = Uninflector(Uyghur(lexicons, source.encoding).analyzer, model)
    if output_format == "text":
        write_edited(source, lambda piece: uninflector.edits(piece.text, keep_tags, script)[0])
        return
    for piece in whole_lines(source):
        found = asdict(uninflector.uninflect(piece.text, keep_tags, script))
        print(json.dumps({"input": piece.text, "line": piece.line, **found}, ensure_ascii=False), flush=True)
