import json
import sys
from dataclasses import asdict

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import format_option, lexicon_option, script_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.explaining.explainer import Explainer
from uyghur_fst.explaining.layout import format_explanation
from uyghur_fst.text.scripts import Script
from uyghur_fst.text.tokenizer import kind_of


@click.command()
@format_option()
@script_option
@lexicon_option
@text_options()
def command(output_format: str, script: Script | None, lexicons: tuple[str, ...], source: Source) -> None:
    """Show each word's morphemes and the rules behind its sounds, or the rule it breaks.

    For example: uyghur-fst explain mektepdin
    """
    analyzer = Uyghur(lexicons, source.encoding).analyzer
    explainer, gap = Explainer(analyzer), ""
    for batch in source.batches():
        tokens = (
            piece.placed(token)
            for piece in batch
            for token in analyzer.tokens(piece.text, piece.line, piece.offset)
        )
        for token in tokens:
            if kind_of(token.word) == "punctuation":
                continue
            explanation = explainer.explain(token.word, script)
            if output_format == "jsonl":
                place = {"word": token.word, "line": token.line, "start": token.start, "end": token.end}
                print(json.dumps(place | asdict(explanation), ensure_ascii=False))
            else:
                print(gap + format_explanation(explanation))
                gap = "\n"
        sys.stdout.flush()
