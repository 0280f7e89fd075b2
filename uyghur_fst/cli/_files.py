"""Guards on the files that a command is given, so that a slip of the hand loses nothing."""

import os
import sys
from collections.abc import Sequence
from contextlib import suppress

import click

from uyghur_fst.errors import UyghurError
from uyghur_fst.text.reading import file_named

TEXT_ARGUMENTS = "[TEXT]..."


def check_arguments(arguments: Sequence[str], paths: Sequence[str]) -> None:
    """Arguments are text, so a file named there would go unread."""
    if arguments and paths:
        raise click.UsageError(
            f"give text or -i FILE, not both; a second file needs its own -i: {arguments[0]!r}"
        )
    for argument in arguments:
        with suppress(OSError, ValueError):
            if (file := file_named(argument)).is_file():
                hint = f"{argument} is a file, but arguments are text: read it with -i {argument}"
                # A plain word may well be meant as a word.
                if file.suffix or file.name != argument:
                    raise UyghurError(hint)
                click.echo(f"uyghur-fst: {hint}", err=True)


def named_inputs(output_name: str = "output") -> list[str]:
    """Every value that the running command was given that may name a file to read."""
    context = click.get_current_context()
    values = (
        context.params.get(str(parameter.name))
        for parameter in context.command.params
        if parameter.name != output_name and parameter.metavar not in (None, "NAME", TEXT_ARGUMENTS)
    )
    named = (value if isinstance(value, tuple) else (value,) for value in values)
    return [os.fspath(path) for paths in named for path in paths if isinstance(path, str | os.PathLike)]


def check_output(output: str | os.PathLike[str], output_name: str = "output") -> None:
    """Refuse an output that the running command also reads, by name or as its standard input."""
    from uyghur_fst.text.writing import check_not_an_input

    check_not_an_input(os.fspath(output), named_inputs(output_name))
    if _is_open_as(sys.stdin, os.fspath(output)):
        raise UyghurError(f"{output}: this file is also the input; write to another file")


def check_standard_output(paths: Sequence[str]) -> None:
    """After `>> FILE` a command would read its own output without end."""
    for path in paths:
        if _is_open_as(sys.stdout, path):
            raise UyghurError(f"{path}: this input is also the standard output; write to another file")


def _is_open_as(stream: object, path: str) -> bool:
    try:
        file = file_named(path)
        return file.is_file() and os.path.samestat(os.fstat(stream.fileno()), file.stat())  # type: ignore[attr-defined]
    except (OSError, ValueError, AttributeError):
        return False
