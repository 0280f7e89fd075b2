import click
from tabulate import tabulate

from uyghur_fst import Uyghur, UyghurError
from uyghur_fst.cli._models import crf_model_option, dictionary_option, errors_option, model_option
from uyghur_fst.cli._options import encoding_option, lexicon_option
from uyghur_fst.corpora.headwords import headword_test
from uyghur_fst.corpora.segmented import read_segmented
from uyghur_fst.stemming import METHODS, Method, Stemmer
from uyghur_fst.stemming.evaluation import evaluate_stems


@click.command()
@click.argument("path", metavar="SEGMENTED")
@click.option("--method", "methods", type=click.Choice(METHODS), multiple=True, help="By default, all four.")
@dictionary_option
@errors_option
@model_option
@crf_model_option
@lexicon_option
@encoding_option
def command(
    path: str,
    methods: tuple[Method, ...],
    dictionary: str | None,
    errors: bool,
    model: str | None,
    crf_model: str | None,
    lexicons: tuple[str, ...],
    encoding: str | None,
) -> None:
    """Measure the stemmers on words segmented as in THUUyMorph."""
    gold = read_segmented(path, encoding)
    if dictionary:
        is_headword = headword_test(dictionary, encoding)
        if not (gold := [word for word in gold if is_headword(word.stem)]):
            raise UyghurError(f"{path}: no stem is in {dictionary}")
    analyzer, rows = Uyghur(lexicons, encoding).analyzer, []
    for method in methods or METHODS:
        # Beside other methods, the CRF takes its model from --crf-model.
        own_model = None if method == "crf" and methods != ("crf",) else model
        scores = evaluate_stems(gold, Stemmer(analyzer, method, own_model, crf_model))
        rows.append([method, scores.words, scores.stems, scores.whole_words, scores.syllable_f])
        for word, found in scores.errors if errors else ():
            print(method, word.word, word.stem, found.stem, sep="\t")
    print(tabulate(rows, ["method", "words", "stems %", "whole words %", "syllable F"], floatfmt=".1f"))
