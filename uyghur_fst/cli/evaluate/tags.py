import click
from tabulate import tabulate

from uyghur_fst import Uyghur, UyghurError
from uyghur_fst.cli._models import dictionary_option, errors_option, model_option
from uyghur_fst.cli._options import encoding_option, lexicon_option
from uyghur_fst.corpora.headwords import headword_test
from uyghur_fst.corpora.treebanks import read_treebank
from uyghur_fst.tagging import Tagger
from uyghur_fst.tagging.evaluation import evaluate_tags


@click.command()
@click.argument("path", metavar="CONLLU")
@dictionary_option
@errors_option
@model_option
@lexicon_option
@encoding_option
def command(
    path: str,
    dictionary: str | None,
    errors: bool,
    model: str | None,
    lexicons: tuple[str, ...],
    encoding: str | None,
) -> None:
    """Measure the tagger on a treebank, with the treebank's own tokens."""
    tagger = Tagger(Uyghur(lexicons, encoding).analyzer, model)
    counts = headword_test(dictionary, encoding) if dictionary else None
    if not (scores := evaluate_tags(read_treebank(path, encoding), tagger, counts)):
        raise UyghurError(f"{path}: no tags to compare with")
    for score in scores if errors else ():
        for error in score.errors:
            print(score.name, *error, sep="\t")
    rows = [[score.name, score.words, score.accuracy] for score in scores]
    print(tabulate(rows, ["measure", "words", "right %"], floatfmt=".1f"))
