import json
import sys
from dataclasses import asdict

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import encoding_option, format_option, lexicon_option
from uyghur_fst.cli._reinflection import epochs_option, frequencies_option, model_option, use_one_thread


@click.command()
@click.argument("paths", metavar="FILE...", nargs=-1, required=True)
@model_option
@click.option(
    "--curve", "corpora", metavar="CORPUS", multiple=True, help="Train on samples of this too. Repeatable."
)
@click.option(
    "--size",
    "sizes",
    type=click.IntRange(1),
    multiple=True,
    help="Sentences in a sample. Repeatable. By default a tenth, a half and all.",
)
@frequencies_option
@epochs_option
@format_option()
@lexicon_option
@encoding_option
def command(
    paths: tuple[str, ...],
    model: str | None,
    corpora: tuple[str, ...],
    sizes: tuple[int, ...],
    frequencies: str | None,
    epochs: int | None,
    output_format: str,
    lexicons: tuple[str, ...],
    encoding: str | None,
) -> None:
    """Measure `reinflect` on raw text or CoNLL-U, with a learning curve if asked."""
    if not corpora and (sizes or frequencies or epochs):
        raise click.UsageError("--size, --frequencies and --epochs need --curve")
    use_one_thread()
    from tabulate import tabulate

    from uyghur_fst.reinflection.evaluation import ReinflectionEvaluator
    from uyghur_fst.reinflection.model import ReinflectionModel
    from uyghur_fst.reinflection.training.network import NetworkSettings
    from uyghur_fst.reinflection.training.trainer import ReinflectionTrainer

    analyzer, trained = Uyghur(lexicons, encoding).analyzer, ReinflectionModel.load(model)
    trainer = ReinflectionTrainer(
        analyzer, frequencies, encoding, NetworkSettings(epochs), sys.stderr.isatty()
    )
    evaluator = ReinflectionEvaluator(analyzer, trainer.reader.read(paths))
    curve = evaluator.learning_curve(trainer, trainer.reader.read(corpora), sizes) if corpora else ()
    rows = [asdict(scores) for scores in (evaluator.baseline(), *curve, *evaluator.evaluate(trained))]
    if output_format == "jsonl":
        print(*map(json.dumps, rows), sep="\n")
    else:
        print(tabulate(rows, headers="keys", floatfmt=".2f"))
