"""The input and output of the commands that read running text, from plain text or from documents."""

import io
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import redirect_stdout
from dataclasses import dataclass
from functools import cache, wraps
from typing import Any

import click

from uyghur_fst.cli._files import check_output
from uyghur_fst.cli._options import input_options
from uyghur_fst.documents import FORMATS, Document, Editor
from uyghur_fst.text.reading import ARGUMENTS, Piece, decode_arguments

Run = Callable[..., None]


@cache
def _built_in_lexicon() -> Callable[[str], bool]:
    from uyghur_fst.morphology.analyzer import Analyzer

    return Analyzer().is_listed


def _is_word(word: str) -> bool:
    """Few documents ask, so the lexicon is not loaded before one does."""
    return _built_in_lexicon()(word)


@dataclass(frozen=True)
class Source:
    """What a command was asked to read."""

    arguments: Sequence[str]
    paths: Sequence[str]
    encoding: str | None
    input_format: str | None
    fields: Sequence[str]
    output: str | None
    in_place: bool

    def documents(self) -> list[Document]:
        if self.arguments:
            text = "".join(decode_arguments(" ".join(self.arguments) + "\n", self.encoding))
            documents = [Document(text.encode(), self.input_format, self.fields, "utf-8", name=ARGUMENTS)]
        else:
            paths = self.paths or ["-"]
            documents = [Document(path, self.input_format, self.fields, self.encoding) for path in paths]
        return [document.with_lexicon(_is_word) for document in documents]

    def _documents_to_read(self) -> list[Document]:
        documents = self.documents()
        for warning in filter(None, (document.warning for document in documents)):
            click.echo(warning, err=True)
        return documents

    @property
    def is_plain(self) -> bool:
        """Whether there is no markup, so that a word's place is its piece's offset and its own."""
        return all(document.format == "text" for document in self.documents())

    def batches(self, *, menu_keys: bool = False) -> Iterator[list[Piece]]:
        """Flush after each, so that a program that sends a line gets its answer."""
        if self.in_place:
            raise click.UsageError("--in-place needs options that write the document back")
        for document in self._documents_to_read():
            yield from document.batches(menu_keys=menu_keys)

    def rewrite(self, editor: Editor, script: str | None = None) -> None:
        """Write each input back as the same kind of document. An editor that converts names its `script`."""
        documents = self._documents_to_read()
        if self.in_place:
            for path, document in zip(self.paths, documents, strict=True):
                document.save(path, editor, script=script)
            return
        several, on_screen = len(documents) > 1, sys.stdout.isatty()
        for document in documents:
            if several and not FORMATS[document.format].can_be_joined:
                raise click.UsageError(
                    f"{document.name} cannot share an output: give one file, or --in-place"
                )
            if on_screen and document.format == "docx":
                raise click.UsageError("a .docx file cannot be shown here: name an output with -o FILE")
        last = b"\n"
        for document in documents:
            # Files that are joined need one encoding, and a line end between them.
            as_utf8 = several or on_screen or (document.format == "text" and not self.output)
            sys.stdout.buffer.write(b"" if last.endswith((b"\n", b"\r")) else b"\n")
            for data in document.rewritten(editor, as_utf8=as_utf8, script=script):
                sys.stdout.buffer.write(data)
                sys.stdout.buffer.flush()
                last = data or last


def _run_into(path: str, run: Callable[[], None]) -> None:
    """Run with the file as standard output. Exit status 1 only reports findings, so the file is kept."""
    from uyghur_fst.text.writing import written_whole

    check_output(path)
    status = None
    with written_whole(path) as stream:
        text = io.TextIOWrapper(stream, "utf-8", "backslashreplace", newline="\n")
        try:
            with redirect_stdout(text):
                run()
        except SystemExit as ending:
            if (status := ending.code) not in (None, 0, 1):
                raise
        finally:
            text.detach()
    if status:
        sys.exit(status)


def text_options(*own_formats: str, rewrites: bool = False) -> Callable[[Run], Run]:
    """Adds the text arguments, -i, --encoding, --input-format, --field and -o, and passes them as `source`.

    Whatever the command writes to standard output goes to the file of -o. A command that calls
    `source.rewrite` says so with `rewrites`, and gets --in-place. It reads any `own_formats` itself.
    """

    def decorate(command: Run) -> Run:
        @wraps(command)
        def run(**options: Any) -> None:
            names = "arguments", "paths", "encoding", "input_format", "fields", "output"
            given = {name: options.pop(name) for name in names}
            source = Source(**given, in_place=options.pop("in_place", False))
            if source.in_place and (source.output or not source.paths or "-" in source.paths):
                raise click.UsageError("--in-place needs -i FILE, and no -o")
            if source.output and source.output != "-":
                _run_into(source.output, lambda: command(source=source, **options))
            else:
                command(source=source, **options)

        if rewrites:
            click.option("--in-place", is_flag=True, help="Write each -i FILE back over itself.")(run)
        click.option("-o", "--output", metavar="FILE", help="Write here, whole or not at all.")(run)
        click.option(
            "--field",
            "fields",
            metavar="NAME",
            multiple=True,
            help="Only this key, column or element. Repeatable.",
        )(run)
        click.option(
            "--input-format",
            type=click.Choice(list(dict.fromkeys([*FORMATS, *own_formats]))),
            help="The kind of document. By default, a file's extension tells.",
        )(run)
        return input_options(run)

    return decorate
