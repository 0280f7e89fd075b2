import json
import sys
from collections.abc import Iterator

import click

from uyghur_fst.cli._options import format_option, input_options, script_option
from uyghur_fst.syllables.splitting import hyphenate, syllabify
from uyghur_fst.text.characters import HYPHENS
from uyghur_fst.text.reading import Piece, read_batches
from uyghur_fst.text.scripts import Script, convert_text
from uyghur_fst.text.tokenizer import TOKEN, kind_of

_to_json = json.JSONEncoder(ensure_ascii=False).encode


def _records(piece: Piece, script: Script | None) -> Iterator[str]:
    for token in TOKEN.finditer(piece.text):
        word = token[0]
        if kind_of(word) != "punctuation":
            record = {
                "word": word,
                "line": piece.line,
                "start": piece.offset + token.start(),
                "end": piece.offset + token.end(),
                "syllables": syllabify(convert_text(word, script) if script else word),
            }
            yield _to_json(record) + "\n"


def _with_hyphens(word: str) -> str:
    *others, last = syllabify(word)
    return "".join(syllable if syllable[-1] in HYPHENS else f"{syllable}-" for syllable in others) + last


def _text(piece: Piece, script: Script | None, soft_hyphens: bool) -> str:
    text = convert_text(piece.text, script) if script else piece.text
    marked = hyphenate(text) if soft_hyphens else TOKEN.sub(lambda token: _with_hyphens(token[0]), text)
    return marked + "\n" * piece.ends_line


@click.command("syllabify")
@click.option("--soft-hyphens", is_flag=True, help="Write the text back with soft hyphens, for typesetting.")
@script_option
@format_option()
@input_options
def command(
    soft_hyphens: bool,
    script: Script | None,
    output_format: str,
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
) -> None:
    """Split words into syllables."""
    if soft_hyphens and output_format != "text":
        raise click.UsageError("--soft-hyphens writes text, so it cannot go with --format jsonl.")
    for batch in read_batches(arguments, paths, encoding):
        if output_format == "jsonl":
            sys.stdout.write("".join(record for piece in batch for record in _records(piece, script)))
        else:
            sys.stdout.write("".join(_text(piece, script, soft_hyphens) for piece in batch))
        sys.stdout.flush()
