import click

from uyghur_fst.cli._groups import LazyGroup


@click.group(cls=LazyGroup, package=__name__)
def command() -> None:
    """Train a model on your own data."""
