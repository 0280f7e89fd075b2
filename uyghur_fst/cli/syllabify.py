import json
import sys
from collections.abc import Iterator

import click

from uyghur_fst.cli._options import format_option, script_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.syllables.splitting import hyphenate_word, syllabify
from uyghur_fst.text.characters import HYPHENS
from uyghur_fst.text.edits import Edit
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script, conversion_edits, convert_text
from uyghur_fst.text.tokenizer import TOKEN, kind_of

_to_json = json.JSONEncoder(ensure_ascii=False).encode


def _records(piece: Piece, script: Script | None) -> Iterator[str]:
    for token in TOKEN.finditer(piece.text):
        word = token[0]
        if kind_of(word) != "punctuation":
            line, start, end = piece.place(*token.span())
            record = {
                "word": word,
                "line": line,
                "start": start,
                "end": end,
                "syllables": syllabify(convert_text(word, script) if script else word),
            }
            yield _to_json(record) + "\n"


def _with_hyphens(word: str) -> str:
    *others, last = syllabify(word)
    return "".join(syllable if syllable[-1] in HYPHENS else f"{syllable}-" for syllable in others) + last


def _text(piece: Piece, script: Script | None) -> str:
    text = convert_text(piece.text, script) if script else piece.text
    return TOKEN.sub(lambda token: _with_hyphens(token[0]), text) + "\n" * piece.ends_line


def _soft_hyphens(piece: Piece, script: Script | None) -> Iterator[Edit]:
    converted = {start: new for start, _, new in conversion_edits(piece.text, script, None)} if script else {}
    for token in TOKEN.finditer(piece.text):
        if (new := hyphenate_word(converted.get(token.start(), token[0]))) != token[0]:
            yield token.start(), token.end(), new


@click.command("syllabify")
@click.option("--soft-hyphens", is_flag=True, help="Write the text or document back with soft hyphens.")
@script_option
@format_option()
@text_options(rewrites=True)
def command(soft_hyphens: bool, script: Script | None, output_format: str, source: Source) -> None:
    """Split words into syllables."""
    if soft_hyphens:
        if output_format != "text":
            raise click.UsageError("--soft-hyphens writes text, so it cannot go with --format jsonl.")
        source.rewrite(lambda piece: _soft_hyphens(piece, script))
        return
    for batch in source.batches():
        if output_format == "jsonl":
            sys.stdout.write("".join(record for piece in batch for record in _records(piece, script)))
        else:
            sys.stdout.write("".join(_text(piece, script) for piece in batch))
        sys.stdout.flush()
