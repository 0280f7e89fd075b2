import json
import sys
from collections.abc import Iterator

import click

from uyghur_fst.api import Uyghur
from uyghur_fst.cli._options import format_option, script_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.documents import Editor
from uyghur_fst.syllables.splitting import hyphenate_word, syllabify
from uyghur_fst.text.characters import HYPHENS
from uyghur_fst.text.code import prose_tokens
from uyghur_fst.text.edits import Edit, edited
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script
from uyghur_fst.text.tokenizer import TOKEN, kind_of

_to_json = json.JSONEncoder(ensure_ascii=False).encode


def _conversion(script: Script | None) -> Editor:
    if script is None:
        return lambda piece: ()
    from uyghur_fst.converting.converter import Converter

    converter = Converter(script, Uyghur().analyzer.is_listed)
    return lambda piece: converter.edits(piece.text)


def _converted_tokens(piece: Piece, convert: Editor) -> dict[tuple[int, int], str]:
    return {(start, end): new for start, end, new in convert(piece)}


def _records(piece: Piece, convert: Editor) -> Iterator[str]:
    converted = _converted_tokens(piece, convert)
    for token in TOKEN.finditer(piece.text):
        word = token[0]
        if kind_of(word) != "punctuation":
            line, start, end = piece.place(*token.span())
            record = {
                "word": word,
                "line": line,
                "start": start,
                "end": end,
                "syllables": syllabify(converted.get(token.span(), word)),
            }
            yield _to_json(record) + "\n"


def _with_hyphens(word: str) -> str:
    *others, last = syllabify(word)
    return "".join(syllable if syllable[-1] in HYPHENS else f"{syllable}-" for syllable in others) + last


def _text(piece: Piece, convert: Editor) -> str:
    text = edited(piece.text, convert(piece))
    return TOKEN.sub(lambda token: _with_hyphens(token[0]), text) + "\n" * piece.ends_line


def _soft_hyphens(piece: Piece, convert: Editor) -> Iterator[Edit]:
    converted = _converted_tokens(piece, convert)
    for token in prose_tokens(piece.text):
        if (new := hyphenate_word(converted.get(token.span(), token[0]))) != token[0]:
            yield token.start(), token.end(), new


@click.command("syllabify")
@click.option("--soft-hyphens", is_flag=True, help="Write the text or document back with soft hyphens.")
@script_option
@format_option()
@text_options(rewrites=True)
def command(soft_hyphens: bool, script: Script | None, output_format: str, source: Source) -> None:
    """Split words into syllables."""
    convert = _conversion(script)
    if soft_hyphens:
        if output_format != "text":
            raise click.UsageError("--soft-hyphens writes text, so it cannot go with --format jsonl.")
        source.rewrite(lambda piece: _soft_hyphens(piece, convert))
        return
    for batch in source.batches():
        if output_format == "jsonl":
            sys.stdout.write("".join(record for piece in batch for record in _records(piece, convert)))
        else:
            sys.stdout.write("".join(_text(piece, convert) for piece in batch))
        sys.stdout.flush()
