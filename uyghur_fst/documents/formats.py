"""The kinds of document. Each has a module here with a `read` function, imported when it is first used."""

from pathlib import PurePath
from typing import NamedTuple

from uyghur_fst.errors import UyghurError

MEGABYTE = 1 << 20
MAX_SIZE = 32 * MEGABYTE  # of a document that is read whole, and of one record of a document that streams
MAX_DEPTH = 200


class Format(NamedTuple):
    module: str
    extensions: tuple[str, ...]
    has_fields: bool = False
    max_size: int | None = None  # a format without one streams


FORMATS = {
    "text": Format("plain", ()),
    "html": Format("html_text", (".html", ".htm", ".xhtml"), True, MAX_SIZE),
    "xml": Format("xml_text", (".xml",), True, MAX_SIZE),
    "markdown": Format("markdown_text", (".md", ".markdown"), False, 4 * MEGABYTE),
    "srt": Format("subtitles", (".srt",)),
    "json": Format("json_text", (".json",), True, MAX_SIZE),
    "jsonl": Format("json_text", (".jsonl", ".ndjson"), True),
    "csv": Format("delimited", (".csv",), True),
    "tsv": Format("delimited", (".tsv",), True),
    "docx": Format("word", (".docx",), False, 256 * MEGABYTE),
}

_OTHER_DOCUMENTS = {".doc": ".docx", ".odt": ".docx", ".rtf": ".docx", ".pdf": "text"} | dict.fromkeys(
    [".xls", ".xlsx", ".ods"], "CSV"
)


def format_of(name: str) -> str:
    """The format that a file's extension implies."""
    extension = PurePath(name).suffix.lower()
    if extension in _OTHER_DOCUMENTS:
        raise UyghurError(f"{name}: {extension} files are not read; save it as {_OTHER_DOCUMENTS[extension]}")
    return next((key for key, known in FORMATS.items() if extension in known.extensions), "text")


def too_large(place: str, limit: int) -> UyghurError:
    return UyghurError(f"{place}: larger than the limit of {limit // MEGABYTE} MB; split it")


def too_deep(place: str, limit: int = MAX_DEPTH) -> UyghurError:
    return UyghurError(f"{place}: nested deeper than the limit of {limit} levels")
