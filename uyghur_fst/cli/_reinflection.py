"""What the re-inflection commands share."""

import os

import click

model_option = click.option("--model", metavar="FILE", help="A model from `train reinflector`.")
frequencies_option = click.option(
    "--frequencies", metavar="FILE", help="Lines of `word count`, to learn the habits of rare stems from."
)
epochs_option = click.option(
    "--epochs", type=click.IntRange(1), help="Passes over the corpus. By default, fewer for a larger one."
)


def use_one_thread() -> None:
    """Call before importing numpy. The matrices are small, so more threads only wait for each other."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
