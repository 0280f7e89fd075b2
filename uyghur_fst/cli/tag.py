import sys
from itertools import count

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._models import model_option
from uyghur_fst.cli._options import input_options, lexicon_option, script_option
from uyghur_fst.output.tags import json_lines, new_conllu, retagged_conllu
from uyghur_fst.tagging import Tagger
from uyghur_fst.tagging.sentences import SentenceStream, place_in_treebank
from uyghur_fst.tagging.treebanks import parse_treebank
from uyghur_fst.text.reading import read_batches, read_lines
from uyghur_fst.text.scripts import Script


@click.command()
@input_options
@click.option("--input-format", type=click.Choice(["text", "conllu"]), default="text", show_default=True)
@click.option(
    "--format", "output_format", type=click.Choice(["conllu", "jsonl"]), default="conllu", show_default=True
)
@script_option
@lexicon_option
@model_option
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    input_format: str,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    model: str | None,
) -> None:
    """Give each word its lemma, UPOS and UD features.

    Text is split into sentences. CoNLL-U keeps its tokens, its comments and its other columns.
    """
    tagger = Tagger(Uyghur(lexicons, encoding).analyzer, model)
    numbers = count(1)
    if input_format == "conllu":
        for sentence in parse_treebank(read_lines(arguments, paths, encoding, argument_lines=True)):
            tagged = tagger.tag(sentence.forms, script)
            if output_format == "conllu":
                sys.stdout.write(retagged_conllu(sentence, tagged))
            else:
                sys.stdout.write(json_lines(place_in_treebank(sentence, tagged), next(numbers)))
            sys.stdout.flush()
        return
    stream, show = SentenceStream(tagger, script), new_conllu if output_format == "conllu" else json_lines
    for batch in read_batches(arguments, paths, encoding):
        sys.stdout.writelines(show(found, next(numbers)) for piece in batch for found in stream.feed(piece))
        sys.stdout.flush()
