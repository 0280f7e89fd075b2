"""A command group whose commands are the modules of a package, so that only the one that runs is imported."""

from importlib import import_module
from pathlib import Path
from typing import Any

import click


class LazyGroup(click.Group):
    """The command `foo-bar` is `command` in the module `foo_bar`. A leading underscore marks shared code."""

    def __init__(self, *arguments: Any, package: str, **settings: Any) -> None:
        super().__init__(*arguments, **settings)
        self._package = package

    def list_commands(self, ctx: click.Context) -> list[str]:
        folder = Path(import_module(self._package).__path__[0])
        return sorted(path.stem.replace("_", "-") for path in folder.glob("[a-z]*"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{self._package}.{cmd_name.replace('-', '_')}").command
        return command
