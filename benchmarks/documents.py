"""What awkward documents cost to convert: `python -m benchmarks.documents [MEGABYTES [SHAPE...]]`.

Each shape is converted at half the size and at the whole, so `growth` is 2 if the time is in proportion.
`memory` is what each further byte of the file takes. The exit status is 1 if, at that rate, the largest file
that is read would take more than 15 times its size and 100 MB. With no shape named, it also times a refusal
and `reinflect` on one very long line.
"""

import io
import os
import sys
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from tabulate import tabulate

from uyghur_fst.documents.formats import FORMATS, MAX_SIZE, MEGABYTE

_SENTENCE = "بالىلار مەكتەپكە كەلدى "
_WORD_NAMESPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


class Shape(NamedTuple):
    format: str
    start: str
    repeated: str
    end: str = ""
    command: str = "convert --to latin"


SHAPES = {
    "html-paragraph": Shape("html", "<p>", _SENTENCE),
    # One character outside the Basic Multilingual Plane makes Python hold each character in four bytes.
    "html-emoji": Shape(
        "html", "<p>\N{GRINNING FACE} ", "balilar mektepke keldi ", "", "convert --to arabic"
    ),
    "html-inline-tags": Shape("html", '<p dir="rtl">', "<b>بالا</b> &laquo;كىتاب&raquo; "),
    "xml-elements": Shape("xml", "<r>", "<a>بالا</a>", "</r>"),
    "markdown-paragraph": Shape("markdown", "", "**بالا** كەلدى "),
    "markdown-list": Shape("markdown", "", "- بالا\n"),
    "json-escapes": Shape("json", '["', _SENTENCE.encode("unicode-escape").decode(), '"]'),
    "json-values": Shape("json", "[", '["بالا"],', "0]"),
    "csv-two-line-cells": Shape("csv", "", '"بالا\nكىتاب",', "0\n"),
    "csv-one-cell": Shape("csv", '0,"', "بالا\n", '"\n'),
    "po": Shape("po", "", f'msgid "a"\nmsgstr "{_SENTENCE}"\n\n'),
    "properties": Shape("properties", "", f"a={_SENTENCE}\n"),
    "vtt": Shape("vtt", "WEBVTT\n\n00:01.000 --> 00:02.000\n", f"<i>{_SENTENCE}</i>"),
    "docx": Shape(
        "docx",
        f"<w:document {_WORD_NAMESPACE}><w:p>",
        f"<w:r><w:rPr><w:rtl/></w:rPr><w:t>{_SENTENCE}</w:t></w:r>",
        "</w:p></w:document>",
    ),
}
_CELL_OVER_THE_LIMIT = Shape("csv", '0,"', "a\n", '"\n')
_LINE_OF_NOUNS = Shape("text", "", "kitab|N ", "\n", "reinflect")
_NOUNS = 100_000


def _content(shape: Shape, size: int) -> bytes:
    repeated = shape.repeated.encode()
    content = shape.start.encode() + repeated * (size // len(repeated)) + shape.end.encode()
    if shape.format != "docx":
        return content
    written = io.BytesIO()
    with zipfile.ZipFile(written, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", content)
    return written.getvalue()


def _cost(shape: Shape, size: int, status: int = 0) -> tuple[float, int]:
    """The CPU seconds and the peak bytes of the command."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "document")
        path.write_bytes(_content(shape, size))
        command = f"-m uyghur_fst {shape.command} --input-format {shape.format} -o".split()
        arguments = [sys.executable, *command, str(path.with_name("converted")), "-i", str(path)]
        _, ending, usage = os.wait4(os.posix_spawn(sys.executable, arguments, os.environ), 0)
    if os.waitstatus_to_exitcode(ending) != status:
        sys.exit(f"{shape.command} on {shape.format} did not end with status {status}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def main(megabytes: str = "2", *names: str) -> int:
    size, rows, is_over = int(float(megabytes) * MEGABYTE), [], False
    for name in names or SHAPES:
        shape = SHAPES[name]
        (start_up, _), (half_time, half_peak), (time, peak) = (
            _cost(shape, one) for one in (200, size // 2, size)
        )
        rate = max(peak - half_peak, 0) / (size / 2)
        largest = min(FORMATS[shape.format].max_size or MAX_SIZE, 2 * MAX_SIZE)
        is_over |= peak + rate * max(largest - size, 0) > 15 * largest + 100 * MEGABYTE
        rows.append((name, time, (time - start_up) / (half_time - start_up), peak / MEGABYTE, rate))
    print(tabulate(rows, ["shape", "CPU s", "growth", "peak MB", "memory"], floatfmt=".1f"))
    if not names:
        refusal, _ = _cost(_CELL_OVER_THE_LIMIT, MAX_SIZE + MEGABYTE, status=2)
        print(f"A cell over the limit is refused in {refusal:.1f} s.")
        for nouns in (_NOUNS // 10, _NOUNS):
            time, peak = _cost(_LINE_OF_NOUNS, nouns * len(_LINE_OF_NOUNS.repeated))
            print(
                f"reinflect takes {time:.1f} s and {peak / MEGABYTE:.0f} MB for {nouns:,} nouns on one line."
            )
    return int(is_over)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
