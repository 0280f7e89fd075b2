from collections import Counter

import click

from uyghur_fst import Uyghur
from uyghur_fst.choosing.examples import labelled_examples, stem_example
from uyghur_fst.cli._models import output_option, report_training
from uyghur_fst.cli._options import encoding_option, lexicon_option
from uyghur_fst.corpora.labels import read_labels
from uyghur_fst.corpora.segmented import read_segmented
from uyghur_fst.corpora.treebanks import read_treebank
from uyghur_fst.corpora.word_lists import read_frequencies
from uyghur_fst.text.reading import read_batches


@click.command()
@click.option("--readings", metavar="FILE", multiple=True, help="Words labelled in context. Repeatable.")
@click.option("--treebank", metavar="FILE", multiple=True, help="CoNLL-U with UPOS tags. Repeatable.")
@click.option(
    "--segmented", metavar="FILE", multiple=True, help="Words segmented as in THUUyMorph. Repeatable."
)
@click.option("--sentences", metavar="FILE", multiple=True, help="Raw text. Repeatable.")
@click.option("--frequencies", metavar="FILE", multiple=True, help="Lines of `word count`. Repeatable.")
@output_option
@lexicon_option
@encoding_option
def command(
    readings: tuple[str, ...],
    treebank: tuple[str, ...],
    segmented: tuple[str, ...],
    sentences: tuple[str, ...],
    frequencies: tuple[str, ...],
    output: str,
    lexicons: tuple[str, ...],
    encoding: str | None,
) -> None:
    """Train the chooser, which `stem`, `segment` and `tag` share, and the methods ngram and pos."""
    from uyghur_fst.choosing.training import train_chooser
    from uyghur_fst.tagging.training import treebank_examples

    if not (readings or treebank or segmented or sentences or frequencies):
        raise click.UsageError("give --readings, --treebank, --segmented, --sentences or --frequencies")
    analyzer = Uyghur(lexicons, encoding).analyzer
    lines = [
        piece.text for path in sentences for batch in read_batches((), [path], encoding) for piece in batch
    ]
    labels = (label for path in readings for label in read_labels(path, lines, encoding))
    labelled = list(labelled_examples(labels, analyzer))
    trees = [sentence for path in treebank for sentence in read_treebank(path, encoding)]
    words = [stem_example(word) for path in segmented for word in read_segmented(path, encoding)]
    counts = sum((read_frequencies(path, encoding) for path in frequencies), Counter[str]())
    examples = [*labelled, *words, *(one for tree in trees for one in treebank_examples(tree, analyzer))]
    train_chooser(examples, lines, counts, analyzer, output)
    report_training(
        output,
        readings=len(labelled),
        treebank_sentences=len(trees),
        segmented_words=len(words),
        lines=len(lines),
        word_counts=len(counts),
    )
