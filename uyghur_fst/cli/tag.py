from itertools import count

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._jobs import jobs_option, write_batches, write_now
from uyghur_fst.cli._models import model_option, stemmer_model_option
from uyghur_fst.cli._options import as_typed_option, lexicon_option, script_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.corpora.treebanks import is_treebank, parse_treebank
from uyghur_fst.output.tags import TagWriter, numbered
from uyghur_fst.tagging.tagger import Features
from uyghur_fst.text.reading import read_lines
from uyghur_fst.text.scripts import Script


@click.command()
@text_options("conllu")
@click.option(
    "--format", "output_format", type=click.Choice(["conllu", "jsonl"]), default="conllu", show_default=True
)
@click.option(
    "--features",
    type=click.Choice(["all", "treebank"]),
    default="all",
    help="With treebank, only the features that UD registers for Uyghur.",
)
@click.option("--names", is_flag=True, help="Tag the lexicon's names PROPN.")
@click.option(
    "--placeholder-heads", "heads", is_flag=True, help="Fill empty HEAD and DEPREL, for UD's scorer."
)
@click.option("--gloss", "glosses", is_flag=True, help="Give each word's English meaning, as Gloss= in MISC.")
@script_option
@as_typed_option
@lexicon_option
@model_option
@stemmer_model_option
@jobs_option
def command(
    source: Source,
    output_format: str,
    features: Features,
    names: bool,
    heads: bool,
    glosses: bool,
    script: Script | None,
    as_typed: bool,
    lexicons: tuple[str, ...],
    model: str | None,
    stemmer_model: str | None,
    jobs: int,
) -> None:
    """Give each word its lemma, UPOS and UD features.

    Text is split into sentences. CoNLL-U keeps its tokens, its comments and its other columns.
    """
    uyghur, numbers = Uyghur(lexicons, source.encoding, as_typed=as_typed), count(1)
    writer = TagWriter(uyghur, output_format, script, heads, model, features, names, stemmer_model, glosses)

    def write(sentences: bytes) -> None:
        write_now(numbered(sentences, numbers))

    by_extension = bool(source.paths) and all(map(is_treebank, source.paths))
    if source.input_format == "conllu" or (by_extension and not source.input_format):
        lines = read_lines(source.arguments, source.paths, source.encoding, argument_lines=True)
        for sentence in parse_treebank(lines):
            write(writer.retagged(sentence))
    else:
        write_batches(source.batches(), writer, jobs, write)
