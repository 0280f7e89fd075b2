"""Options of the commands that use or make trained models."""

from functools import wraps
from typing import Any, cast

import click

from uyghur_fst.cli._files import check_output, named_inputs
from uyghur_fst.cli._options import Command

model_option = click.option(
    "--model", metavar="FILE", help="A model from `train`, in place of the shipped one."
)
crf_model_option = click.option(
    "--crf-model", metavar="FILE", help="A model from `train crf`, to stem the unknown words."
)
stemmer_model_option = click.option(
    "--stemmer-model", metavar="FILE", help="A model from `train stemmer`, to choose the analyses."
)
dictionary_option = click.option(
    "--dictionary", metavar="FILE", help="Count only the stems that are headwords of this dictionary."
)
errors_option = click.option("--errors", is_flag=True, help="List each error: word, expected, found.")


def output_option(command: Command) -> Command:
    """Adds `output`, which is checked before the training starts: it can be written, and is no input."""

    @wraps(command)
    def checked(**options: Any) -> Any:
        from uyghur_fst.learning.model_files import check_writable

        check_output(options["output"])
        check_writable(options["output"])
        return command(**options)

    option = click.option("-o", "--output", metavar="FILE", required=True, help="Write the model here.")
    return cast(Command, option(checked))


def report_training(output: str, **counts: int) -> None:
    """A trainer's last line. `segmented_words=3` is shown as "3 segmented words"; a zero is left out."""
    read = " and ".join(f"{count:,} {name.replace('_', ' ')}" for name, count in counts.items() if count)
    click.echo(f"{output}: trained on {read}, from {', '.join(dict.fromkeys(named_inputs()))}")
