import click

from uyghur_fst import Uyghur, UyghurError
from uyghur_fst.choosing.chooser import Chooser
from uyghur_fst.choosing.evaluation import measure_readings
from uyghur_fst.choosing.examples import labelled_examples
from uyghur_fst.cli._models import model_option
from uyghur_fst.cli._options import encoding_option, format_option, lexicon_option
from uyghur_fst.cli.evaluate._shares import errors_option, print_shares
from uyghur_fst.corpora.labels import read_labels
from uyghur_fst.text.reading import read_text


@click.command()
@click.argument("path", metavar="LABELS")
@click.option("--sentences", metavar="FILE", multiple=True, help="Text for labels keyed by hash. Repeatable.")
@errors_option
@format_option()
@model_option
@lexicon_option
@encoding_option
def command(
    path: str,
    sentences: tuple[str, ...],
    errors: bool,
    output_format: str,
    model: str | None,
    lexicons: tuple[str, ...],
    encoding: str | None,
) -> None:
    """Measure how often the chooser gives a labelled word a right reading, and how well it knows."""
    analyzer = Uyghur(lexicons, encoding).analyzer
    lines = [line for name in sentences for line in read_text(name, encoding).split("\n")]
    if not (examples := list(labelled_examples(read_labels(path, lines, encoding), analyzer))):
        raise UyghurError(f"{path}: no label names a word of a given sentence")
    overall, *bands = measure_readings(Chooser(analyzer, model), examples)
    print_shares([overall], errors, output_format)
    print_shares(bands, False, output_format)
