import json
import sys
from collections.abc import Iterator

import click

from uyghur_fst.api import Uyghur
from uyghur_fst.cli._options import format_option, script_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.converting.converter import Converter
from uyghur_fst.documents import Editor
from uyghur_fst.syllables.splitting import hyphenate_word, syllabify
from uyghur_fst.text.characters import HYPHENS
from uyghur_fst.text.code import prose_tokens
from uyghur_fst.text.edits import Edit, edited
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script
from uyghur_fst.text.token_pattern import TOKEN
from uyghur_fst.text.tokenizer import Tokenizer, kind_of

_to_json = json.JSONEncoder(ensure_ascii=False).encode


def _conversion(converter: Converter | None) -> Editor:
    return lambda piece: converter.edits(piece.text) if converter else ()


def _converted_tokens(piece: Piece, convert: Editor) -> dict[tuple[int, int], str]:
    return {(start, end): new for start, end, new in convert(piece)}


def _records(piece: Piece, tokenizer: Tokenizer, converter: Converter | None) -> Iterator[str]:
    converted = _converted_tokens(piece, _conversion(converter))
    changed = {place for start, end in converted for place in range(start, end)}
    tokens = tokenizer.line(piece.text)
    for word, first in zip(tokens.tokens, tokens.starts(), strict=True):
        if kind_of(word) == "punctuation":
            continue
        span, written = (first, first + len(word)), word
        if converter and first in changed:  # One edit covers all the tokens of a hyphenated word.
            written = converted.get(span) or converter.convert(word)
        line, start, end = piece.place(*span)
        record = {"word": word, "line": line, "start": start, "end": end, "syllables": syllabify(written)}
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
    analyzer = Uyghur().analyzer
    converter = Converter(script, analyzer) if script else None
    convert = _conversion(converter)
    if soft_hyphens:
        if output_format != "text":
            raise click.UsageError("--soft-hyphens writes text, so it cannot go with --format jsonl.")
        source.rewrite(lambda piece: _soft_hyphens(piece, convert), script)
        return
    for batch in source.batches():
        if output_format == "jsonl":
            sys.stdout.write(
                "".join(
                    record for piece in batch for record in _records(piece, analyzer.tokenizer, converter)
                )
            )
        else:
            sys.stdout.write("".join(_text(piece, convert) for piece in batch))
        sys.stdout.flush()
