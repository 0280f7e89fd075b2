import sys

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._jobs import jobs_option, process_count
from uyghur_fst.cli._models import output_option, report_training
from uyghur_fst.cli._options import encoding_option, lexicon_option
from uyghur_fst.cli._reinflection import epochs_option, frequencies_option, use_one_thread


@click.command()
@click.argument("corpora", metavar="CORPUS...", nargs=-1, required=True)
@output_option
@frequencies_option
@epochs_option
@jobs_option
@lexicon_option
@encoding_option
@click.option("--progress/--no-progress", default=None, help="By default, shown on a terminal.")
def command(
    corpora: tuple[str, ...],
    output: str,
    frequencies: str | None,
    epochs: int | None,
    jobs: int,
    lexicons: tuple[str, ...],
    encoding: str | None,
    progress: bool | None,
) -> None:
    """Train both methods of `reinflect` on raw text or CoNLL-U. A CORPUS of - is standard input."""
    use_one_thread()
    from uyghur_fst.reinflection.training.network import NetworkSettings
    from uyghur_fst.reinflection.training.trainer import ReinflectionTrainer

    analyzer = Uyghur(lexicons, encoding).analyzer
    shown = sys.stderr.isatty() if progress is None else progress
    trainer = ReinflectionTrainer(
        analyzer, frequencies, encoding, NetworkSettings(epochs), shown, process_count(jobs)
    )
    report_training(output, sentences=trainer.train(corpora, output).sentences)
