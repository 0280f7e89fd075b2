"""The `uyghur-fst` command. Each subcommand is a module here, imported only when it runs."""

import gc
import os
import sys

import click

from uyghur_fst import __version__
from uyghur_fst.cli._groups import LazyGroup
from uyghur_fst.cli._streams import drop_unwritable_output, prepare_streams
from uyghur_fst.errors import UyghurError
from uyghur_fst.reader import chosen_reader

_INTERRUPTED, _PIPE_CLOSED = 130, 141


class _MainGroup(LazyGroup):
    def invoke(self, ctx: click.Context) -> None:
        """End every failure in one line, before click turns it into a traceback or "Aborted!"."""
        try:
            try:
                super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except BrokenPipeError:
            ctx.exit(_PIPE_CLOSED)
        except KeyboardInterrupt:
            ctx.exit(_INTERRUPTED)
        except (UyghurError, OSError) as error:
            click.echo(f"uyghur-fst: {error}", err=True)
            ctx.exit(2)
        except click.UsageError as error:
            if isinstance(error, click.exceptions.NoArgsIsHelpError):
                raise
            click.echo(f"uyghur-fst: {' '.join(error.format_message().split())} (see --help)", err=True)
            ctx.exit(2)


def _show_version(context: click.Context, _: click.Parameter, wanted: bool) -> None:
    if wanted:
        click.echo(f"uyghur-fst, version {__version__}, with the {chosen_reader().READER} reader")
        context.exit()


@click.group(cls=_MainGroup, package=__name__, context_settings={"help_option_names": ["-h", "--help"]})
@click.option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    help="Show the version and the reader in use, and exit.",
)
def group() -> None:
    """Uyghur morphology in Arabic, Latin and Cyrillic script."""


def main() -> None:
    prepare_streams()
    # Under a C locale Python decodes the arguments as ASCII.
    arguments = [os.fsencode(argument).decode("utf-8", "surrogateescape") for argument in sys.argv[1:]]
    try:
        group(arguments, "uyghur-fst")
    except OSError as error:  # from --help or --version, which run before any command
        click.echo(f"uyghur-fst: {error}", err=True)
        sys.exit(2)
    finally:
        drop_unwritable_output()
        gc.freeze()  # On its way out, Python would spend seconds looking for garbage in the caches.
