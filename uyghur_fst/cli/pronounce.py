import json
import sys
from collections.abc import Iterator

import click

from uyghur_fst.cli._options import format_option, script_option
from uyghur_fst.cli._text import Source, text_options
from uyghur_fst.documents import Editor
from uyghur_fst.speech.pronouncing import WORD_IPA, phones_of, pronounced_tokens, spoken_tokens
from uyghur_fst.speech.reading_aloud import NumberReader
from uyghur_fst.text.edits import Edit, edited
from uyghur_fst.text.reading import Piece
from uyghur_fst.text.scripts import Script
from uyghur_fst.text.token_pattern import TOKEN
from uyghur_fst.text.tokenizer import kind_of

_to_json = json.JSONEncoder(ensure_ascii=False).encode


def _report(count: int, noun: str, outcome: str, first: str) -> None:
    if count:
        counted = f"1 {noun} was" if count == 1 else f"{count} {noun}s were"
        click.echo(f"uyghur-fst: {counted} {outcome}{':' if count == 1 else ', such as'} {first}", err=True)


def _text(piece: Piece, reader: NumberReader) -> str:
    words = edited(piece.text, reader.edits(piece.text))
    return TOKEN.sub(lambda token: WORD_IPA[token[0]] or token[0], words) + "\n" * piece.ends_line


def _records(piece: Piece, reader: NumberReader) -> str:
    records = []
    for first, last, ipa in pronounced_tokens(piece.text, reader):
        line, start, end = piece.place(first, last)
        record = {"word": piece.text[first:last], "line": line, "start": start, "end": end, "ipa": ipa}
        records.append(_to_json(record) + "\n")
    return "".join(records)


def _in_words(reader: NumberReader, script: Script | None) -> Editor:
    if script is None:
        return lambda piece: reader.edits(piece.text)
    from uyghur_fst.converting.converter import Converter

    converter = Converter(script)

    def edits(piece: Piece) -> Iterator[Edit]:
        converted = {(start, end): new for start, end, new in converter.edits(piece.text)}
        for start, end, said in spoken_tokens(piece.text, reader.edits(piece.text)):
            if said != piece.text[start:end]:
                yield start, end, converter.convert(said)
            elif (start, end) in converted:
                yield start, end, converted[start, end]

    return edits


def _write_lexicon(source: Source, output_format: str) -> None:
    """Kaldi looks a transcript's words up as they are. The Montreal Forced Aligner lowers them first."""
    words = {word for batch in source.batches() for piece in batch for word in TOKEN.findall(piece.text)}
    if output_format == "mfa":
        words = set(map(str.lower, words))
    separator = "\t" if output_format == "mfa" else " "
    left_out = []
    for word in sorted(words):
        if phones := phones_of(word):
            sys.stdout.write(f"{word}{separator}{' '.join(phones)}\n")
        elif kind_of(word) != "punctuation":
            left_out.append(word)
    _report(len(left_out), "word", "left out", "".join(left_out[:1]))


@click.command("pronounce")
@format_option("jsonl", "words", "kaldi", "mfa")
@script_option
@text_options(rewrites=True)
def command(output_format: str, script: Script | None, source: Source) -> None:
    """Write broad IPA, or the text as it is read aloud, or a pronunciation lexicon.

    --format words writes the text or document back with its numbers and abbreviations in words.
    --format kaldi and mfa write a lexicon of its words, for Kaldi or the Montreal Forced Aligner.
    """
    if script and output_format != "words":
        raise click.UsageError("--script goes with --format words")
    reader = NumberReader()
    if output_format == "words":
        source.rewrite(_in_words(reader, script))
    elif output_format in ("kaldi", "mfa"):
        _write_lexicon(source, output_format)
    else:
        written = _records if output_format == "jsonl" else _text
        for batch in source.batches():
            sys.stdout.write("".join(written(piece, reader) for piece in batch))
            sys.stdout.flush()
    _report(reader.unread, "number", "left unread", reader.first_unread)
