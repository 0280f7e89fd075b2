"""Options that several commands share."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

Command = TypeVar("Command", bound=Callable[..., Any])

encoding_option = click.option(
    "--encoding", metavar="NAME", help="Encoding of the input, if not UTF-8 or UTF-16."
)
script_option = click.option(
    "--script",
    type=click.Choice(["arabic", "latin", "cyrillic"]),
    help="Write in this script, not in the input's.",
)
lexicon_option = click.option(
    "--lexicon", "lexicons", metavar="FILE", multiple=True, help="Your own stems. Repeatable."
)


def input_options(command: Command) -> Command:
    """Adds `arguments`, `paths` and `encoding`, as `text.reading` takes them."""
    command = encoding_option(command)
    command = click.option(
        "-i", "--input", "paths", metavar="FILE", multiple=True, help="Read this file. Repeatable."
    )(command)
    return click.argument("arguments", metavar="[TEXT]...", nargs=-1)(command)


def format_option(*formats: str) -> Callable[[Command], Command]:
    """Adds `output_format`: text for people, and jsonl unless other formats are named."""
    choices = click.Choice(["text", *(formats or ["jsonl"])])
    return click.option("--format", "output_format", type=choices, default="text", show_default=True)
