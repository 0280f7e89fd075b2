import click

from uyghur_fst.cli._groups import LazyGroup


@click.group(cls=LazyGroup, package=__name__)
def command() -> None:
    """Measure the toolkit on public or your own files."""
