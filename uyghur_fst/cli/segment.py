import json
import sys

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._models import crf_model_option, model_option
from uyghur_fst.cli._options import format_option, input_options, lexicon_option, script_option
from uyghur_fst.stemming import SegmentedToken, TextSegmenter
from uyghur_fst.text.reading import read_batches
from uyghur_fst.text.scripts import Script


def _as_text(token: SegmentedToken) -> str:
    written = " +".join(morpheme.written for morpheme in token.morphemes if morpheme.written)
    underlying = "+".join(morpheme.underlying for morpheme in token.morphemes)
    return f"{token.word}\t{written}\t{underlying}\t{token.analysis or '?'}"


def _as_json(token: SegmentedToken) -> str:
    morphemes = [
        {"written": one.written, "underlying": one.underlying, "tags": one.tags} for one in token.morphemes
    ]
    record = {"word": token.word, "morphemes": morphemes, "analysis": token.analysis and str(token.analysis)}
    return json.dumps(
        record | {"line": token.line, "start": token.start, "end": token.end}, ensure_ascii=False
    )


@click.command()
@input_options
@format_option("jsonl", "joined")
@script_option
@lexicon_option
@model_option
@crf_model_option
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    model: str | None,
    crf_model: str | None,
) -> None:
    """Cut each word of running text into morphemes.

    --format joined writes the text with words as `stem +suffix +suffix`, which `attach --join` turns back.
    """
    uyghur = Uyghur(lexicons, encoding)
    segmenter = TextSegmenter(uyghur.analyzer, model, crf_model)
    show = _as_json if output_format == "jsonl" else _as_text
    for batch in read_batches(arguments, paths, encoding):
        for _, line, offset, text, ends_line in batch:
            if output_format == "joined":
                joined = segmenter.joined(uyghur.convert(text, script) if script else text, not ends_line)
                sys.stdout.write(joined + "\n" * ends_line)
            else:
                sys.stdout.writelines(
                    f"{show(one)}\n" for one in segmenter.segment_line(text, script, line, offset)
                )
        sys.stdout.flush()
