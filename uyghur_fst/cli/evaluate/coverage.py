import json

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import format_option, input_options, lexicon_option
from uyghur_fst.cli.evaluate._morphology import count_words, measure_coverage
from uyghur_fst.cli.evaluate._shares import errors_option, print_shares
from uyghur_fst.text.reading import read_lines


@click.command()
@input_options
@click.option("--input-format", type=click.Choice(["text", "conllu"]), default="text", show_default=True)
@errors_option
@format_option()
@lexicon_option
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    input_format: str,
    errors: bool,
    output_format: str,
    lexicons: tuple[str, ...],
) -> None:
    """Measure how much of a text the lexicon analyzes, and how ambiguously. Guesses do not count."""
    from uyghur_fst.corpora.treebanks import parse_treebank

    lines = read_lines(arguments, paths, encoding)
    uyghur = Uyghur(lexicons, encoding)
    if input_format == "conllu":
        texts = (word.form for sentence in parse_treebank(lines) for word in sentence.words)
    else:
        texts = (line.text for line in lines)
    shares, ambiguity = measure_coverage(uyghur, count_words(texts, uyghur))
    print_shares(shares, errors, output_format)
    record = {"figure": "analyses per token", "mean": round(ambiguity, 2)}
    print(json.dumps(record) if output_format == "jsonl" else f"{record['figure']:22}{ambiguity:6.2f}")
