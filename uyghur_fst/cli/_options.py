"""Options that several commands share."""

import sys
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

import click

from uyghur_fst.cli._files import TEXT_ARGUMENTS, check_arguments, check_standard_output

Command = TypeVar("Command", bound=Callable[..., Any])

encoding_option = click.option(
    "--encoding", metavar="NAME", help="Encoding of the input, if not UTF-8 or UTF-16."
)
script_option = click.option(
    "--script",
    type=click.Choice(["arabic", "latin", "cyrillic"]),
    help="Write in this script, not in the input's.",
)
as_typed_option = click.option(
    "--as-typed", is_flag=True, help="Do not read a misspelled word as the word meant."
)
lexicon_option = click.option(
    "--lexicon", "lexicons", metavar="FILE", multiple=True, help="Your own stems. Repeatable."
)


def _width(_context: click.Context, _option: click.Parameter, given: int | None) -> int:
    import shutil

    return shutil.get_terminal_size().columns if given is None else given or sys.maxsize


width_option = click.option(
    "--width",
    type=click.IntRange(0),
    callback=_width,
    metavar="N",
    help="Fit text to this many columns, or to none with 0. By default, to the terminal.",
)


def input_options(command: Command) -> Command:
    """Adds `arguments`, `paths` and `encoding`, as `text.reading` takes them."""

    @wraps(command)
    def checked(**options: Any) -> Any:
        check_arguments(options["arguments"], options["paths"])
        check_standard_output(options["paths"])
        return command(**options)

    encoding_option(checked)
    click.option("-i", "--input", "paths", metavar="FILE", multiple=True, help="Read this file. Repeatable.")(
        checked
    )
    return cast(Command, click.argument("arguments", metavar=TEXT_ARGUMENTS, nargs=-1)(checked))


def format_option(*formats: str) -> Callable[[Command], Command]:
    """Adds `output_format`: text for people, and jsonl unless other formats are named."""
    choices = click.Choice(["text", *(formats or ["jsonl"])])
    return click.option("--format", "output_format", type=choices, default="text", show_default=True)
