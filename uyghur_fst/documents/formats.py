"""The kinds of document.

Each has a module here, imported when it is first used. Its `read` finds the text. A format that declares
its script or its encoding also has `redeclared`, which gives the edits that make those true again.
"""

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
    can_be_joined: bool = True  # two such files, one after the other, are still one


FORMATS = {
    "text": Format("plain", ()),
    "html": Format("html_text", (".html", ".htm", ".xhtml"), True, MAX_SIZE, can_be_joined=False),
    "xml": Format("xml_text", (".xml",), True, MAX_SIZE, can_be_joined=False),
    "markdown": Format("markdown_text", (".md", ".markdown"), False, 4 * MEGABYTE),
    "srt": Format("subtitles", (".srt",)),
    "vtt": Format("subtitles", (".vtt",), can_be_joined=False),
    "ass": Format("substation", (".ass", ".ssa"), can_be_joined=False),
    "po": Format("gettext_text", (".po", ".pot"), False, MAX_SIZE, can_be_joined=False),
    "properties": Format("properties", (".properties",), False, MAX_SIZE),
    "json": Format("json_text", (".json",), True, MAX_SIZE, can_be_joined=False),
    "jsonl": Format("json_text", (".jsonl", ".ndjson"), True),
    "csv": Format("delimited", (".csv",), True),
    "tsv": Format("delimited", (".tsv",), True),
    "conllu": Format("treebank_columns", (".conllu",)),
    "docx": Format("word", (".docx",), False, 256 * MEGABYTE, can_be_joined=False),
}

_OTHER_DOCUMENTS = {".doc": ".docx", ".odt": ".docx", ".rtf": ".docx", ".pdf": "text"} | dict.fromkeys(
    [".xls", ".xlsx", ".ods"], "CSV"
)
# Text with a structure that no reader here knows, and the format that comes nearest, if one does.
_UNREAD = {
    f".{extension}": nearest
    for nearest, extensions in {
        "xml": "xlf xliff tmx tbx resx resw plist stringsdict svg fb2 tei dita rss atom ttml dfxp opf ui",
        "json": "arb ipynb geojson xcstrings",
        "markdown": "mdx rmd qmd",
        "": "yaml yml toml ini cfg conf desktop tex latex ltx bib rst adoc asciidoc org typ wiki strings ftl "
        "rc json5 jsonc sbv sub lrc conll sql css js jsx ts tsx vue php py java c h cpp sh",
    }.items()
    for extension in extensions.split()
}


def format_of(name: str) -> str:
    """The format that a file's extension implies."""
    extension = PurePath(name).suffix.lower()
    if extension in _OTHER_DOCUMENTS:
        raise UyghurError(f"{name}: {extension} files are not read; save it as {_OTHER_DOCUMENTS[extension]}")
    return next((key for key, known in FORMATS.items() if extension in known.extensions), "text")


def unread_format_warning(name: str) -> str | None:
    """For a file whose extension names a structure that will be taken for plain text."""
    extension = PurePath(name).suffix.lower()
    if extension not in _UNREAD:
        return None
    other = f", and --input-format {_UNREAD[extension]} may suit it" if _UNREAD[extension] else ""
    return (
        f"{name}: warning: {extension} files are read as plain text, keys and markup too; "
        f"--input-format text turns this warning off{other}"
    )


def too_large(place: str, limit: int) -> UyghurError:
    return UyghurError(f"{place}: larger than the limit of {limit // MEGABYTE} MB; split it")


def too_deep(place: str, limit: int = MAX_DEPTH) -> UyghurError:
    return UyghurError(f"{place}: nested deeper than the limit of {limit} levels")
