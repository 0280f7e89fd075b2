import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._models import output_option, report_training, stemmer_model_option
from uyghur_fst.cli._options import encoding_option, lexicon_option
from uyghur_fst.corpora.treebanks import read_treebank
from uyghur_fst.tagging.training import train_tagger


@click.command()
@click.argument("paths", metavar="CONLLU...", nargs=-1, required=True)
@output_option
@stemmer_model_option
@lexicon_option
@encoding_option
def command(
    paths: tuple[str, ...],
    output: str,
    stemmer_model: str | None,
    lexicons: tuple[str, ...],
    encoding: str | None,
) -> None:
    """Train the tagger on CoNLL-U treebanks."""
    sentences = [sentence for path in paths for sentence in read_treebank(path, encoding)]
    train_tagger(sentences, Uyghur(lexicons, encoding).analyzer, output, stemmer_model)
    report_training(output, sentences=len(sentences))
