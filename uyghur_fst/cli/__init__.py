"""The `uyghur-fst` command. Each subcommand is a module here, imported only when it runs."""

import gc
import os
import sys

import click

from uyghur_fst import __version__
from uyghur_fst.cli._groups import LazyGroup
from uyghur_fst.cli._signals import INTERRUPTED, handle_signals
from uyghur_fst.cli._streams import drop_unwritable_output, prepare_streams
from uyghur_fst.errors import UyghurError
from uyghur_fst.reader import chosen_reader

_PIPE_CLOSED = 141


def _report(error: Exception) -> None:
    named = isinstance(error, OSError) and error.filename and f"{error.filename}: {error.strerror}"
    click.echo(f"uyghur-fst: {named or error}", err=True)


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
            ctx.exit(INTERRUPTED)
        except (UyghurError, OSError) as error:
            _report(error)
            ctx.exit(2)
        except MemoryError as error:
            error.__traceback__ = None  # Its frames hold the memory that the message may need.
            click.echo("uyghur-fst: out of memory", err=True)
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
    handle_signals()
    # Under a C locale Python decodes the arguments as ASCII.
    arguments = [os.fsencode(argument).decode("utf-8", "surrogateescape") for argument in sys.argv[1:]]
    try:
        group(arguments, "uyghur-fst")
    except OSError as error:  # from --help or --version, which run before any command
        _report(error)
        sys.exit(2)
    finally:
        drop_unwritable_output()
        gc.freeze()  # On its way out, Python would spend seconds looking for garbage in the caches.
